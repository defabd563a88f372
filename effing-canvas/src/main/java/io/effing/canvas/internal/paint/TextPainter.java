package io.effing.canvas.internal.paint;

import io.effing.canvas.TextAlign;
import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Shadow;
import io.effing.canvas.internal.style.Stroke;
import io.effing.canvas.internal.style.Style;
import io.effing.canvas.internal.svg.ColorGlyphs;
import io.effing.canvas.internal.text.GlyphCluster;
import io.effing.canvas.internal.text.SpanStyle;
import io.effing.canvas.internal.text.TextBlock;
import io.effing.canvas.internal.text.TextLine;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.FilterBlurMode;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.skija.MaskFilter;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintMode;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.TextBlob;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Aligns the lines of a text in its box, and draws them. */
final class TextPainter {
  /**
   * Neighbouring clusters of one style and one face. The blob has the glyphs that Skia can draw, if
   * any, and the others are in colour.
   */
  private record Run(
      SpanStyle spanStyle,
      FontFace face,
      @Nullable TextBlob blob,
      List<GlyphCluster.Glyph> others,
      float left,
      float right,
      float baseline) {}

  private final Style style;
  private final TextBlock block;
  private final NativeScope scope;
  private final List<Run> runs = new ArrayList<>();

  /** What a gradient spans. */
  private Rect extent = Rects.NONE;

  /** Bounds the letters, with their strokes and lines. */
  private Rect letters = Rects.NONE;

  /** Baselines are put on whole pixels of a frame that has this many to the unit. */
  TextPainter(TextBlock block, Style style, Rect box, float density, NativeScope scope) {
    this.style = style;
    this.block = block;
    this.scope = scope;
    float top = box.getTop();
    for (TextLine line : block.lines()) {
      float spare = box.getWidth() - line.width();
      long spaces = line.clusters().stream().filter(GlyphCluster::isSpace).count();
      boolean isJustified =
          style.get(Property.TEXT_ALIGN) == TextAlign.JUSTIFY && line.wraps() && spaces > 0;
      float left = box.getLeft() + (isJustified ? 0 : spare * share(line));
      float baseline = Rects.snap(box.getTop() + line.baseline(), density);
      float right = place(line.leftToRight(), left, baseline, isJustified ? spare / spaces : 0);
      extent = Rects.union(extent, new Rect(left, top, right, box.getTop() + line.bottom()));
      top = box.getTop() + line.bottom();
    }
  }

  /** Bounds all that {@link #paint} draws. */
  Rect reach() {
    return withShadows(letters);
  }

  /** As {@link #reach}, and sure to hold even a tower of accents. */
  Rect ink() {
    Rect ink = letters;
    for (Run run : runs) {
      if (run.blob() != null) {
        ink =
            Rects.union(
                ink,
                run.blob()
                    .getBounds()
                    .inflate(run.spanStyle().style.get(Property.TEXT_STROKE).width()));
      }
    }
    return withShadows(ink);
  }

  private Rect withShadows(Rect casters) {
    Rect reach = casters;
    for (Shadow shadow : style.get(Property.TEXT_SHADOWS)) {
      reach = Rects.union(reach, shadow.reach(casters));
    }
    return reach;
  }

  void paint(Canvas canvas) {
    for (Run run : runs) {
      int highlight = run.spanStyle().style.get(Property.HIGHLIGHT);
      if (highlight != 0) {
        // Smoothed edges would leave a seam between two runs.
        canvas.drawRect(strip(run), scope.paint().setAntiAlias(false).setColor(highlight));
      }
    }
    List<Shadow> shadows = style.get(Property.TEXT_SHADOWS);
    for (int i = shadows.size() - 1; i >= 0; i--) {
      for (Run run : runs) {
        paintShadow(canvas, run, shadows.get(i));
      }
    }
    for (Run run : runs) {
      Stroke stroke = run.spanStyle().style.get(Property.TEXT_STROKE);
      if (run.blob() != null && stroke.width() > 0 && !run.face().hasColor) {
        canvas.drawTextBlob(run.blob(), 0, 0, pen(stroke).setColor(stroke.color()));
      }
    }
    for (Run run : runs) {
      Style own = run.spanStyle().style;
      Paint fill = scope.paint().setColor(own.get(Property.COLOR));
      own.get(Property.INKS).forEach(ink -> fill.setShader(scope.keep(ink.shader(extent))));
      paintRun(canvas, run, fill);
    }
  }

