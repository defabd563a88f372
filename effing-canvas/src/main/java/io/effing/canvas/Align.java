package io.effing.canvas;

/** Where a child stands across its row or column. */
public enum Align {
  START,
  CENTER,
  END,
  /** Fills the way across, if the child has no size that way. */
  STRETCH,
  /** Lines up the first lines of the texts in a row. */
  BASELINE
}
