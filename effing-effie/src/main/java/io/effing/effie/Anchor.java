package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;

/** The point of the frame from which a layer is placed, and the same point of the layer. */
public enum Anchor {
  /** The top left corner. */
  TOP_LEFT,
  /** The middle of the top edge. */
  TOP,
  /** The top right corner. */
  TOP_RIGHT,
  /** The middle of the left edge. */
  LEFT,
  /** The middle. */
  CENTER,
  /** The middle of the right edge. */
  RIGHT,
  /** The bottom left corner. */
  BOTTOM_LEFT,
  /** The middle of the bottom edge. */
  BOTTOM,
  /** The bottom right corner. */
  BOTTOM_RIGHT;

  static Anchor of(JsonNode json) {
    return valueOf(json.asText().toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /**
   * Returns where the left edge of a layer lies.
   *
   * @param x its distance inwards from this anchor; from the middle, to the right
   * @param room the width of the frame less that of the layer
   */
  public double left(double x, double room) {
    return switch (this) {
      case TOP_LEFT, LEFT, BOTTOM_LEFT -> x;
      case TOP, CENTER, BOTTOM -> room / 2 + x;
      case TOP_RIGHT, RIGHT, BOTTOM_RIGHT -> room - x;
    };
  }

  /** As {@link #left}, for the top edge. From the middle, {@code y} goes down. */
  public double top(double y, double room) {
    return switch (this) {
      case TOP_LEFT, TOP, TOP_RIGHT -> y;
      case LEFT, CENTER, RIGHT -> room / 2 + y;
      case BOTTOM_LEFT, BOTTOM, BOTTOM_RIGHT -> room - y;
    };
  }
}
