// The buttons and fields for a function's size.
import { el } from "./dom.js";

const SIZES = { "1:1": [1080, 1080], "4:5": [1080, 1350], "9:16": [1080, 1920], "16:9": [1920, 1080] };

/** It changes the width and height of `size`. */
export function sizePicker(size, changed) {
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
    sides.forEach((input) => input === document.activeElement || (input.value = size[input.ariaLabel]));
    buttons.forEach(
      (button) => (button.ariaPressed = button.size.width === size.width && button.size.height === size.height),
    );
  }
  function set(changes) {
    Object.assign(size, changes);
    show();
    changed();
  }
  show();
  return el("div.sizes", {}, el("div.choices", {}, buttons), el("div.sides", {}, sides[0], "×", sides[1]));
}
