/** Has space play and pause, and the arrow keys step by a frame, or with shift by a second, unless the user is typing. */
export function listenToKeys({ toggle, step, fps }, signal) {
  function press(event) {
    const target = event.composedPath()[0];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.matches?.("input:not([type=range]), textarea, select")) return;
    if (event.key === " " && target.matches?.("button, summary")) return;
    const frames = event.shiftKey ? Math.round(fps) : 1;
    const by = { ArrowLeft: -frames, ArrowRight: frames, Home: -Infinity, End: Infinity }[event.key];
    if (event.key !== " " && !by) return;
    event.preventDefault();
    if (by) step(by);
    else if (!event.repeat) toggle();
  }
  addEventListener("keydown", press, { signal });
}
