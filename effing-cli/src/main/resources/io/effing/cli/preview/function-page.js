// One function: its form, its size, its URL, and what it makes.
import { el, post } from "./dom.js";
import { effieView } from "./effie-view.js";
import { markIssues, propsForm } from "./form.js";
import { imageView, streamView } from "./simple-views.js";
import { sizePicker } from "./size-picker.js";

/** Any frame may add one, so they are asked for as long as the view shows. */
async function watchWarnings(url, view, box, signal) {
  for (let shown; !signal.aborted; await new Promise((resume) => setTimeout(resume, 700))) {
    const all = await post("warnings", { url }, signal).then(
      (answer) => answer.json(),
      () => undefined,
    );
    if (!all || signal.aborted || shown === all.join()) continue;
    shown = all.join();
    box.textContent = (view.place?.(all) ?? all).join("\n");
    box.hidden = !box.textContent;
  }
}

function parsed(json) {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Returns the props that differ as JSON, with null for one that has been emptied; or undefined. */
function changes(before, after) {
  const names = Object.keys({ ...before, ...after }).filter(
    (name) => JSON.stringify(before?.[name]) !== JSON.stringify(after?.[name]),
  );
  return names.length > 0
    ? JSON.stringify(Object.fromEntries(names.map((name) => [name, after?.[name] ?? null])))
    : undefined;
}

/** Returns its element, and `reload` for when the function's code has changed. The URL has only what the user changed. */
export function functionPage(described, place, leaving) {
  const { kind, id } = described;
  const address = el("input.code", { readOnly: true, ariaLabel: "Signed URL", onfocus: () => address.select() });
  const copy = el(
    "button",
    { type: "button", onclick: () => (address.select(), navigator.clipboard?.writeText(address.value)) },
    "Copy",
  );
  const boxes = el(
    "button",
    { type: "button", title: "Outline the boxes of the layout", ariaPressed: Boolean(place.get("boxes")) },
    "Boxes",
  );
  const reset = el("button.plain", { type: "button" }, "Reset");
  const error = el("pre.error", { hidden: true, role: "alert" });
  const warnings = el("pre.warning", { hidden: true, role: "status" });
  const aside = el("aside");
  const stage = el("div.view");
  let form, untouched, size, view, timer;
  let current = new AbortController();

  function fill() {
    size = {
      width: Number(place.get("w")) || described.bounds.width,
      height: Number(place.get("h")) || described.bounds.height,
    };
    untouched = propsForm(described.schema, described.props).read();
    const props = Object.entries({ ...described.props, ...parsed(place.get("props")) });
    form = propsForm(described.schema, Object.fromEntries(props.filter(([, value]) => value !== null)), later);
    const resized = () => (place.set({ w: size.width, h: size.height }), later());
    aside.replaceChildren(el("h2", {}, "Size"), sizePicker(size, resized), el("h2", {}, "Props", reset), form.element);
  }

  function later() {
    clearTimeout(timer);
    timer = setTimeout(refresh, 200);
  }

  async function refresh() {
    const wasPlaying = view?.isPlaying?.();
    current.abort();
    current = new AbortController();
    const signal = AbortSignal.any([current.signal, leaving]);
    let url;
    async function fail(failure) {
      // A function's own failure is not in a response that had begun.
      const asking = url && post("failure", { url }, signal).then((answer) => answer.json());
      const cause = await Promise.resolve(asking).catch(() => undefined);
      if (signal.aborted) return;
      markIssues(form.element, failure.issues);
      const text = (cause?.failure || failure.message).replace(/http\S+\/\.\.\.: /, "");
      Object.assign(error, { hidden: false, textContent: kind === "annie" ? text.replace(/^\/\S+: /, "") : text });
    }
    error.hidden = true;

    markIssues(form.element);
    stage.classList.add("stale");
    try {
      const props = form.read();
      const edits = changes(untouched, props);
      place.set({ props: edits });
      reset.hidden = !edits;
      ({ url } = await (await post("url", { kind, id, props, ...size }, signal)).json());
      address.value = url;
      const make = described.hasTimeline ? effieView : kind === "image" ? imageView : streamView;
      const made = await make({
        url,
        kind,
        id,
        signal,
        fail,
        mend: () => (error.hidden = true),
        place,
        wasPlaying,
        boxes: Boolean(place.get("boxes")),
      });
      signal.throwIfAborted();
      const scrolled = stage.querySelector(".timeline")?.scrollTop;
      stage.replaceChildren((view = made).element);
      stage.querySelector(".timeline")?.scrollTo(0, scrolled ?? 0);
      stage.classList.remove("stale");
      watchWarnings(url, view, warnings, signal);
    } catch (failure) {
      if (!url && !signal.aborted) address.value = "";
      await fail(failure);
    }
  }

  boxes.onclick = () => {
    boxes.ariaPressed = !place.get("boxes");
    place.set({ boxes: place.get("boxes") ? undefined : true });
    refresh();
  };
  reset.onclick = () => {
    place.set({ props: undefined });
    fill();
    refresh();
  };

  fill();
  refresh();
  return {
    element: el(
      "div.function",
      {},
      aside,
      el("section", {}, el("div.address", {}, address, copy, boxes), error, warnings, stage),
    ),
    reload(now) {
      const isSameForm = JSON.stringify(now) === JSON.stringify(described);
      described = now;
      if (!isSameForm) fill();
      refresh();
    },
  };
}
