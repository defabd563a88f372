package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.text.GlyphCluster;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathBuilder;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Map;

/**
 * Draws a text as the outlines of its glyphs, so that it is filled, stroked and clipped as any
 * shape is.
 */
final class TextOutlines {
  /** The thickness of an underline, in ems. */
  private static final float RULE = 0.1f;

  private final ElementPainter painter;
  private final List<TextLayout.Placed> placed;

  TextOutlines(ElementPainter painter, SvgNode text) {
    this.painter = painter;
    placed = new TextLayout(painter.drawing, text).placed;
  }

  Extent draw(Canvas canvas) {
    Rect box =
        placed.stream()
            .map(
                each ->
                    Rects.map(
                        each.matrix(),
                        band(each, -each.cluster().face.ascent, each.cluster().face.descent)))
            .reduce(Rects.NONE, Rects::union);
    Extent all = Extent.NONE;
    try (NativeScope scope = new NativeScope()) {
      PathBuilder outlines = scope.keep(new PathBuilder());
      for (int i = 0; i < placed.size(); i++) {
        TextLayout.Placed each = placed.get(i);
        add(canvas, outlines, each, scope);
        if (i + 1 == placed.size() || !placed.get(i + 1).node().equals(each.node())) {
          all =
              all.and(
                  new ShapePainter(painter, each.node())
                      .draw(canvas, scope.keep(outlines.detach()), box));
        }
      }
    }
    return all.withInk(Rects.union(all.ink(), box));
  }

  /** A glyph in colour has no outline, and is drawn at once. */
  private static void add(
      Canvas canvas, PathBuilder outlines, TextLayout.Placed each, NativeScope scope) {
    FontFace face = each.cluster().face;
    for (GlyphCluster.Glyph glyph : each.cluster().glyphs) {
      Matrix33 matrix =
          each.matrix()
              .makeConcat(Matrix33.makeTranslate(glyph.x(), glyph.y()))
              .makeConcat(Matrix33.makeScale(each.cluster().spanStyle.size / FontFace.SIZE));
      Path outline = face.isForEmoji ? null : face.font.getPath(glyph.id());
      if (outline != null) {
        outlines.addPath(scope.keep(outline), matrix);
      } else if (face.hasColor && each.node().is(SvgProperty.VISIBILITY, "visible")) {
        int outside = canvas.save();
        ColorGlyphs.draw(canvas.concat(matrix), face, glyph.id(), scope.paint());
        canvas.restoreToCount(outside);
      }
    }
    FontFace first = each.cluster().spanStyle.first();
    // As Chromium places them.
    Map<String, Float> rules =
        Map.of(
            "underline",
            RULE / 2,
            "line-through",
            -(first.ascent + RULE) / 3,
            "overline",
            -first.ascent - RULE / 2);
    for (String word : Css.words(each.node().get(SvgProperty.TEXT_DECORATION))) {
      Float top = rules.get(word);
      if (top != null) {
        outlines.addPath(scope.keep(Path.makeRect(band(each, top, top + RULE))), each.matrix());
      }
    }
  }

  /** The width of a cluster, between two heights in ems. */
  private static Rect band(TextLayout.Placed each, float top, float bottom) {
    float size = each.cluster().spanStyle.size;
    return Rects.of(0, top * size, each.cluster().advance, (bottom - top) * size);
  }
}
