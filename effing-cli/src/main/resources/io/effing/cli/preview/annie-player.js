/**
 * Plays an annie, from its first frame on, while the others are still arriving. It needs nothing else.
 *
 *   <script type="module" src="annie-player.js"></script>
 *   <annie-player src="/fn/annie/..." fps="30" autoplay loop></annie-player>
 *
 * Methods: play(), pause(). Properties: frame (which can be set), frameCount, paused, complete.
 * Events: "load" when the last frame has arrived, and "error". Parts: picture, controls.
 */

const BLOCK = 512;
const DECODED_AHEAD = 4;

/** Yields the index and the Blob of each frame of a response, and throws if it is cut short. */
export async function* annieFrames(response) {
  const reader = response.body.getReader();
  let rest = new Uint8Array(0);
  async function take(length) {
    const parts = [];
    for (let needed = length; needed > 0;) {
      if (rest.length === 0) {
        rest = (await reader.read()).value;
        if (!rest) throw new Error("The annie is cut short");
      }
      parts.push(rest.subarray(0, needed));
      rest = rest.subarray(parts.at(-1).length);
      needed -= parts.at(-1).length;
    }
    return new Blob(parts);
  }
  try {
    for (;;) {
      const header = new TextDecoder("latin1").decode(await (await take(BLOCK)).arrayBuffer());
      if (/^\0+$/.test(header)) return;
      const size = parseInt(header.slice(124, 136), 8);
      if (!(size >= 0)) throw new Error("This is not an annie");
      const data = await take(size);
      const index = header.match(/^(?:\.\/)?frame_(\d{1,7})(?:\.(?:png|jpe?g))?\0/)?.[1];
      if (index) yield { index: Number(index), data };
      await take((BLOCK - (size % BLOCK)) % BLOCK);
    }
  } finally {
    reader.cancel().catch(() => {});
  }
}

const styles = new CSSStyleSheet();
styles.replaceSync(`
  :host { display: inline-grid; grid-template: minmax(0, 1fr) auto / minmax(0, 1fr); gap: 12px; max-width: 100% }
  canvas { place-self: center; max-width: 100%; max-height: 100% }
  div { display: flex; gap: 12px; align-items: center; font-variant-numeric: tabular-nums }
  input { flex: 1; min-width: 0 }
  button { width: 5em; padding: 0.4em 0; font: inherit; cursor: pointer }
`);

export class AnniePlayer extends HTMLElement {
  static observedAttributes = ["src"];

