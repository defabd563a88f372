package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.markup.ViewBox;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.FilterMode;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.GradientStyle;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Turns a fill or a stroke into a paint: a colour, a gradient or a pattern. */
final class Paints {
  private static final String[] GRADIENTS = {"linearGradient", "radialGradient"};

  private final ElementPainter painter;
  private final Drawing drawing;
  private final Rect box;
  private final NativeScope scope;

  Paints(ElementPainter painter, Rect box, NativeScope scope) {
    this.painter = painter;
    this.drawing = painter.drawing;
    this.box = box;
    this.scope = scope;
  }

  /** Returns nothing if nothing is painted. */
  Optional<Paint> of(SvgNode node, String value) {
    if (value.startsWith("context-")) {
      return context(node)
          .flatMap(
              outer ->
                  of(
                      outer,
                      outer.get(
                          value.equals("context-fill") ? SvgProperty.FILL : SvgProperty.STROKE)));
    }
    if (!value.regionMatches(true, 0, "url(", 0, 4)) {
      return value.equalsIgnoreCase("none")
          ? Optional.empty()
          : Optional.ofNullable(node.color(value)).map(color -> scope.paint().setColor(color));
    }
    List<String> words = Css.words(value);
    return Css.url(words.get(0))
        .flatMap(link -> drawing.find(node, link, "linearGradient", "radialGradient", "pattern"))
        .flatMap(
            server ->
                server.element.is("pattern")
                    ? pattern(Template.of(drawing, server, "pattern"))
                    : gradient(Template.of(drawing, server, GRADIENTS)))
        .map(shader -> scope.paint().setShader(scope.keep(shader)))
        .or(() -> words.size() > 1 ? of(node, words.get(1)) : Optional.empty());
  }

  /** Returns the use that copied an element, or the shape whose marker it is in. */
  private static Optional<SvgNode> context(SvgNode node) {
    for (SvgNode outer = node; outer != null; outer = outer.parent) {
      if (outer.marked != null) {
        return Optional.of(outer.marked);
      }
      if (outer.parent != null && outer.parent.element.is("use")) {
        return Optional.of(outer.parent);
      }
    }
    return Optional.empty();
  }

  private Optional<Shader> gradient(Template gradient) {
    SvgNode content = gradient.content();
    List<SvgNode> stops =
        content.element.children.stream()
            .filter(child -> child.is("stop"))
            .map(content::child)
            .toList();
    boolean isInFractions = gradient.isInFractions("gradientUnits");
    Matrix33 matrix =
        (isInFractions ? Transforms.onto(box) : Matrix33.IDENTITY)
            .makeConcat(gradient.transform("gradientTransform"));
    drawing.count(stops.size() / 16);
    if (stops.isEmpty() || Transforms.inverse(matrix).isEmpty()) {
      return Optional.empty();
    }
    int[] colors =
        stops.stream()
            .mapToInt(
                stop -> stop.color(SvgProperty.STOP_COLOR, stop.get(SvgProperty.STOP_OPACITY)))
            .toArray();
    float[] places = new float[colors.length];
    for (int i = 0; i < places.length; i++) {
      float offset =
          Objects.requireNonNullElse(
              Numbers.fraction(stops.get(i).element.attribute("offset")), 0f);
      places[i] = Math.min(1, Math.max(i == 0 ? 0 : places[i - 1], offset));
    }
    FilterTileMode spread =
        switch (gradient.attribute("spreadMethod")) {
          case "reflect" -> FilterTileMode.MIRROR;
          case "repeat" -> FilterTileMode.REPEAT;
          default -> FilterTileMode.CLAMP;
        };
    GradientStyle style = new GradientStyle(spread, false, matrix);
    SvgNode space = isInFractions ? content.inFractions() : content;
    float width = space.viewport.getWidth();
    float height = space.viewport.getHeight();
    if (gradient.chain().get(0).element.is("linearGradient")) {
      Point from = new Point(gradient.length("x1", width, 0), gradient.length("y1", height, 0));
      Point to = new Point(gradient.length("x2", width, 1), gradient.length("y2", height, 0));
      return Optional.of(
          from.equals(to)
              ? Shader.makeColor(colors[colors.length - 1])
              : Shader.makeLinearGradient(from, to, colors, places, style));
    }
    Point centre =
        new Point(gradient.length("cx", width, 0.5f), gradient.length("cy", height, 0.5f));
    Point focus =
        new Point(
            gradient.length("fx", width, centre.getX() / width),
            gradient.length("fy", height, centre.getY() / height));
    float radius = gradient.length("r", space.diagonal(), 0.5f);
    return Optional.of(
        radius > 0 && colors.length > 1
            ? Shader.makeTwoPointConicalGradient(
                focus,
                Math.max(0, gradient.length("fr", space.diagonal(), 0)),
                centre,
                radius,
                colors,
                places,
                style)
            : Shader.makeColor(colors[colors.length - 1]));
  }

  private Optional<Shader> pattern(Template pattern) {
    Rect tile = pattern.region("patternUnits", box, 0, 0);
    Matrix33 matrix =
        pattern
            .transform("patternTransform")
            .makeConcat(Matrix33.makeTranslate(tile.getLeft(), tile.getTop()));
    if (!Rects.hasArea(tile) || Transforms.inverse(matrix).isEmpty()) {
      return Optional.empty();
    }
    Rect size = Rect.makeWH(tile.getWidth(), tile.getHeight());
    Matrix33 inner =
        ViewBox.parse(pattern.attribute("viewBox"))
            .map(view -> ViewBox.fit(view, size, pattern.attribute("preserveAspectRatio")))
            .orElse(
                pattern.attribute("patternContentUnits").equals("objectBoundingBox")
                    ? Matrix33.makeScale(box.getWidth(), box.getHeight())
                    : Matrix33.IDENTITY);
    SvgNode content = pattern.content();
    return drawing
        .enter(
            content.element,
            () ->
                drawing.record(
                    canvas ->
                        Drawing.under(canvas, inner, () -> painter.drawChildren(canvas, content))))
        .map(
            drawn ->
                drawn
                    .picture()
                    .makeShader(
                        FilterTileMode.REPEAT,
                        FilterTileMode.REPEAT,
                        FilterMode.LINEAR,
                        matrix,
                        size));
  }
}
