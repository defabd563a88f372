package io.effing.canvas;

/** The case in which letters are shown, as in CSS's {@code text-transform}. */
public enum TextCase {
  /** As they are written. */
  NONE,
  /** All in capitals. */
  UPPER,
  /** None in capitals. */
  LOWER,
  /** The first of each word is a capital, and the others are as they are written. */
  CAPITALIZE
}
