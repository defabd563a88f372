package io.effing.canvas.internal.style;

import io.effing.canvas.Image;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Optional;

/** What an {@link Image} shows. */
public interface Drawable extends Keyed {
  float width();

  float height();

  /** Says what it has that is not drawn. */
  default List<String> warnings() {
    return List.of();
  }

  /** Bounds what it draws, in its own units, if it is not to be cut off at its box. */
  default Optional<Rect> spill() {
    return Optional.empty();
  }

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
