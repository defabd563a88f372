package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.markup.Transforms;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.Color4f;
import io.github.humbleui.skija.ColorFilter;
import io.github.humbleui.skija.ColorSpace;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The primitives of one filter element: what each takes in, in which colours, and where it is cut
 * off.
 */
final class FilterSteps {
  /** A primitive costs as much as this many shapes. */
  private static final int COST = 20;

  private record Result(ImageFilter filter, Rect region, boolean isLinear) {}

  private final ElementPainter painter;
  private final NativeScope scope;
  private final Template filter;
  private final Rect region;

  /** Maps the lengths of primitives to the user's units. */
  private final Matrix33 units;

  private final Result source;
  private final Map<String, Result> named = new HashMap<>();
  private Result last;

  /** The input is null for the element itself. */
  FilterSteps(
      ElementPainter painter, Template filter, Rect box, Rect region, @Nullable ImageFilter input) {
    this.painter = painter;
    this.filter = filter;
    this.region = region;
    scope = painter.drawing.scope;
    units =
        filter.attribute("primitiveUnits").equals("objectBoundingBox")
            ? Transforms.onto(box)
            : Matrix33.IDENTITY;
    source = new Result(scope.keep(ImageFilter.makeCrop(region, input)), region, false);
    last = source;
  }

  /** A filter with no primitives leaves nothing. */
  ImageFilter result() {
    SvgNode content = filter.content();
    List<SvgElement> primitives =
        content.element.children.stream().filter(child -> child.tag.startsWith("fe")).toList();
    painter.drawing.count(COST * primitives.size());
    for (SvgElement primitive : primitives) {
      Step step = new Step(content.child(primitive));
      ImageFilter made = new Primitives(painter, step).make();
      last =
          new Result(
              scope.keep(ImageFilter.makeCrop(step.kept(), made)), step.region, step.isLinear);
      named.put(primitive.attribute("result"), last);
    }
    return primitives.isEmpty() ? scope.keep(ImageFilter.makeEmpty()) : in(last, false);
  }

  private Result input(String name) {
    if (name.matches("Background(Image|Alpha)|(Fill|Stroke)Paint")) {
      painter.drawing.undrawn.add("the filter input " + name);
    }
    return switch (name) {
      case "" -> last;
      case "SourceGraphic" -> source;
      case "SourceAlpha" ->
          new Result(
              recolored(
                  scope.keep(ColorFilter.makeBlend(0xff000000, BlendMode.SRC_IN)), source.filter()),
              region,
              false);
      default -> named.getOrDefault(name, last);
    };
  }

  private ImageFilter in(Result result, boolean isLinear) {
    return result.isLinear() == isLinear
        ? result.filter()
        : recolored(
            isLinear ? ColorFilter.getSRGBToLinearGamma() : ColorFilter.getLinearToSRGBGamma(),
            result.filter());
  }

  private ImageFilter recolored(ColorFilter colors, ImageFilter input) {
    return scope.keep(ImageFilter.makeColorFilter(colors, input));
  }

  /** One primitive, with what it needs to know of the others. */
  final class Step {
    final SvgNode node;
    final Rect region;
    final boolean isLinear;

    private Step(SvgNode node) {
      this.node = node;
      SvgElement element = node.element;
      isLinear =
          element.is("feOffset", "feTile")
              ? FilterSteps.this.input(element.attribute("in")).isLinear()
              : !element.is("feFlood", "feImage")
                  && node.is(SvgProperty.FILTER_INTERPOLATION, "linearrgb");
      Rect whole =
          inputNames()
              .map(name -> FilterSteps.this.input(name).region())
              .reduce(Rects::union)
              .orElse(FilterSteps.this.region);
      Rect unset = Rects.map(Transforms.inverse(units).orElse(Matrix33.IDENTITY), whole);
      SvgNode space = units.equals(Matrix33.IDENTITY) ? node : node.inFractions();
      region =
          Rects.map(
              units,
              Rects.of(
                  space.across("x", unset.getLeft()),
                  space.down("y", unset.getTop()),
                  space.across("width", unset.getWidth()),
                  space.down("height", unset.getHeight())));
    }

    /** Returns the input that an attribute names, in this step's colours. */
    ImageFilter input(SvgElement element, String attribute) {
      return in(FilterSteps.this.input(element.attribute(attribute)), isLinear);
    }

    Rect inputRegion() {
      return FilterSteps.this.input(node.element.attribute("in")).region();
    }

    /** Returns lengths across and down in the user's units. */
    Point scaled(float x, float y) {
      return new Point(x * units.getMat()[0], y * units.getMat()[4]);
    }

    Point placed(float x, float y) {
      return scaled(x, y).offset(units.getMat()[2], units.getMat()[5]);
    }

    /** Returns a colour in this step's colours. */
    int converted(int color) {
      return isLinear
          ? ColorSpace.getSRGB()
              .convert(ColorSpace.getSRGBLinear(), new Color4f(color))
              .withA((color >>> 24) / 255f)
              .toColor()
          : color;
    }

    private Rect kept() {
      return Objects.requireNonNullElse(region.intersect(FilterSteps.this.region), Rects.NONE);
    }

    /** Names the inputs whose regions together are its own, unless it says otherwise. */
    private Stream<String> inputNames() {
      SvgElement element = node.element;
      return switch (element.tag) {
        case "feFlood", "feImage", "feTurbulence", "feTile" -> Stream.empty();
        case "feMerge" -> element.children.stream().map(child -> child.attribute("in"));
        case "feBlend", "feComposite", "feDisplacementMap" ->
            Stream.of(element.attribute("in"), element.attribute("in2"));
        default -> Stream.of(element.attribute("in"));
      };
    }
  }
}
