// The frames of a composition that have been drawn, and the drawing of more.
import { annieFrames } from "./annie-player.js";
import { post } from "./dom.js";

const MOST_BYTES = 300e6;
const QUICK_FAILURE_MS = 5000;

export class FrameStore {
  /** The still that came last, unless more has been asked for since. */
  latest;

  /** The failure of each frame that cannot be drawn. */
  broken = new Map();

  #request;
  #signal;
  #frames = new Map();
  #bytes = 0;
  #loading;
  #distance;

  /** The request says which composition, and how it is shown. `changed` hears of each frame that comes or fails.
   * `distance` tells how long it will be until a frame is played. */
  constructor(request, signal, changed, distance) {
    this.#distance = distance;
    this.#request = request;
    this.#signal = signal;
    this.changed = changed;
  }

  get(index) {
    return this.#frames.get(index);
  }

  /** The frame that will arrive next, and whether it is the only one; or undefined. */
  get underWay() {
    return this.#loading && { next: this.#loading.next, isStill: this.#loading.isStill };
  }

  /** How many frames like those that it has would fit. */
  get room() {
    return this.#frames.size === 0 ? Infinity : (MOST_BYTES * this.#frames.size) / this.#bytes;
  }

  /** Returns the runs of frames that it has, each as its first and the one after its last. */
  runs() {
    const runs = [];
    for (const index of [...this.#frames.keys()].sort((a, b) => a - b)) {
      if (runs.at(-1)?.[1] === index) runs.at(-1)[1]++;
      else runs.push([index, index + 1]);
    }
    return runs;
  }

  /** Has these frames drawn, instead of any that are under way. */
  async load(from, to) {
    this.stop();
    const loading = (this.#loading = { next: from, isStill: to - from === 1, cancel: new AbortController() });
    const began = performance.now();
    const signal = AbortSignal.any([this.#signal, loading.cancel.signal]);
    try {
      for await (const { data } of annieFrames(await post("frames", { ...this.#request, from, to }, signal))) {
        signal.throwIfAborted();
        this.#keep(loading.next++, data, loading.isStill);
        if (loading.next === to) this.#loading = undefined;
        this.changed();
      }
    } catch (failure) {
      if (signal.aborted) return;
      this.#loading = undefined;
      const left = to - loading.next;
      // One bad frame fails all that are planned with it, so it is closed in on, if that is quick.
      if (left > 1 && performance.now() - began < QUICK_FAILURE_MS)
        return this.load(loading.next, loading.next + (left >> 1));
      if (left > 0) this.broken.set(loading.next, failure);
      this.changed();
    }
  }

  stop() {
    this.#loading?.cancel.abort();
    this.#loading = undefined;
  }

  #keep(index, frame, isStill) {
    this.#bytes += frame.size - (this.#frames.get(index)?.size ?? 0);
    this.#frames.set(index, frame);
    this.latest = isStill ? frame : undefined;
    while (this.#bytes > MOST_BYTES) {
      const last = [...this.#frames.keys()].reduce((a, b) => (this.#distance(a) > this.#distance(b) ? a : b));
      this.#bytes -= this.#frames.get(last).size;
      this.#frames.delete(last);
    }
  }
}
