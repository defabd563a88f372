package io.effing.canvas;

/** How an image fills a box, as CSS's {@code object-fit}. What overflows is cut off. */
public enum Fit {
  /** Scaled to cover the whole box. */
  COVER,
  /** Scaled to be wholly in view. */
  CONTAIN,
  /** Stretched to the box, out of proportion if need be. */
  FILL,
  /** At its own size. */
  NONE,
  /** As {@link #CONTAIN}, but never enlarged. */
  SCALE_DOWN
}
