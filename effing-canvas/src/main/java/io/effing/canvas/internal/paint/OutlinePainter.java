package io.effing.canvas.internal.paint;

import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;

/** Outlines the boxes of a layout over its frame, for the preview. */
final class OutlinePainter {
  private static final int BOX = 0xffff2fb3;
  private static final int CONTENT = 0xff19e0ff;

  /** So that a line is still a pixel wide where the preview has shrunk the frame. */
  private static final float WIDTH_PER_PIXEL = 1 / 540f;

  private OutlinePainter() {}

  static void paint(LayoutNode root, Canvas canvas, FrameFormat format) {
    try (NativeScope scope = new NativeScope()) {
      paint(
          new PaintNode(root, Matrix33.makeScale(format.scale()), format.scale(), scope),
          canvas,
          scope.paint().setStroke(true),
          Math.max(1, WIDTH_PER_PIXEL * Math.max(format.width(), format.height())));
    }
  }

  private static void paint(PaintNode item, Canvas canvas, Paint pen, float pixels) {
    int outside = canvas.save();
    canvas.setMatrix(item.matrix);
    pen.setStrokeWidth(pixels / Math.max(0.001f, Rects.stretch(item.matrix)));
    canvas
        .drawRect(item.node.inner, pen.setColor(CONTENT))
        .drawRect(item.node.outer, pen.setColor(BOX));
    canvas.restoreToCount(outside);
    item.children.forEach(child -> paint(child, canvas, pen, pixels));
  }
}
