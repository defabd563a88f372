package io.effing.canvas.internal.natives;

import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;

/** Geometry that Skija's rectangles lack. */
public final class Rects {
  public static final Rect NONE = new Rect(0, 0, 0, 0);

  private Rects() {}

  /** A side that is negative counts as 0. */
  public static Rect of(float x, float y, float width, float height) {
    return new Rect(x, y, x + Math.max(0, width), y + Math.max(0, height));
  }

  public static boolean hasArea(Rect rect) {
    return rect.getWidth() > 0 && rect.getHeight() > 0;
  }

  public static Rect union(Rect a, Rect b) {
    if (!hasArea(a) || !hasArea(b)) {
      return hasArea(a) ? a : b;
    }
    return new Rect(
        Math.min(a.getLeft(), b.getLeft()),
        Math.min(a.getTop(), b.getTop()),
        Math.max(a.getRight(), b.getRight()),
        Math.max(a.getBottom(), b.getBottom()));
  }

  /** Moves the top, right, bottom and left sides inwards, until they meet at most. */
  public static Rect inset(Rect rect, float[] sides) {
    float left = rect.getLeft() + sides[3];
    float top = rect.getTop() + sides[0];
    return new Rect(
        left,
        top,
        Math.max(left, rect.getRight() - sides[1]),
        Math.max(top, rect.getBottom() - sides[2]));
  }

  /** Moves each side to the nearest edge of a pixel, with {@code density} pixels to the unit. */
  public static Rect snap(Rect rect, float density) {
    return new Rect(
        snap(rect.getLeft(), density),
        snap(rect.getTop(), density),
        snap(rect.getRight(), density),
        snap(rect.getBottom(), density));
  }

  public static float snap(float place, float density) {
    return (float) Math.floor(place * density + 0.5) / density;
  }

  /** Bounds a rectangle after an affine map. */
  public static Rect map(Matrix33 matrix, Rect rect) {
    float[] m = matrix.getMat();
    float x = (rect.getLeft() + rect.getRight()) / 2;
    float y = (rect.getTop() + rect.getBottom()) / 2;
    float midX = m[0] * x + m[1] * y + m[2];
    float midY = m[3] * x + m[4] * y + m[5];
    float halfWidth = (Math.abs(m[0]) * rect.getWidth() + Math.abs(m[1]) * rect.getHeight()) / 2;
    float halfHeight = (Math.abs(m[3]) * rect.getWidth() + Math.abs(m[4]) * rect.getHeight()) / 2;
    return new Rect(midX - halfWidth, midY - halfHeight, midX + halfWidth, midY + halfHeight);
  }

  /** How much an affine map stretches the axis that it stretches most. */
  public static float stretch(Matrix33 matrix) {
    float[] m = matrix.getMat();
    return (float) Math.max(Math.hypot(m[0], m[3]), Math.hypot(m[1], m[4]));
  }
}
