package io.effing.canvas;

/** How an element mixes with what is beneath it, as CSS's {@code mix-blend-mode}. */
public enum Blend {
  /** Covers it. */
  NORMAL,
  /** Darkens it; white changes nothing. */
  MULTIPLY,
  /** Lightens it; black changes nothing. */
  SCREEN,
  /** Multiplies its dark parts, and screens its light ones. */
  OVERLAY,
  /** Keeps the darker of each channel. */
  DARKEN,
  /** Keeps the lighter of each channel. */
  LIGHTEN,
  /** Lightens it, with more contrast. */
  COLOR_DODGE,
  /** Darkens it, with more contrast. */
  COLOR_BURN,
  /** Multiplies where the element is dark, and screens where it is light. */
  HARD_LIGHT,
  /** As {@link #HARD_LIGHT}, but gently. */
  SOFT_LIGHT,
  /** Takes the darker from the lighter. */
  DIFFERENCE,
  /** As {@link #DIFFERENCE}, with less contrast. */
  EXCLUSION,
  /** Gives it the element's hue. */
  HUE,
  /** Gives it the element's saturation. */
  SATURATION,
  /** Gives it the element's hue and saturation. */
  COLOR,
  /** Gives it the element's lightness. */
  LUMINOSITY,
  /** Adds the two, as a cross-fade needs. */
  PLUS_LIGHTER
}
