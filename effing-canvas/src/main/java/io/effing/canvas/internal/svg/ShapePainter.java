package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintStrokeCap;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathBuilder;
import io.github.humbleui.skija.PathEffect;
import io.github.humbleui.skija.PathFillMode;
import io.github.humbleui.skija.PathMeasure;
import io.github.humbleui.types.Rect;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Fills and strokes an outline, in the order that its style asks for. */
final class ShapePainter {
  private final ElementPainter painter;
  private final SvgNode node;

  ShapePainter(ElementPainter painter, SvgNode node) {
    this.painter = painter;
    this.node = node;
  }

  static PathFillMode fillMode(SvgNode node, SvgProperty<String> rule) {
    return node.is(rule, "evenodd") ? PathFillMode.EVEN_ODD : PathFillMode.WINDING;
  }

  /** Draws a basic shape, with its markers. */
  Extent draw(Canvas canvas) {
    try (Path path = Shapes.outline(node)) {
      return path.getVerbsCount() == 0
          ? Extent.NONE
          : draw(
              canvas,
              path.setFillMode(
                  fillMode(node, painter.isClip ? SvgProperty.CLIP_RULE : SvgProperty.FILL_RULE)),
              path.computeTightBounds());
    }
  }

  /** Gradients and patterns are fitted to the box. */
  Extent draw(Canvas canvas, Path path, Rect box) {
    if (!node.is(SvgProperty.VISIBILITY, "visible")) {
      return new Extent(box, Rects.NONE);
    }
    Rect ink = path.getBounds();
    try (NativeScope scope = new NativeScope()) {
      if (painter.isClip) {
        canvas.drawPath(path, scope.paint());
        return new Extent(box, ink);
      }
      for (String part :
          new LinkedHashSet<>(
              Css.words(node.get(SvgProperty.PAINT_ORDER) + " fill stroke markers"))) {
        switch (part) {
          case "fill" ->
              paint(SvgProperty.FILL, SvgProperty.FILL_OPACITY, box, scope)
                  .ifPresent(paint -> canvas.drawPath(path, paint));
          case "stroke" -> ink = Rects.union(ink, stroke(canvas, path, box, scope));
          case "markers" -> ink = Rects.union(ink, new Markers(painter, node).draw(canvas));
          default -> {}
        }
      }
    }
    return new Extent(box, ink);
  }

  private Optional<Paint> paint(
      SvgProperty<String> property, SvgProperty<Float> opacity, Rect box, NativeScope scope) {
    boolean isSmooth =
        !node.is(SvgProperty.SHAPE_RENDERING, "crispedges")
            && !node.is(SvgProperty.SHAPE_RENDERING, "optimizespeed");
    return new Paints(painter, box, scope)
        .of(node, node.get(property))
        .map(
            paint -> paint.setAlphaf(paint.getAlphaf() * node.get(opacity)).setAntiAlias(isSmooth));
  }

  /** Returns bounds of the stroke. */
  private Rect stroke(Canvas canvas, Path path, Rect box, NativeScope scope) {
    float width = node.get(SvgProperty.STROKE_WIDTH);
    Paint paint =
        width > 0
            ? paint(SvgProperty.STROKE, SvgProperty.STROKE_OPACITY, box, scope).orElse(null)
            : null;
    if (paint == null) {
      return Rects.NONE;
    }
    if (node.is(SvgProperty.VECTOR_EFFECT, "none")) {
      canvas.drawPath(path, pen(paint, path, scope));
      return path.getBounds()
          .inflate(
              width
                  / 2
                  * Math.max(
                      1.5f,
                      node.is(SvgProperty.LINEJOIN, "miter")
                          ? node.get(SvgProperty.MITERLIMIT)
                          : 0));
    }
    Matrix33 toRoot = painter.drawing.toRoot(canvas);
    PathBuilder outline = scope.keep(new PathBuilder());
    scope
        .keep(path.makeTransform(toRoot))
        .fillWithPaint(pen(scope.paint(), path, scope), outline, 16);
    Path stroke = scope.keep(outline.detach(Transforms.inverse(toRoot).orElse(Matrix33.IDENTITY)));
    canvas.drawPath(stroke, paint);
    return stroke.getBounds();
  }

  private Paint pen(Paint paint, Path path, NativeScope scope) {
    paint
        .setStroke(true)
        .setStrokeWidth(node.get(SvgProperty.STROKE_WIDTH))
        .setStrokeMiter(node.get(SvgProperty.MITERLIMIT))
        .setStrokeCap(
            PaintStrokeCap.valueOf(node.get(SvgProperty.LINECAP).toUpperCase(Locale.ROOT)))
        .setStrokeJoin(
            PaintStrokeJoin.valueOf(node.get(SvgProperty.LINEJOIN).toUpperCase(Locale.ROOT)));
    List<Float> dashes = node.get(SvgProperty.DASHARRAY);
    float said = dashes.isEmpty() ? 0 : node.number("pathLength", 0);
    float scale = said > 0 ? length(path) / said : 1;
    float[] intervals = new float[2 * dashes.size()];
    float sum = 0;
    for (int i = 0; i < intervals.length; i++) {
      intervals[i] = scale * dashes.get(i % dashes.size());
      sum += intervals[i];
    }
    float offset = scale * node.get(SvgProperty.DASHOFFSET);
    return sum > 0 && Float.isFinite(sum + offset)
        ? paint.setPathEffect(scope.keep(PathEffect.makeDash(intervals, offset)))
        : paint;
  }

  private static float length(Path path) {
    try (PathMeasure measure = new PathMeasure(path, false, 16)) {
      float length = 0;
      do {
        length += measure.getLength();
      } while (measure.nextContour());
      return length;
    }
  }
}
