// Plays and scrubs a composition on a canvas, while its frames are still being drawn. The sound is the clock.
import { el } from "./dom.js";
import { FrameStore } from "./frame-store.js";
import { SoundTrack } from "./sound-track.js";

/** How much is drawn ahead of the cursor while it plays. */
const AHEAD_SECONDS = 30;

/** How much must be there to start; and to go on, after the drawing has once fallen behind. */
const START_SECONDS = 0.2;
const RESUME_SECONDS = 0.8;

/** Once the cursor has rested this long, some seconds after it are drawn, so that playing starts at once. */
const REST_MS = 600;
const AT_REST_SECONDS = 3;

export class Player {
  canvas = el("canvas.checkers", { role: "img", ariaLabel: "The frame at the cursor", width: 0, height: 0 });
  frame = 0;
  isPlaying = false;
  frames;

  #effie;
  #signal;
  #listener;
  #sound;
  #soundLife;
  #shown = {};
  #isDecoding = false;
  #needed = START_SECONDS;
  #animation;
  #rest;

  /** Where and when the picture last began to move; undefined while it waits. */
  #run;

  /** The listener has `changed`, `painted`, and `fail` for the sound. */
  constructor(effie, signal, listener) {
    this.#effie = effie;
    this.#signal = signal;
    this.#listener = listener;
    signal.addEventListener("abort", () => (cancelAnimationFrame(this.#animation), clearTimeout(this.#rest)));
  }

  get isWaiting() {
    return this.isPlaying ? !this.#run : !this.frames.get(this.frame) && !this.failure;
  }

  /** Why the frame at the cursor cannot be drawn, if it cannot. */
  get failure() {
    return this.frames.broken.get(this.frame);
  }

  showPicture(request) {
    this.frames?.stop();
    const distance = (index) => (index < this.frame ? this.#effie.frameCount : 0) + index - this.frame;
    this.frames = new FrameStore(request, this.#signal, () => this.#update(), distance);
    this.seek(this.frame);
  }

  /** With no request, it is silent. */
  playSound(request) {
    this.#halt();
    this.#soundLife?.abort();
    this.#soundLife = new AbortController();
    const signal = AbortSignal.any([this.#signal, this.#soundLife.signal]);
    this.#sound = request && new SoundTrack(request, this.#effie, signal, this.#listener.fail);
  }

  seek(frame) {
    this.#halt();
    this.frame = Math.max(0, Math.min(this.#effie.frameCount - 1, frame));
    this.#needed = START_SECONDS;
    clearTimeout(this.#rest);
    this.#rest = undefined;
    this.#update();
  }

  play() {
    if (this.#sound) SoundTrack.wake();
    this.isPlaying = true;
    this.seek(this.frame === this.#effie.frameCount - 1 ? 0 : this.frame);
    cancelAnimationFrame(this.#animation);
    this.#tick();
  }

  pause() {
    this.isPlaying = false;
    this.frames.stop();
    this.seek(this.frame);
  }

  #halt() {
    this.#run = undefined;
    this.#sound?.stop();
  }

  #update() {
    if (this.failure) {
      this.#halt();
      this.isPlaying = false;
    } else if (this.isPlaying) this.#drawAhead(AHEAD_SECONDS / 2, AHEAD_SECONDS);
    else if (this.frames.get(this.frame)) this.#rest ??= setTimeout(() => this.#prepare(), REST_MS);
    // One still is asked for at a time, and then the one that the cursor wants by then.
    else if (!this.frames.underWay?.isStill) this.frames.load(this.frame, this.frame + 1);
    this.#paint();
    this.#listener.changed();
  }

  #prepare() {
    if (this.isPlaying) return;
    this.#sound?.has(this.frame);
    this.#drawAhead(AT_REST_SECONDS / 2, AT_REST_SECONDS);
  }

  /** Returns how many frames are there from the cursor on, round the end, up to some seconds of them. */
  #ready(seconds) {
    const { fps, frameCount } = this.#effie;
    const most = Math.min(frameCount, Math.ceil(Math.min(seconds * fps, this.frames.room / 3)));
    let count = 0;
    while (count < most && this.frames.get((this.frame + count) % frameCount)) count++;
    return { count, isAll: count === most || this.frames.broken.has((this.frame + count) % frameCount) };
  }

  /** Unless the least is there, has what is missing drawn, up to the most. Both are in seconds. */
  #drawAhead(least, most) {
    const { fps, frameCount } = this.#effie;
    const { count, isAll } = this.#ready(least);
    const from = (this.frame + count) % frameCount;
    if (isAll || this.frames.underWay?.next === from) return;
    let to = from + 1;
    while (to < Math.min(frameCount, from + Math.min(most * fps, this.frames.room / 2)) && !this.frames.get(to)) to++;
    this.frames.load(from, to);
  }

  #tick() {
    if (!this.isPlaying) return;
    this.#animation = requestAnimationFrame(() => this.#tick());
    const { fps, frameCount } = this.#effie;
    if (!this.#run) {
      const hasSound = this.#sound?.has(this.frame) ?? true;
      const { count, isAll } = this.#ready(this.#needed);
      if (!hasSound || !(isAll || this.frame + count >= frameCount)) return;
      this.#run = { frame: this.frame, time: performance.now() };
      this.#sound?.start(this.frame);
      this.#listener.changed();
    }
    const due = Math.floor(this.#sound?.frame ?? this.#run.frame + ((performance.now() - this.#run.time) / 1000) * fps);
    if (due >= frameCount) return this.seek(0);
    if (due <= this.frame) return;
    while (this.frame < due && this.frames.get(this.frame + 1)) this.frame++;
    if (this.frame < due && this.frames.broken.has(this.frame + 1)) return this.seek(this.frame + 1);
    if (this.frame < due || this.#sound?.has(this.frame) === false) {
      this.#halt();
      this.#needed = RESUME_SECONDS;
    } else {
      this.#sound?.feed(this.frame);
    }
    this.#update();
  }

  /** While the cursor is dragged on, the still that has just come is better than none. */
  async #paint() {
    const picture = this.frames.get(this.frame) ?? (this.isPlaying ? undefined : this.frames.latest);
    if (!picture || picture === this.#shown || this.#isDecoding) return;
    this.#isDecoding = true;
    this.#shown = picture;
    try {
      const bitmap = await createImageBitmap(picture);
      if (this.canvas.width !== bitmap.width)
        Object.assign(this.canvas, { width: bitmap.width, height: bitmap.height });
      const pen = this.canvas.getContext("2d");
      pen.globalCompositeOperation = "copy";
      pen.drawImage(bitmap, 0, 0);
      bitmap.close();
      this.#listener.painted();
    } finally {
      this.#isDecoding = false;
    }
    this.#paint();
  }
}
