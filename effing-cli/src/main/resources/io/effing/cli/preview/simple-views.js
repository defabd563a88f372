// An image, and an annie that can only be run from its start.
import "./annie-player.js";
import { ask, el } from "./dom.js";
import { listenToKeys } from "./keys.js";

const FPS = 30;

/** The page may be open under another name or port than the server signs for. */
const pathOf = (url, boxes) => new URL(url).pathname + (boxes ? "?boxes" : "");

export async function imageView({ url, boxes, signal }) {
  const src = URL.createObjectURL(await (await ask(pathOf(url, boxes), { signal })).blob());
  const picture = el("img.checkers", { src, alt: "What the function drew" });
  await picture.decode().finally(() => URL.revokeObjectURL(src));
  return { element: el("div.stage", {}, picture) };
}

/** It plays, unless the URL has a time at which it was paused. */
export function streamView({ url, boxes, signal, fail, place }) {
  const player = el("annie-player");
  let wanted = place.get("t") && Math.round(FPS * place.get("t"));
  player.addEventListener("error", (event) => fail(event.error), { signal });
  Object.entries({ src: pathOf(url, boxes), loop: "" }).forEach((pair) => player.setAttribute(...pair));
  player.toggleAttribute("autoplay", wanted === undefined);

  const follow = setInterval(() => {
    if (wanted === undefined) {
      if (player.frameCount > 0) place.set({ t: player.paused ? +(player.frame / FPS).toFixed(3) : undefined });
    } else if (player.frameCount > wanted || player.complete) {
      player.frame = wanted;
      wanted = undefined;
    }
  }, 50);
  signal.addEventListener("abort", () => clearInterval(follow));

  const toggle = () => (player.paused ? player.play() : player.pause());
  const step = (frames) => (player.pause(), (player.frame += frames));
  listenToKeys({ toggle, step, fps: FPS }, signal);
  return { element: el("div.stage", {}, player) };
}
