// An effie, or an annie whose frames come on demand: its picture, its controls and its timeline.
import { el, post } from "./dom.js";
import { download } from "./download.js";
import { listenToKeys } from "./keys.js";
import { Player } from "./player.js";
import { timeline } from "./timeline.js";

/** Resolves once it has a picture, so that the view before it stays until then. */
export async function effieView(view) {
  const { url, kind, signal, fail, mend, place, boxes, wasPlaying } = view;
  const effie = { ...(await (await post("timeline", { url }, signal)).json()), isAnnie: kind === "annie" };
  const { fps, frameCount } = effie;
  const known = (parts, pointer) => parts.find((each) => each.pointer === pointer)?.pointer;
  const alone = { picture: known(effie.pictures, place.get("show")), sound: known(effie.sounds, place.get("hear")) };
  let ready, failure;
  const first = new Promise((resolve) => (ready = resolve));
  signal.addEventListener("abort", ready);

  const player = new Player(effie, signal, { changed, painted: ready, fail });
  const rows = timeline(effie, { alone, seek: (frame) => player.seek(frame), single, waveform }, signal);
  const stage = el("div.stage", {}, player.canvas);
  const button = el("button.primary", { type: "button", title: "Space", onclick: toggle });
  const clock = el("span.clock");
  const position = el("span.quiet");

  function toggle() {
    player.isPlaying ? player.pause() : player.play();
  }

  function step(frames) {
    const frame = player.frame + frames;
    if (player.isPlaying) player.pause();
    player.seek(frame);
  }

  function changed() {
    button.textContent = player.isPlaying ? "Pause" : "Play";
    clock.textContent = `${(player.frame / fps).toFixed(2)} s of ${effie.duration.toFixed(2)} s`;
    position.textContent = `frame ${player.frame} · ${effie.width} × ${effie.height} at ${+fps.toFixed(2)} fps`;
    stage.classList.toggle("busy", player.isWaiting);
    player.canvas.classList.toggle("stale", Boolean(player.failure));
    if (failure !== player.failure) (failure = player.failure) ? (fail(failure), ready()) : mend();
    rows.show(player.frame, player.frames.runs());
    if (!signal.aborted) place.set({ t: +(player.frame / fps).toFixed(3) });
  }

  function single(sense) {
    place.set({ show: alone.picture, hear: alone.sound });
    if (sense === "picture") player.showPicture({ url, boxes, alone: alone.picture });
    else player.playSound(effie.sounds.length > 0 ? { url, alone: alone.sound } : undefined);
  }

  async function waveform({ pointer, start, end }) {
    const from = Math.min(frameCount - 1, Math.round(start * fps));
    const part = { url, alone: pointer, from, to: Math.max(from + 1, Math.round(end * fps)) };
    return (await post("waveform", part, signal)).json();
  }

  player.frame = Math.round(fps * (Number(place.get("t") ?? Math.min(1, effie.duration / 2)) || 0));
  single("sound");
  single("picture");
  await first;
  signal.throwIfAborted();
  if (wasPlaying) player.play();
  listenToKeys({ toggle, step, fps }, signal);

  const json = el("details", {}, el("summary", {}, "JSON"), el("pre.code", {}, JSON.stringify(effie.json, null, 2)));
  const toolbar = el("div.toolbar", {}, button, clock, position, effie.isAnnie ? [] : download(view));
  return {
    element: el("div.effie", {}, stage, toolbar, rows.element, !effie.isAnnie && json),
    isPlaying: () => player.isPlaying,
    place: (warnings) => rows.place([...new Set([...(effie.isAnnie ? [] : effie.warnings), ...warnings])]),
  };
}
