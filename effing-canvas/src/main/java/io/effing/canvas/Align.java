package io.effing.canvas;

/** Where a child stands across its row or column. */
public enum Align {
  /** At the top of a row, or the left of a column. */
  START,
  /** In the middle. */
  CENTER,
  /** At the bottom of a row, or the right of a column. */
  END,
  /** Fills the way across, if the child has no size that way. */
  STRETCH,
  /** Lines up the first lines of the texts in a row. */
  BASELINE
}
