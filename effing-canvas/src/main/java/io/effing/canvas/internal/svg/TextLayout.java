package io.effing.canvas.internal.svg;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.markup.PathData;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.effing.canvas.internal.text.GlyphCluster;
import io.effing.canvas.internal.text.ShapedText;
import io.effing.canvas.internal.text.StyledText;
import io.effing.canvas.internal.text.TextLine;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathMeasure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Shapes the text of an SVG with the canvas's own fonts, and gives each cluster its place. */
final class TextLayout {
  /** A cluster, with the map from the left of its baseline to the user's units. */
  record Placed(GlyphCluster cluster, SvgNode node, Matrix33 matrix) {}

  /** A cluster on a straight line, before its chunk is anchored. */
  private record Lined(GlyphCluster cluster, Letters.Letter letter, float x, float y) {}

  final List<Placed> placed = new ArrayList<>();

  private final Drawing drawing;
  private float x;
  private float y;

  TextLayout(Drawing drawing, SvgNode text) {
    this.drawing = drawing;
    if (text.get(SvgProperty.WRITING_MODE).matches("tb.*|vertical.*|sideways.*")) {
      drawing.undrawn.add("vertical writing");
    }
    SvgNode path = null;
    for (List<Letters.Letter> chunk : new Letters(text).chunks()) {
      drawing.count(chunk.size());
      Letters.Letter first = chunk.get(0);
      boolean startsPath = first.path != null && !first.path.equals(path);
      path = first.path;
      x = startsPath ? 0 : or(first.x, x);
      y = startsPath ? 0 : path != null ? y : or(first.y, y);
      add(chunk);
    }
  }

  private void add(List<Letters.Letter> chunk) {
    Letters.Letter first = chunk.get(0);
    float start = x + or(first.dx, 0);
    List<Lined> line = setInLine(chunk);
    float natural = x - start;
    SvgNode measured = measured(first.node);
    float width = measured.across("textLength", natural);
    boolean stretches =
        measured.element.attribute("lengthAdjust").equals("spacingAndGlyphs") && natural > 0;
    float stretch = stretches ? width / natural : 1;
    float gap = stretches ? 0 : (width - natural) / Math.max(1, line.size() - 1);
    float share =
        first.node.is(SvgProperty.TEXT_ANCHOR, "middle")
            ? 0.5f
            : first.node.is(SvgProperty.TEXT_ANCHOR, "end")
                    == first.node.is(SvgProperty.DIRECTION, "ltr")
                ? 1
                : 0;
    x = start + width * (1 - share);
    Optional<PathMeasure> route = Optional.ofNullable(first.path).map(this::route);
    for (int i = 0; i < line.size(); i++) {
      Lined set = line.get(i);
      float left = start - share * width + (set.x() - start) * stretch + i * gap;
      Matrix33 own =
          Matrix33.makeRotate(or(set.letter().turn, 0)).makeConcat(Matrix33.makeScale(stretch, 1));
      Optional<Matrix33> place =
          route.isEmpty()
              ? Optional.of(Matrix33.makeTranslate(left, set.y()))
              : along(route.get(), set, left);
      place.ifPresent(
          matrix ->
              placed.add(new Placed(set.cluster(), set.letter().node, matrix.makeConcat(own))));
    }
  }

  /** Moves the pen over a chunk. */
  private List<Lined> setInLine(List<Letters.Letter> chunk) {
    List<StyledText> spans = new ArrayList<>();
    List<Letters.Letter> byChar = new ArrayList<>();
    for (int start = 0, end = 1; start < chunk.size(); end++) {
      if (end == chunk.size() || !chunk.get(end).node.equals(chunk.get(start).node)) {
        spans.add(
            new StyledText(
                chunk.subList(start, end).stream()
                    .map(letter -> letter.text)
                    .collect(Collectors.joining()),
                style(chunk.get(start).node)));
        start = end;
      }
    }
    chunk.forEach(letter -> byChar.addAll(Collections.nCopies(letter.text.length(), letter)));
    ShapedText shaped =
        new ShapedText(
            spans,
            spans
                .get(0)
                .style()
                .with(Property.RIGHT_TO_LEFT, chunk.get(0).node.is(SvgProperty.DIRECTION, "rtl")),
            drawing.assets.fonts);
    drawing.faces.addAll(shaped.faces());
    drawing.missingCharacters.addAll(shaped.missing());
    TextLine unbroken = shaped.unbroken();
    Map<GlyphCluster, Letters.Letter> letters = new HashMap<>();
    int at = 0;
    for (GlyphCluster cluster : unbroken.clusters()) {
      letters.put(cluster, byChar.get(at));
      at += cluster.length();
    }
    List<Lined> line = new ArrayList<>();
    for (GlyphCluster cluster : unbroken.leftToRight()) {
      Letters.Letter letter = requireNonNull(letters.get(cluster));
      x += or(letter.dx, 0);
      y += or(letter.dy, 0);
      line.add(new Lined(cluster, letter, x, y + drop(letter.node, cluster.spanStyle.first())));
      x += cluster.advance + (cluster.isSpace() ? letter.node.get(SvgProperty.WORD_SPACING) : 0);
    }
    return line;
  }

