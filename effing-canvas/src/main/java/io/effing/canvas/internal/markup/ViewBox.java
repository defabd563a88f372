package io.effing.canvas.internal.markup;

import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import java.util.Optional;

/** How a part of the plane is fitted into a box. */
public final class ViewBox {
  private ViewBox() {}

  /** Reads a {@code viewBox}. */
  public static Optional<Rect> parse(String text) {
    float[] n = Numbers.all(text);
    return n.length == 4 && n[2] >= 0 && n[3] >= 0
        ? Optional.of(Rect.makeXYWH(n[0], n[1], n[2], n[3]))
        : Optional.empty();
  }

  /** Maps a view into a box, by a {@code preserveAspectRatio}. */
  public static Matrix33 fit(Rect view, Rect box, String rule) {
    float x = box.getWidth() / view.getWidth();
    float y = box.getHeight() / view.getHeight();
    if (!rule.contains("none")) {
      x = rule.contains("slice") ? Math.max(x, y) : Math.min(x, y);
      y = x;
    }
    float left = box.getLeft() + (box.getWidth() - x * view.getWidth()) * share(rule, "x");
    float top = box.getTop() + (box.getHeight() - y * view.getHeight()) * share(rule, "Y");
    return new Matrix33(x, 0, left - x * view.getLeft(), 0, y, top - y * view.getTop(), 0, 0, 1);
  }

  private static float share(String rule, String axis) {
    return rule.contains(axis + "Min") ? 0 : rule.contains(axis + "Max") ? 1 : 0.5f;
  }
}
