package io.effing.canvas;

/** Where the lines of a text stand in its box. */
public enum TextAlign {
  /** Left, or right in a right-to-left paragraph. */
  START,
  /** Right, or left in a right-to-left paragraph. */
  END,
  LEFT,
  RIGHT,
  CENTER,
  /** Widens the spaces to fill every line but a paragraph's last. */
  JUSTIFY
}