  paused = true;
  complete = false;
  #frames = [];
  #count = 0;
  #frame = 0;
  #due = 0;
  #decoded = new Map();
  #loading;
  #animation;
  #canvas = Object.assign(document.createElement("canvas"), { part: "picture", width: 0, height: 0 });
  #button = Object.assign(document.createElement("button"), {
    part: "button",
    onclick: () => (this.paused ? this.play() : this.pause()),
  });
  #slider = Object.assign(document.createElement("input"), { type: "range", ariaLabel: "Frame" });
  #label = document.createElement("span");

  constructor() {
    super();
    const controls = Object.assign(document.createElement("div"), { part: "controls" });
    controls.append(this.#button, this.#slider, this.#label);
    this.attachShadow({ mode: "open" }).append(this.#canvas, controls);
    this.shadowRoot.adoptedStyleSheets = [styles];
    this.#slider.oninput = () => {
      const frame = this.#slider.valueAsNumber;
      this.pause();
      this.frame = frame;
    };
  }

  /** How many frames have arrived, with none missing before them. */
  get frameCount() {
    return this.#count;
  }

  get frame() {
    return this.#frame;
  }

  set frame(index) {
    this.#frame = Math.max(0, Math.min(this.#count - 1, Math.floor(index) || 0));
    this.#tell();
    if (this.#count > 0) this.#draw(this.#frame);
  }

  play() {
    if (!this.paused) return;
    if (this.complete && this.#frame === this.#count - 1) this.frame = 0;
    this.paused = false;
    this.#due = performance.now() + this.#period;
    this.#animation = requestAnimationFrame((now) => this.#tick(now));
    this.#tell();
  }

  pause() {
    this.paused = true;
    cancelAnimationFrame(this.#animation);
    this.#tell();
  }

  connectedCallback() {
    if (!this.#loading) this.#load();
  }

  disconnectedCallback() {
    this.#reset();
  }

  attributeChangedCallback() {
    if (this.isConnected) this.#load();
  }

  get #period() {
    return 1000 / (Number(this.getAttribute("fps")) > 0 ? Number(this.getAttribute("fps")) : 30);
  }

  #reset() {
    this.#loading?.abort();
    this.#loading = undefined;
    this.#frames = [];
    this.#count = this.#frame = 0;
    this.complete = false;
    this.#forget(new Set());
    this.pause();
  }

  async #load() {
    this.#reset();
    if (!this.hasAttribute("src")) return;
    const { signal } = (this.#loading = new AbortController());
    try {
      const response = await fetch(this.getAttribute("src"), { signal });
      if (!response.ok)
        throw new Error((await response.json().catch(() => ({}))).error ?? `The server answered ${response.status}`);
      for await (const { index, data } of annieFrames(response)) {
        signal.throwIfAborted();
        const wasEmpty = this.#count === 0;
        this.#frames[index] = data;
        while (this.#frames[this.#count]) this.#count++;
        if (wasEmpty) this.frame = 0;
        if (wasEmpty && this.hasAttribute("autoplay")) this.play();
        this.#tell();
      }
      signal.throwIfAborted();
      if (this.#count < Math.max(1, this.#frames.length)) throw new Error(`The annie has no frame ${this.#count}`);
      this.complete = true;
      this.#tell();
      this.dispatchEvent(new Event("load"));
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
  }

  #fail(error) {
    this.pause();
    this.#label.textContent = error.message;
    this.dispatchEvent(new ErrorEvent("error", { error, message: error.message }));
  }

  /** When it runs out of frames it waits for more, rather than skipping them once they come. */
  #tick(now) {
    if (now >= this.#due) {
      const steps = 1 + Math.floor(Math.min(now - this.#due, 250) / this.#period);
      const atEnd = this.#frame >= this.#count - 1;
      if (atEnd && this.complete && !this.hasAttribute("loop")) return this.pause();
      if (!atEnd || this.complete) this.frame = atEnd ? 0 : this.#frame + steps;
      this.#due = Math.max(this.#due + steps * this.#period, now);
    }
    this.#animation = requestAnimationFrame((next) => this.#tick(next));
  }

  /** Frames are kept as they came, and only the next few as pixels. */
  #draw(index) {
    const wanted = new Set(Array.from({ length: DECODED_AHEAD }, (_, i) => (index + i) % this.#count));
    wanted.forEach((each) => this.#decoded.has(each) || this.#decoded.set(each, createImageBitmap(this.#frames[each])));
    const decoding = this.#decoded.get(index);
    const frames = this.#frames;
    decoding.then(
      (bitmap) => {
        if (frames !== this.#frames || (index !== this.#frame && this.paused)) return;
        Object.assign(this.#canvas, { width: bitmap.width, height: bitmap.height });
        this.#canvas.getContext("2d").drawImage(bitmap, 0, 0);
      },
      () => this.#fail(new Error(`Frame ${index} is not a picture`)),
    );
    this.#forget(wanted);
  }

  #forget(wanted) {
    for (const [index, decoding] of this.#decoded) {
      if (!wanted.has(index)) {
        this.#decoded.delete(index);
        decoding.then((bitmap) => bitmap.close()).catch(() => {});
      }
    }
  }

  #tell() {
    this.#button.textContent = this.paused ? "Play" : "Pause";
    Object.assign(this.#slider, { max: Math.max(0, this.#count - 1), value: this.#frame });
    this.#label.textContent = `${Math.min(this.#count, this.#frame + 1)} / ${this.#count}${this.complete ? "" : "…"}`;
  }
}

if (!customElements.get("annie-player")) customElements.define("annie-player", AnniePlayer);
