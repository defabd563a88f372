// An effie: the frame at the cursor, a timeline, and its video.
import { el, post } from "./dom.js";

const seconds = (time) => `${time.toFixed(2)} s`;

/** Puts each bar in the first row that has room for it. */
function inRows(bars) {
  const rows = [];
  for (const each of bars.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const row = rows.find((row) => row.at(-1).end <= each.start + 1e-6);
    if (row) row.push(each);
    else rows.push([each]);
  }
  return rows;
}

function timeline({ duration, segments, overlays, sounds, subtitles }, cursor) {
  function bar(kind, { label, start, end }) {
    const element = el(`div.bar.${kind}`, { title: `${label}: ${seconds(start)} to ${seconds(end)}` }, label);
    Object.assign(element.style, {
      left: `${(100 * start) / duration}%`,
      width: `${(100 * (end - start)) / duration}%`,
    });
    return element;
  }
  // Where two segments overlap, the transition takes the room, and the later one's layers win.
  const own = segments.map((each, i) => ({ ...each, until: segments[i + 1]?.start ?? each.end }));
  const top = own.flatMap((each) => [
    bar("segment", {
      ...each,
      start: each.start + (each.overlap ?? 0),
      end: Math.max(each.until, each.start + (each.overlap ?? 0)),
    }),
    each.transition && bar("transition", { label: each.transition, start: each.start, end: each.start + each.overlap }),
  ]);
  const depth = segments.reduce((most, each) => Math.max(most, each.layers.length), 0);
  const layers = Array.from({ length: depth }, (_, i) =>
    segments.map(({ layers }) => layers[i] && bar(layers[i].type, layers[i])),
  );
  const step = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 300, 1800].find((each) => duration / each <= 12) ?? duration;
  const ticks = Array.from({ length: Math.ceil(duration / step - 0.3) }, (_, i) =>
    bar("tick", { label: `${+(i * step).toFixed(1)} s`, start: i * step, end: Math.min(duration, (i + 1) * step) }),
  );
  const tracks = [
    ticks,
    top,
    ...layers,
    ...overlays.map((each) => [bar(each.type, { ...each, label: `${each.label}, overlay` })]),
    ...inRows(sounds).map((row) => row.map((each) => bar("sound", each))),
    ...subtitles.map((each) => [bar("subtitles", each)]),
  ];
  return el(
    "div.timeline",
    {},
    tracks.map((bars) => el("div.track", {}, bars)),
    cursor,
  );
}

async function* lines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = "", chunk; !(chunk = await reader.read()).done;) {
    const whole = (rest + chunk.value).split("\n");
    rest = whole.pop();
    yield* whole.map((line) => JSON.parse(line));
  }
}

export async function effieView(url, signal, fail, draft) {
  const effie = await (await post("timeline", { url }, signal)).json();
  const picture = el("img", { alt: "The frame at the cursor", hidden: true });
  const stage = el("div.stage", {}, picture);
  const clock = el("span.clock");
  const warnings = el("pre.warning", { hidden: effie.warnings.length === 0 }, effie.warnings.join("\n"));
  const progress = el("progress", { hidden: true });
  const download = el("a.button", { hidden: true, download: "" }, "Download");
  const render = el("button.primary", { type: "button" }, "Render");
  const cursor = el("input.cursor", {
    type: "range",
    ariaLabel: "Time",
    min: 0,
    max: effie.duration,
    step: 1 / effie.fps,
  });
  cursor.value = draft.time ?? Math.min(1, effie.duration / 2);
  let video;
  let drawing = false;

  function tell() {
    draft.time = cursor.valueAsNumber;
    clock.textContent = `${seconds(draft.time)} of ${seconds(effie.duration)}`;
  }

  /** One frame is asked for at a time, and then the latest that the cursor wants. */
  async function draw() {
    if (drawing) return;
    drawing = true;
    stage.classList.add("busy");
    try {
      for (let at; at !== cursor.valueAsNumber;) {
        at = cursor.valueAsNumber;
        const frame = await (await post("frame", { url, at }, signal)).blob();
        URL.revokeObjectURL(picture.src);
        Object.assign(picture, { src: URL.createObjectURL(frame), hidden: false });
      }
    } catch (failure) {
      fail(failure);
    }
    stage.classList.remove("busy");
    drawing = false;
  }

  function play(src) {
    const follow = () => video.seeking || ((cursor.value = video.currentTime), tell());
    video = el("video", { src, controls: true, autoplay: true, loop: true, ontimeupdate: follow });
    stage.replaceChildren(video);
    Object.assign(download, { href: src, hidden: false });
  }

  cursor.oninput = () => {
    tell();
    if (!video) return draw();
    video.pause();
    video.currentTime = draft.time;
  };

  render.onclick = async function start() {
    const cancel = new AbortController();
    Object.assign(render, { textContent: "Cancel", onclick: () => cancel.abort() });
    Object.assign(progress, { hidden: false, value: 0 });
    try {
      for await (const step of lines(await post("render", { url }, AbortSignal.any([signal, cancel.signal])))) {
        if (step.error) throw new Error(step.error);
        if (step.total) progress.value = step.done / step.total;
        if (step.video) play(step.video);
        if (step.warnings?.length)
          Object.assign(warnings, {
            hidden: false,
            textContent: [...new Set([...effie.warnings, ...step.warnings])].join("\n"),
          });
      }
    } catch (failure) {
      if (!cancel.signal.aborted) fail(failure);
    }
    Object.assign(render, { textContent: "Render", onclick: start });
    progress.hidden = true;
  };

  tell();
  draw();
  const about = el("span.quiet", {}, `${effie.width} × ${effie.height} at ${effie.fps} fps`);
  const source = el("details", {}, el("summary", {}, "JSON"), el("pre.code", {}, JSON.stringify(effie.json, null, 2)));
  return el(
    "div.effie",
    {},
    warnings,
    stage,
    el("div.toolbar", {}, clock, about, progress, download, render),
    timeline(effie, cursor),
    source,
  );
}
