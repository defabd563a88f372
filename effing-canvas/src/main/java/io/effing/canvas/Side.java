package io.effing.canvas;

/** A side of a box. */
public enum Side {
  TOP(0),
  RIGHT(1),
  BOTTOM(2),
  LEFT(3);

  final int index;

  Side(int index) {
    this.index = index;
  }
}
