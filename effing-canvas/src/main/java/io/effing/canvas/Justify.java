package io.effing.canvas;

/** Where the free space goes along a row or a column. */
public enum Justify {
  START,
  CENTER,
  END,
  /** Between the children, and none at the ends. */
  SPACE_BETWEEN,
  /** Between the children, and half as much at each end. */
  SPACE_AROUND,
  /** Between the children, and as much at each end. */
  SPACE_EVENLY
}
