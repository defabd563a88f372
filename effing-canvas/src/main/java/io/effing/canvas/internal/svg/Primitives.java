package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.markup.Numbers;
import io.effing.canvas.internal.markup.SvgElement;
import io.effing.canvas.internal.markup.SvgNode;
import io.effing.canvas.internal.markup.SvgProperty;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.BlendMode;
import io.github.humbleui.skija.ColorChannel;
import io.github.humbleui.skija.FilterTileMode;
import io.github.humbleui.skija.ImageFilter;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.types.IPoint;
import io.github.humbleui.types.Point;
import io.github.humbleui.types.Rect;

/**
 * Makes Skia's filter for one primitive. One with a mistake in it passes its input on, or nothing,
 * as in browsers.
 */
final class Primitives {
  private static final int MOST_OCTAVES = 9;
  private static final int MOST_WEIGHTS = 256;

  private final ElementPainter painter;
  private final NativeScope scope;
  private final FilterSteps.Step step;
  private final SvgNode node;
  private final SvgElement element;

  Primitives(ElementPainter painter, FilterSteps.Step step) {
    this.painter = painter;
    this.step = step;
    scope = painter.drawing.scope;
    node = step.node;
    element = node.element;
  }

  ImageFilter make() {
    ImageFilter in = step.input(element, "in");
    return scope.keep(
        switch (element.tag) {
          case "feBlend" ->
              ImageFilter.makeBlend(Effects.blendMode(element.attribute("mode")), second(), in);
          case "feColorMatrix" ->
              ImageFilter.makeColorFilter(scope.keep(FilterColors.matrix(node)), in);
          case "feComponentTransfer" ->
              ImageFilter.makeColorFilter(scope.keep(FilterColors.transfer(node)), in);
          case "feComposite" -> composite(in);
          case "feConvolveMatrix" -> convolution(in);
          case "feDiffuseLighting", "feSpecularLighting" -> Lighting.of(step, in);
          case "feDisplacementMap" ->
              ImageFilter.makeDisplacementMap(
                  channel("xChannelSelector"),
                  channel("yChannelSelector"),
                  step.scaled(node.number("scale", 0), 0).getX(),
                  second(),
                  in);
          case "feDropShadow" -> shadow(in);
          case "feFlood" -> ImageFilter.makeShader(scope.keep(Shader.makeColor(floodColor())));
          case "feGaussianBlur" -> blur(in);
          case "feImage" -> image();
          case "feMerge" -> merge();
          case "feMorphology" -> morphology(in);
          case "feOffset" -> ImageFilter.makeOffset(offset(0).getX(), offset(0).getY(), in);
          case "feTile" -> ImageFilter.makeTile(step.inputRegion(), step.region, in);
          case "feTurbulence" -> turbulence();
          default -> {
            painter.drawing.undrawn.add("its " + element.tag);
            yield same(in);
          }
        });
  }

  private ImageFilter second() {
    return step.input(element, "in2");
  }

  private static ImageFilter same(ImageFilter in) {
    return ImageFilter.makeOffset(0, 0, in);
  }

  private int floodColor() {
    return node.color(SvgProperty.FLOOD_COLOR, node.get(SvgProperty.FLOOD_OPACITY));
  }

  private Point offset(float otherwise) {
    return step.scaled(node.number("dx", otherwise), node.number("dy", otherwise));
  }

  /** Returns an attribute of one number for both directions, or one for each. */
  private Point pair(String name, float otherwise) {
    float[] n = Numbers.all(element.attribute(name));
    return n.length == 1 || n.length == 2
        ? new Point(n[0], n[n.length - 1])
        : new Point(otherwise, otherwise);
  }

  /** As {@link #pair}, in the user's units. Both are 0 if either is negative. */
  private Point radii(String name, float otherwise) {
    Point given = pair(name, otherwise);
    return given.getX() < 0 || given.getY() < 0
        ? Point.ZERO
        : step.scaled(given.getX(), given.getY());
  }

  private ColorChannel channel(String name) {
    return element.attribute(name).matches("[RGB]")
        ? ColorChannel.valueOf(element.attribute(name))
        : ColorChannel.A;
  }

  private ImageFilter composite(ImageFilter in) {
    String operator = element.attribute("operator");
    if (operator.equals("arithmetic")) {
      return ImageFilter.makeArithmetic(
          node.number("k1", 0),
          node.number("k2", 0),
          node.number("k3", 0),
          node.number("k4", 0),
          true,
          second(),
          in);
    }
    BlendMode mode =
        switch (operator) {
          case "in" -> BlendMode.SRC_IN;
          case "out" -> BlendMode.SRC_OUT;
          case "atop" -> BlendMode.SRC_ATOP;
          case "xor" -> BlendMode.XOR;
          case "lighter" -> BlendMode.PLUS;
          default -> BlendMode.SRC_OVER;
        };
    return ImageFilter.makeBlend(mode, second(), in);
  }

