package io.effing.canvas.internal.style;

import io.effing.canvas.Image;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.types.Rect;

/** What an {@link Image} shows. */
public interface Drawable extends Keyed {
  float width();

  float height();

  /** Tells whether drawing it calls code that may itself draw on a canvas, or wait. */
  default boolean runsOtherCode() {
    return false;
  }

  /**
   * Draws all of it, stretched over {@code place}.
   *
   * @param density how many of the frame's pixels one unit of {@code place} covers
   * @param color the element's, for an SVG's {@code currentColor}
   */
  void draw(Canvas canvas, Rect place, float density, int color);
}
