package io.effing.canvas;

/** Where the free space goes along a row or a column. */
public enum Justify {
  /** After the children. */
  START,
  /** Half before the children, and half after. */
  CENTER,
  /** Before the children. */
  END,
  /** Between the children, and none at the ends. */
  SPACE_BETWEEN,
  /** Between the children, and half as much at each end. */
  SPACE_AROUND,
  /** Between the children, and as much at each end. */
  SPACE_EVENLY
}
