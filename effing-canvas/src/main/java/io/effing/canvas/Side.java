package io.effing.canvas;

/** A side of a box. */
public enum Side {
  /** The top. */
  TOP(0),
  /** The right. */
  RIGHT(1),
  /** The bottom. */
  BOTTOM(2),
  /** The left. */
  LEFT(3);

  final int index;

  Side(int index) {
    this.index = index;
  }
}
