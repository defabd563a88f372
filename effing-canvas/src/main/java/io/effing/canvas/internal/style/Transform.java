package io.effing.canvas.internal.style;

import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;

/** An affine map: the rows of its matrix, and a move that may depend on the size of the box. */
public record Transform(float xx, float xy, float yx, float yy, CssLength x, CssLength y) {
  public static Transform of(double xx, double xy, double yx, double yy) {
    return new Transform(
        (float) xx, (float) xy, (float) yx, (float) yy, CssLength.ZERO, CssLength.ZERO);
  }

  /** All the transforms of a style as one, about its origin in this box. */
  public static Matrix33 matrix(Style style, Rect box) {
    float originX = box.getLeft() + style.get(Property.ORIGIN_X).of(box.getWidth());
    float originY = box.getTop() + style.get(Property.ORIGIN_Y).of(box.getHeight());
    Matrix33 matrix = Matrix33.makeTranslate(originX, originY);
    for (Transform t : style.get(Property.TRANSFORMS)) {
      float x = t.x.of(box.getWidth());
      float y = t.y.of(box.getHeight());
      matrix = matrix.makeConcat(new Matrix33(t.xx, t.xy, x, t.yx, t.yy, y, 0, 0, 1));
    }
    return matrix.makeConcat(Matrix33.makeTranslate(-originX, -originY));
  }
}
