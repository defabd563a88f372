// The button that renders the whole video, at its full size.
import { el, post } from "./dom.js";

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", chunk; !(chunk = await reader.read()).done;) {
    const whole = (rest + chunk.value).split("\n");
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
}

export function download({ url, id, signal, fail }) {
  const progress = el("progress", { hidden: true });
  const link = el("a.button", { hidden: true }, "Download");
  const render = el("button", { type: "button" }, "Render");

  render.onclick = async function start() {
    const cancel = new AbortController();
    Object.assign(render, { textContent: "Cancel", onclick: () => cancel.abort() });
    Object.assign(progress, { hidden: false, value: 0 });
    try {
      for await (const step of lines(await post("render", { url }, AbortSignal.any([signal, cancel.signal])))) {
        if (step.error) throw new Error(step.error);
        if (step.total) progress.value = step.done / step.total;
        if (step.video) Object.assign(link, { href: step.video, download: step.video.replace(/.*\./, `${id}.`) });
      }
    } catch (failure) {
      if (!cancel.signal.aborted) fail(failure);
    }
    Object.assign(render, { textContent: "Render", onclick: start, hidden: Boolean(link.href) });
    link.hidden = !link.href;
    progress.hidden = true;
  };

  return [progress, link, render];
}
