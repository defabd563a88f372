package io.effing.canvas.internal.paint;

import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.CssLength;
import io.github.humbleui.types.RRect;
import io.github.humbleui.types.Rect;
import java.util.List;

/** Works out the rounded rectangles of a box, by the rules of CSS. */
final class RoundedRects {
  private RoundedRects() {}

  /** Radii that would overlap are all scaled down alike. */
  static RRect of(Rect box, List<CssLength> corners) {
    float[] radii = new float[8];
    for (int corner = 0; corner < 4; corner++) {
      radii[2 * corner] = corners.get(corner).of(box.getWidth());
      radii[2 * corner + 1] = corners.get(corner).of(box.getHeight());
    }
    float across = Math.max(radii[0] + radii[2], radii[4] + radii[6]) / box.getWidth();
    float down = Math.max(radii[1] + radii[7], radii[3] + radii[5]) / box.getHeight();
    float excess = Rects.hasArea(box) ? Math.max(1, Math.max(across, down)) : Float.MAX_VALUE;
    for (int i = 0; i < radii.length; i++) {
      radii[i] /= excess;
    }
    return rounded(box, radii);
  }

  /** Moves the top, right, bottom and left sides inwards, or outwards if negative. */
  static RRect inset(RRect outline, float... sides) {
    float[] radii = outline._radii.clone();
    for (int corner = 0; corner < 4; corner++) {
      radii[2 * corner] = shrunk(radii[2 * corner], sides[corner == 1 || corner == 2 ? 1 : 3]);
      radii[2 * corner + 1] = shrunk(radii[2 * corner + 1], sides[corner < 2 ? 0 : 2]);
    }
    return rounded(Rects.inset(outline, sides), radii);
  }

  static RRect insetTo(RRect outline, Rect inner) {
    return inset(
        outline,
        inner.getTop() - outline.getTop(),
        outline.getRight() - inner.getRight(),
        outline.getBottom() - inner.getBottom(),
        inner.getLeft() - outline.getLeft());
  }

  static RRect moved(RRect outline, float x, float y) {
    return rounded(Rects.inset(outline, new float[] {y, -x, -y, x}), outline._radii);
  }

  /** A square corner stays square. */
  private static float shrunk(float radius, float by) {
    return radius == 0 ? 0 : Math.max(0, radius - by);
  }

  private static RRect rounded(Rect box, float[] radii) {
    return new RRect(box.getLeft(), box.getTop(), box.getRight(), box.getBottom(), radii);
  }
}
