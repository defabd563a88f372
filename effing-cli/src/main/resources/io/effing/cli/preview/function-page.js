// One function: its form, its size, its URL, and what it makes.
import "./annie-player.js";
import { ask, el, post } from "./dom.js";
import { effieView } from "./effie-view.js";
import { markIssues, propsForm } from "./form.js";

const SIZES = { "1:1": [1080, 1080], "4:5": [1080, 1350], "9:16": [1080, 1920], "16:9": [1920, 1080] };

/** What was typed for each function, which outlasts a reload of the code. */
const drafts = new Map();

/** The page may be open under another name or port than the server signs for. */
const pathOf = (url) => new URL(url).pathname;

const VIEWS = {
  async image(url, signal) {
    const src = URL.createObjectURL(await (await ask(pathOf(url), { signal })).blob());
    const picture = el("img.checkers", { src, alt: "What the function drew", onload: () => URL.revokeObjectURL(src) });
    return el("div.stage", {}, picture);
  },
  annie(url, signal, fail) {
    const player = el("annie-player");
    player.addEventListener("error", (event) => fail(event.error), { signal });
    Object.entries({ src: pathOf(url), autoplay: "", loop: "" }).forEach((pair) => player.setAttribute(...pair));
    return el("div.stage", {}, player);
  },
  effie: effieView,
};

function sizePicker(draft, changed) {
  const sides = ["width", "height"].map((side) =>
    el("input", {
      type: "number",
      min: 1,
      max: 8192,
      ariaLabel: side,
      oninput: (event) => set({ [side]: event.target.valueAsNumber }),
    }),
  );
  const buttons = Object.entries(SIZES).map(([ratio, [width, height]]) =>
    el("button", { type: "button", size: { width, height }, onclick: () => set({ width, height }) }, ratio),
  );
  function show() {
    sides.forEach((input) => input === document.activeElement || (input.value = draft[input.ariaLabel]));
    buttons.forEach(
      (button) => (button.ariaPressed = button.size.width === draft.width && button.size.height === draft.height),
    );
  }
  function set(size) {
    Object.assign(draft, size);
    show();
    changed();
  }
  show();
  return el("div.sizes", {}, el("div.choices", {}, buttons), el("div.sides", {}, sides[0], "×", sides[1]));
}

/** Any frame may add one, so they are asked for as long as the view shows. */
async function watchWarnings(url, box, signal) {
  while (!signal.aborted) {
    const all = await post("warnings", { url }, signal).then(
      (answer) => answer.json(),
      () => [],
    );
    if (!signal.aborted && box.textContent !== all.join("\n")) box.textContent = all.join("\n");
    if (!signal.aborted) box.hidden = all.length === 0;
    await new Promise((resume) => setTimeout(resume, 1000));
  }
}

export function functionPage({ kind, id, schema, props, bounds }, leaving) {
  const key = `${kind}/${id}`;
  const origin = JSON.stringify([props, bounds]);
  if (drafts.get(key)?.origin !== origin) drafts.set(key, { origin, props, ...bounds });
  const draft = drafts.get(key);
  const form = propsForm(schema, draft.props, later);
  const address = el("input.code", { readOnly: true, ariaLabel: "Signed URL", onfocus: () => address.select() });
  const copy = el("button", { type: "button", onclick: () => navigator.clipboard.writeText(address.value) }, "Copy");
  const error = el("pre.error", { hidden: true, role: "alert" });
  const warnings = el("pre.warning", { hidden: true, role: "status" });
  const view = el("div.view");
  let current = new AbortController();
  let timer;

  function later() {
    clearTimeout(timer);
    timer = setTimeout(refresh, 300);
  }

  async function refresh() {
    current.abort();
    current = new AbortController();
    const signal = AbortSignal.any([current.signal, leaving]);
    let url;
    async function fail(failure) {
      // A function's own failure is not in its response.
      const asking = url && kind !== "effie" && post("failure", { url }, signal).then((answer) => answer.json());
      const cause = await Promise.resolve(asking).catch(() => undefined);
      if (signal.aborted) return;
      markIssues(form.element, failure.issues);
      Object.assign(error, { hidden: false, textContent: cause?.failure || failure.message });
    }
    error.hidden = warnings.hidden = true;
    markIssues(form.element);
    view.classList.add("stale");
    try {
      address.value = "";
      draft.props = form.read();
      ({ url } = await (
        await post("url", { kind, id, props: draft.props, width: draft.width, height: draft.height }, signal)
      ).json());
      address.value = url;
      const made = await VIEWS[kind](url, signal, fail, draft);
      signal.throwIfAborted();
      view.replaceChildren(made);
      view.classList.remove("stale");
      watchWarnings(url, warnings, signal);
    } catch (failure) {
      await fail(failure);
    }
  }

  refresh();
  return el(
    "div.function",
    {},
    el("aside", {}, el("h2", {}, "Size"), sizePicker(draft, later), el("h2", {}, "Props"), form.element),
    el("section", {}, el("div.address", {}, address, copy), error, warnings, view),
  );
}