  private Style style(SvgNode node) {
    List<String> families = node.get(SvgProperty.FONT_FAMILY);
    if (!drawing.assets.fonts.hasAny(families)) {
      drawing.undrawn.add("the font " + families.get(0) + ", which is not installed or embedded");
    }
    return Style.EMPTY
        .with(Property.FONT_FAMILIES, families)
        .with(Property.FONT_SIZE, node.get(SvgProperty.FONT_SIZE))
        .with(Property.FONT_WEIGHT, node.get(SvgProperty.FONT_WEIGHT))
        .with(Property.ITALIC, !node.is(SvgProperty.FONT_STYLE, "normal"))
        .with(Property.LETTER_SPACING, node.get(SvgProperty.LETTER_SPACING))
        .with(
            Property.FONT_FEATURES,
            node.is(SvgProperty.FONT_VARIANT, "small-caps") ? List.of("smcp") : List.of());
  }

  /** Returns the nearest element that has a textLength, or else the text. */
  private static SvgNode measured(SvgNode node) {
    return node.element.has("textLength") || node.element.is("text")
        ? node
        : measured(requireNonNull(node.parent));
  }

  /** Returns how far below the pen the baseline lies. */
  private static float drop(SvgNode node, FontFace face) {
    String baseline =
        node.get(
            node.get(SvgProperty.ALIGNMENT_BASELINE).matches("auto|baseline")
                ? SvgProperty.DOMINANT_BASELINE
                : SvgProperty.ALIGNMENT_BASELINE);
    float ems =
        switch (baseline) {
          case "middle" -> face.xHeight / 2;
          case "central" -> (face.ascent - face.descent) / 2;
          case "hanging" -> 0.8f * face.ascent;
          case "mathematical" -> face.ascent / 2;
          case "text-before-edge", "before-edge", "text-top" -> face.ascent;
          case "text-after-edge", "after-edge", "text-bottom", "ideographic" -> -face.descent;
          default -> 0;
        };
    float drop = ems * node.get(SvgProperty.FONT_SIZE);
    for (SvgNode span = node; !span.element.is("text"); span = requireNonNull(span.parent)) {
      float size = span.get(SvgProperty.FONT_SIZE);
      drop -=
          switch (span.get(SvgProperty.BASELINE_SHIFT)) {
            case "super" -> size * (face.ascent + face.descent) / 2;
            case "sub" -> -size * (face.ascent + face.descent) / 2;
            default ->
                Objects.requireNonNullElse(
                    span.length(span.get(SvgProperty.BASELINE_SHIFT), size), 0f);
          };
    }
    return drop;
  }

  private PathMeasure route(SvgNode textPath) {
    NativeScope scope = drawing.scope;
    Path path =
        drawing
            .find(textPath.element.attribute("href"))
            .filter(ElementPainter::isShape)
            .map(textPath::definition)
            .map(
                shape ->
                    scope
                        .keep(Shapes.outline(shape))
                        .makeTransform(ElementPainter.transform(shape, Rects.NONE)))
            .orElseGet(() -> new PathData(textPath.element.attribute("path")).toPath());
    return scope.keep(new PathMeasure(scope.keep(path), false, 16));
  }

  /** A cluster stands on the path with its middle, and is left out if that is beyond an end. */
  private static Optional<Matrix33> along(PathMeasure route, Lined set, float left) {
    SvgNode textPath = requireNonNull(set.letter().path);
    float half = set.cluster().advance / 2;
    float middle =
        left
            + half
            + Objects.requireNonNullElse(
                textPath.length(textPath.element.attribute("startOffset"), route.getLength()), 0f);
    return Optional.ofNullable(
            middle < 0 || middle > route.getLength() ? null : route.getMatrix(middle, true, true))
        .map(matrix -> matrix.makeConcat(Matrix33.makeTranslate(-half, set.y())));
  }

  private static float or(float value, float otherwise) {
    return Float.isNaN(value) ? otherwise : value;
  }
}
