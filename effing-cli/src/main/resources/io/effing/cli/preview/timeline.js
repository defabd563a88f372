// The rows of a composition: its segments, and each picture and sound, with their warnings and waveforms.
import { el } from "./dom.js";

const seconds = (time) => `${time.toFixed(2)} s`;

function drawWaveform(canvas, peaks) {
  Object.assign(canvas, { width: peaks.length, height: 56 });
  const pen = Object.assign(canvas.getContext("2d"), { fillStyle: "#8df0c4" });
  // The root lets quiet sounds show too.
  peaks
    .map((peak) => Math.max(1, 52 * Math.sqrt(peak)))
    .forEach((height, x) => pen.fillRect(x, 28 - height / 2, 1, height));
}

/**
 * `seek` gets a frame. `alone` holds the pointer of a picture and of a sound, and `single` hears which has changed.
 * `waveform` gives the peaks of a row.
 */
export function timeline(effie, { alone, seek, single, waveform }, signal) {
  const { duration, frameCount, fps } = effie;
  const span = (element, start, end) => {
    Object.assign(element.style, {
      left: `${(100 * start) / duration}%`,
      width: `${(100 * (end - start)) / duration}%`,
    });
    return element;
  };
  const bar = (type, label, start, end, ...inside) =>
    span(el(`div.bar.${type}`, { title: `${label}: ${seconds(start)} to ${seconds(end)}` }, ...inside), start, end);
  const row = (name, bars, properties) =>
    el(
      "div.row",
      properties,
      el("div.label", {}, name),
      el("div.track", {}, bars),
      el("div.notes", { role: "status" }),
    );

  // Waveforms are asked for one at a time, and only for rows that come into view.
  let queue = Promise.resolve();
  const sight = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter((each) => each.isIntersecting)) {
      sight.unobserve(target);
      queue = queue.then(() =>
        waveform(target.sound).then(
          (peaks) => drawWaveform(target, peaks),
          () => {},
        ),
      );
    }
  });
  signal.addEventListener("abort", () => sight.disconnect());

  function partRow(sense, part) {
    const { pointer, type, label, note, start, end } = part;
    const wave = sense === "sound" && end > start && el("canvas.waveform", { sound: part, width: 0, height: 0 });
    if (wave) sight.observe(wave);
    const button =
      sense && el("button.alone", { type: "button", title: `${sense === "sound" ? "Hear" : "Show"} it alone` }, "Solo");
    const element = row(
      [el("span.name", { title: pointer }, label), note && el("span.quiet", {}, note), button],
      bar(type, label, start, end, wave),
      { pointer, sense },
    );
    if (button) {
      button.ariaLabel = `${sense === "sound" ? "Hear" : "Show"} ${label} alone`;
      button.onclick = () => {
        alone[sense] = alone[sense] === pointer ? undefined : pointer;
        markAlone();
        single(sense);
      };
    }
    return element;
  }

  function markAlone() {
    for (const each of parts.filter(({ sense }) => sense)) {
      each.querySelector("button").ariaPressed = alone[each.sense] === each.pointer;
      each.classList.toggle("muted", Boolean(alone[each.sense]) && alone[each.sense] !== each.pointer);
    }
  }

  // Where two segments overlap, the transition takes the room.
  const cuts = effie.segments.flatMap(({ start, end, transition, overlap = 0 }, i) => {
    const until = Math.max(start + overlap, effie.segments[i + 1]?.start ?? end);
    return [
      transition && bar("transition", transition, start, start + overlap, transition),
      bar("segment", `Segment ${i + 1}`, start + overlap, until, `Segment ${i + 1}`),
    ];
  });
  const step = [0.1, 0.5, 1, 2, 5, 10, 30, 60, 300, 1800].find((each) => duration / each <= 12) ?? duration;
  const ticks = Array.from({ length: Math.ceil(duration / step - 0.3) }, (_, i) =>
    span(el("div.tick", {}, `${+(i * step).toFixed(1)} s`), i * step, Math.min(duration, (i + 1) * step)),
  );
  const drawn = el("div.drawn");
  const parts = [
    ...effie.pictures.map((part) => partRow("picture", part)),
    ...effie.sounds.map((part) => partRow("sound", part)),
    ...effie.subtitles.map((part) => partRow(undefined, { ...part, note: `subtitles ${part.note}` })),
  ];
  const ruler = row("", [...ticks, drawn]);
  const segments = row(el("span.quiet", {}, "Segments"), cuts);
  const cursor = el("input.cursor", { type: "range", ariaLabel: "Time", min: 0, max: frameCount, step: 1 });
  cursor.oninput = () => seek(cursor.valueAsNumber);
  ruler.classList.add("ruler");
  markAlone();

  return {
    element: el("div.timeline", {}, el("div.rows", {}, ruler, effie.isAnnie ? [] : [segments, ...parts], cursor)),

    show(frame, runs) {
      cursor.value = frame;
      cursor.ariaValueText = seconds(frame / fps);
      drawn.replaceChildren(...runs.map(([from, to]) => span(el("div"), from / fps, to / fps)));
    },

    /** Puts each warning under the row that its pointer names, and returns those that have none. */
    place(warnings) {
      const notes = new Map([...parts, segments].map((each) => [each, []]));
      const rest = warnings.filter((warning) => {
        const [, pointer = "", text] = warning.match(/^(\/\S*): (.*)/s) ?? [];
        const own = parts.find((each) => `${pointer}/`.startsWith(`${each.pointer}/`));
        const segment = pointer.match(/^\/segments\/(\d+)\/?(.*)/);
        if (effie.isAnnie || !(own || segment)) return true;
        const field = own
          ? pointer.slice(own.pointer.length + 1).replace(/^source$/, "")
          : `Segment ${+segment[1] + 1} ${segment[2]}`;
        notes.get(own ?? segments).push(`${field} ${text}`.trim().replace(/^(?=(is|lies) )/, "it "));
        return false;
      });
      notes.forEach((texts, each) =>
        each.querySelector(".notes").replaceChildren(...texts.map((text) => el("div", {}, text))),
      );
      return effie.isAnnie ? rest.map((warning) => warning.replace(/^\/\S*: /, "")) : rest;
    },
  };
}
