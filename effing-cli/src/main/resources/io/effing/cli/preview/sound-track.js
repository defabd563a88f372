// The sound of a composition, which is mixed in parts as they are needed, and played without seams.
import { post } from "./dom.js";

const PART_SECONDS = 10;
const MOST_PARTS = 12;
let audio;

export class SoundTrack {
  #parts = new Map();
  #playing = new Map();
  #request;
  #signal;
  #fps;
  #frameCount;
  #partFrames;
  #fail;

  /** When the first frame of the composition was, or will be, on the clock of the audio. */
  #origin;

  constructor(request, { fps, frameCount }, signal, fail) {
    this.#request = request;
    this.#signal = signal;
    this.#fps = fps;
    this.#frameCount = frameCount;
    this.#partFrames = Math.ceil(PART_SECONDS * fps);
    this.#fail = fail;
    signal.addEventListener("abort", () => this.stop());
  }

  /** Call it from a click or a key: browsers make no sound before one. */
  static wake() {
    audio ??= new AudioContext({ sampleRate: 48_000 });
    audio.resume();
  }

  /** Tells whether the sound of a frame is here, and asks for it if not. */
  has(frame) {
    return this.#part(this.#indexOf(frame)).isDone;
  }

  start(frame) {
    this.#origin = audio.currentTime + 0.03 - frame / this.#fps;
    this.feed(frame);
  }

  /** The frame that is heard now, with its fraction; or undefined if nothing can be heard on this machine. */
  get frame() {
    return audio.state === "running"
      ? (audio.currentTime - this.#origin - (audio.outputLatency || 0)) * this.#fps
      : undefined;
  }

  /** Lines up the part of this frame, and the next. */
  feed(frame) {
    const first = this.#indexOf(frame);
    for (const index of [first, first + 1]) {
      if (this.#playing.has(index) || index * this.#partFrames >= this.#frameCount) continue;
      const { buffer, isDone } = this.#part(index);
      if (!isDone) break;
      if (!buffer) continue;
      const source = new AudioBufferSourceNode(audio, { buffer });
      const from = Math.max(frame, index * this.#partFrames);
      source.connect(audio.destination);
      source.start(Math.max(0, this.#origin + from / this.#fps), (from - index * this.#partFrames) / this.#fps);
      this.#playing.set(index, source);
    }
    this.#playing.delete(first - 2);
  }

  stop() {
    this.#playing.forEach((source) => source.stop());
    this.#playing.clear();
  }

  #indexOf(frame) {
    return Math.floor(frame / this.#partFrames);
  }

  #part(index) {
    if (!this.#parts.has(index)) {
      const part = { isDone: false };
      this.#parts.set(index, part);
      if (this.#parts.size > MOST_PARTS) this.#parts.delete(this.#parts.keys().next().value);
      this.#mix(index, part);
    }
    return this.#parts.get(index);
  }

  /** One that fails is silent. */
  async #mix(index, part) {
    const from = index * this.#partFrames;
    try {
      const wav = await post("sound", { ...this.#request, from, to: from + this.#partFrames }, this.#signal);
      part.buffer = await new OfflineAudioContext(2, 1, 48_000).decodeAudioData(await wav.arrayBuffer());
    } catch (failure) {
      if (!this.#signal.aborted) this.#fail(failure);
    }
    part.isDone = true;
  }
}
