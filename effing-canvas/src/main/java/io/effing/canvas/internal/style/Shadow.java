package io.effing.canvas.internal.style;

import io.github.humbleui.types.Rect;

/** A shadow, whose blur has a standard deviation of {@code sigma}. */
public record Shadow(float x, float y, float sigma, float spread, int color) {
  public static Shadow of(double x, double y, double blur, double spread, String color) {
    return new Shadow(
        Checks.number("x", x),
        Checks.number("y", y),
        Checks.blur(blur) / 2,
        Checks.number("spread", spread),
        Colors.parse(color));
  }

  /** Bounds the shadow of something within these bounds. */
  public Rect reach(Rect caster) {
    return caster.offset(x, y).inflate(Math.max(0, spread) + 3 * sigma);
  }
}
