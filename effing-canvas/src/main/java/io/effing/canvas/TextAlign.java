package io.effing.canvas;

/** Where the lines of a text stand in its box. */
public enum TextAlign {
  /** Left, or right in a right-to-left paragraph. */
  START,
  /** Right, or left in a right-to-left paragraph. */
  END,
  /** Left, whatever the direction. */
  LEFT,
  /** Right, whatever the direction. */
  RIGHT,
  /** In the middle. */
  CENTER,
  /** Widens the spaces to fill every line but a paragraph's last. */
  JUSTIFY
}
