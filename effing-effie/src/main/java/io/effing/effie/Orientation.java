package io.effing.effie;

/** How the seam between two barn doors lies. */
public enum Orientation {
  /** The doors move up and down. */
  HORIZONTAL,
  /** The doors move left and right. */
  VERTICAL
}
