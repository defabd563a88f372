package io.effing.examples;

import io.effing.canvas.Canvas;
import io.effing.fn.Bounds;

/** The examples are designed for a frame whose shorter side is 1080, and scaled to any other. */
public final class Design {
  private Design() {}

  public static Canvas canvas(Bounds bounds) {
    return Canvas.of(bounds.width(), bounds.height())
        .withScale(Math.min(bounds.width(), bounds.height()) / 1080.0);
  }
}