  private ImageFilter convolution(ImageFilter in) {
    int width = (int) pair("order", 3).getX();
    int height = (int) pair("order", 3).getY();
    float[] given = Numbers.all(element.attribute("kernelMatrix"));
    int x = (int) node.number("targetX", width >> 1);
    int y = (int) node.number("targetY", height >> 1);
    if (given.length != (long) width * height
        || given.length > MOST_WEIGHTS
        || x < 0
        || x >= width
        || y < 0
        || y >= height) {
      return ImageFilter.makeEmpty();
    }
    float[] turned = new float[given.length];
    float sum = 0;
    for (int i = 0; i < turned.length; i++) {
      turned[i] = given[given.length - 1 - i];
      sum += given[i];
    }
    float divisor = node.number("divisor", 0);
    FilterTileMode edges =
        switch (element.attribute("edgeMode")) {
          case "none" -> FilterTileMode.DECAL;
          case "wrap" -> FilterTileMode.REPEAT;
          default -> FilterTileMode.CLAMP;
        };
    return ImageFilter.makeMatrixConvolution(
        width,
        height,
        turned,
        1 / (divisor != 0 ? divisor : Math.abs(sum) > 1e-6 ? sum : 1),
        255 * node.number("bias", 0),
        x,
        y,
        edges,
        !element.attribute("preserveAlpha").equals("true"),
        in,
        step.region);
  }

  private ImageFilter shadow(ImageFilter in) {
    Point sigma = radii("stdDeviation", 2);
    return ImageFilter.makeDropShadow(
        offset(2).getX(),
        offset(2).getY(),
        sigma.getX(),
        sigma.getY(),
        step.converted(floodColor()),
        in);
  }

  private ImageFilter blur(ImageFilter in) {
    Point sigma = radii("stdDeviation", 0);
    return sigma.equals(Point.ZERO)
        ? same(in)
        : ImageFilter.makeBlur(sigma.getX(), sigma.getY(), FilterTileMode.DECAL, in, (Rect) null);
  }

  private ImageFilter morphology(ImageFilter in) {
    Point radii = radii("radius", 0);
    return radii.equals(Point.ZERO)
        ? same(in)
        : element.attribute("operator").equals("dilate")
            ? ImageFilter.makeDilate(radii.getX(), radii.getY(), in)
            : ImageFilter.makeErode(radii.getX(), radii.getY(), in);
  }

  private ImageFilter merge() {
    ImageFilter[] all =
        element.children.stream()
            .filter(child -> child.is("feMergeNode"))
            .map(child -> step.input(child, "in"))
            .toArray(ImageFilter[]::new);
    return all.length == 0 ? ImageFilter.makeEmpty() : ImageFilter.makeMerge(all);
  }

  private ImageFilter image() {
    String link = element.attribute("href");
    Rect box = step.region;
    Recording drawn =
        painter.drawing.record(
            canvas -> {
              if (link.startsWith("#")) {
                canvas.translate(
                    element.has("x") ? box.getLeft() : 0, element.has("y") ? box.getTop() : 0);
                painter
                    .drawing
                    .find(link)
                    .ifPresent(shown -> painter.draw(canvas, node.definition(shown)));
              } else if (!link.isEmpty() && Rects.hasArea(box)) {
                new ImagePainter(painter.drawing, node).draw(canvas, box);
              }
              return Extent.NONE;
            });
    return ImageFilter.makePicture(drawn.picture(), box);
  }

  private ImageFilter turbulence() {
    Point frequency = pair("baseFrequency", 0);
    int octaves = (int) Math.min(MOST_OCTAVES, node.number("numOctaves", 1));
    if (frequency.getX() < 0 || frequency.getY() < 0 || octaves < 0) {
      return ImageFilter.makeEmpty();
    }
    float seed = node.number("seed", 0);
    IPoint tile =
        element.attribute("stitchTiles").equals("stitch")
            ? new IPoint((int) step.region.getWidth(), (int) step.region.getHeight())
            : new IPoint(0, 0);
    return ImageFilter.makeShader(
        scope.keep(
            element.attribute("type").equals("fractalNoise")
                ? Shader.makeFractalNoise(frequency.getX(), frequency.getY(), octaves, seed, tile)
                : Shader.makeTurbulence(frequency.getX(), frequency.getY(), octaves, seed, tile)));
  }
}