  /** Skia keeps blurred glyphs, which is far quicker than blurring a layer in each frame. */
  private void paintShadow(Canvas canvas, Run run, Shadow shadow) {
    Style own = run.spanStyle().style;
    Stroke stroke = own.get(Property.TEXT_STROKE);
    int alpha =
        Math.max(own.get(Property.COLOR) >>> 24, stroke.width() > 0 ? stroke.color() >>> 24 : 0);
    Paint paint =
        stroke.width() > 0 && !run.face().hasColor
            ? pen(stroke).setMode(PaintMode.STROKE_AND_FILL)
            : scope.paint();
    paint.setColor(shadow.color()).setAlpha((shadow.color() >>> 24) * alpha / 255);
    int outside = canvas.save();
    canvas.translate(shadow.x(), shadow.y());
    if (run.face().hasColor) {
      ImageFilter silhouette =
          ImageFilter.makeDropShadowOnly(
              0, 0, shadow.sigma(), shadow.sigma(), shadow.color() | 0xff000000);
      canvas.saveLayer(reach(run), scope.paint().setImageFilter(scope.keep(silhouette)));
    } else if (shadow.sigma() > 0) {
      paint.setMaskFilter(scope.keep(MaskFilter.makeBlur(FilterBlurMode.NORMAL, shadow.sigma())));
    }
    paintRun(canvas, run, paint);
    canvas.restoreToCount(outside);
  }

  private void paintRun(Canvas canvas, Run run, Paint paint) {
    Style own = run.spanStyle().style;
    if (own.get(Property.UNDERLINE)) {
      canvas.drawRect(rule(run, run.spanStyle().first().underline), paint);
    }
    if (run.blob() != null) {
      canvas.drawTextBlob(run.blob(), 0, 0, paint);
    }
    for (GlyphCluster.Glyph glyph : run.others()) {
      float scale = run.spanStyle().size * block.scale() / FontFace.SIZE;
      int outside = canvas.save();
      ColorGlyphs.draw(
          canvas.translate(glyph.x(), glyph.y()).scale(scale, scale),
          run.face(),
          glyph.id(),
          paint);
      canvas.restoreToCount(outside);
    }
    if (own.get(Property.LINE_THROUGH)) {
      canvas.drawRect(rule(run, run.spanStyle().first().strike), paint);
    }
  }

  private Paint pen(Stroke stroke) {
    return scope
        .paint()
        .setStroke(true)
        .setStrokeWidth(stroke.width() * block.scale())
        .setStrokeJoin(PaintStrokeJoin.ROUND);
  }

  /** Swashes and stacked accents reach well outside a line, but not by a whole em. */
  private Rect reach(Run run) {
    float stroke = run.spanStyle().style.get(Property.TEXT_STROKE).width();
    return strip(run).inflate(run.spanStyle().size * block.scale() + stroke);
  }

  /** The part of a line's spare width that goes to its left. */
  private float share(TextLine line) {
    return switch (style.get(Property.TEXT_ALIGN)) {
      case LEFT -> 0;
      case CENTER -> 0.5f;
      case RIGHT -> 1;
      case START, JUSTIFY -> line.isRightToLeft() ? 1 : 0;
      case END -> line.isRightToLeft() ? 0 : 1;
    };
  }

  /** Returns where the line ends. */
  private float place(List<GlyphCluster> clusters, float start, float baseline, float widerSpaces) {
    float scale = block.scale();
    float x = start;
    for (int i = 0; i < clusters.size(); ) {
      GlyphCluster first = clusters.get(i);
      float left = x;
      List<GlyphCluster.Glyph> placed = new ArrayList<>();
      List<GlyphCluster.Glyph> others = new ArrayList<>();
      for (; i < clusters.size() && isAlike(clusters.get(i), first); i++) {
        GlyphCluster cluster = clusters.get(i);
        for (GlyphCluster.Glyph glyph : cluster.glyphs) {
          (ColorGlyphs.isOurs(first.face, glyph.id()) ? others : placed)
              .add(
                  new GlyphCluster.Glyph(
                      glyph.id(), x + glyph.x() * scale, baseline + glyph.y() * scale));
        }
        x += cluster.advance * scale + (cluster.isSpace() ? widerSpaces : 0);
      }
      float size = first.spanStyle.size * scale;
      Run run =
          new Run(
              first.spanStyle,
              first.face,
              blob(placed, first.face, size),
              others,
              left,
              x,
              baseline);
      runs.add(run);
      letters = Rects.union(letters, reach(run));
    }
    return x;
  }

  private @Nullable TextBlob blob(List<GlyphCluster.Glyph> glyphs, FontFace face, float size) {
    if (glyphs.isEmpty() || size == 0) {
      return null;
    }
    short[] ids = new short[glyphs.size()];
    Point[] places = new Point[ids.length];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = glyphs.get(i).id();
      places[i] = new Point(glyphs.get(i).x(), glyphs.get(i).y());
    }
    return scope.keep(TextBlob.makeFromPos(ids, places, scope.keep(face.at(size))));
  }

  private Rect strip(Run run) {
    FontFace face = run.spanStyle().first();
    return band(run, -face.ascent, face.descent);
  }

  private Rect rule(Run run, float top) {
    return band(run, top, top + run.spanStyle().first().lineThickness);
  }

  /** The width of a run, between two heights in ems. */
  private Rect band(Run run, float top, float bottom) {
    float size = run.spanStyle().size * block.scale();
    return new Rect(
        Math.min(run.left(), run.right()),
        run.baseline() + top * size,
        Math.max(run.left(), run.right()),
        run.baseline() + bottom * size);
  }

  private static boolean isAlike(GlyphCluster cluster, GlyphCluster other) {
    return cluster.spanStyle == other.spanStyle && cluster.face == other.face;
  }
}
