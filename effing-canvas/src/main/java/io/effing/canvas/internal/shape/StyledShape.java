package io.effing.canvas.internal.shape;

import io.effing.canvas.internal.markup.PathData;
import io.effing.canvas.internal.natives.NativeScope;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Path;
import io.github.humbleui.types.Rect;
import java.util.Optional;

/** An outline in SVG's path data, with its fill and its stroke. Its text stands for its look. */
public record StyledShape(String outline, Optional<Ink> fill, Pen pen) {
  /**
   * Gradients span the box.
   *
   * @param color for the stroke of one that has neither a fill nor a stroke
   */
  void draw(Canvas canvas, Rect box, int color) {
    try (NativeScope scope = new NativeScope()) {
      Path path = scope.keep(new PathData(outline).toPath());
      fill.ifPresent(ink -> canvas.drawPath(path, ink.toPaint(box, scope)));
      if (pen.ink().isPresent() || fill.isEmpty()) {
        pen.stroke(
            canvas,
            path,
            pen.ink().orElse(new Ink(color, Optional.empty())).toPaint(box, scope),
            scope);
      }
    }
  }

  /** Bounds all that it draws. */
  Rect reach() {
    try (Path path = new PathData(outline).toPath()) {
      Rect bounds = path.getBounds();
      float out = pen.width() / 2 * Pen.MITER_LIMIT;
      return new Rect(
          bounds.getLeft() - out,
          bounds.getTop() - out,
          bounds.getRight() + out,
          bounds.getBottom() + out);
    }
  }
}
