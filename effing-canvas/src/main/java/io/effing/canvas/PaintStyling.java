package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.style.BackgroundLayer;
import io.effing.canvas.internal.style.Checks;
import io.effing.canvas.internal.style.Colors;
import io.effing.canvas.internal.style.CssFilter;
import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.CssText;
import io.effing.canvas.internal.style.GradientParser;
import io.effing.canvas.internal.style.PastedShadow;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Shadow;
import io.effing.canvas.internal.style.Stroke;
import io.effing.canvas.internal.style.Style;
import io.effing.canvas.internal.style.Transform;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The styles that change how an {@link Element} looks. Each method returns a copy. Only borders
 * affect the layout. Opacity, transforms and filters act on the children too.
 */
public abstract class PaintStyling extends LayoutStyling {
  PaintStyling(Style style) {
    super(style);
  }

  /**
   * The colour beneath all other backgrounds; see {@link #color(String)} for its forms. It may also
   * be a CSS list of {@linkplain Gradient#parse gradients}, the front one first, which are added,
   * with or without a colour after them.
   */
  public final Element background(String color) {
    if (!color.contains("(") && !color.contains(":")) {
      return set(Property.BACKGROUND_COLOR, Colors.parse(color));
    }
    List<String> layers = CssText.list(color);
    Style all = style;
    for (int i = layers.size() - 1; i >= 0; i--) {
      String layer = layers.get(i);
      all =
          layer.contains("gradient(") || i < layers.size() - 1
              ? all.plus(
                  Property.BACKGROUNDS,
                  new BackgroundLayer.GradientFill(GradientParser.parse(layer)))
              : all.with(Property.BACKGROUND_COLOR, Colors.parse(layer));
    }
    return with(all);
  }

  /** Adds a gradient over the backgrounds so far. */
  public final Element background(Gradient gradient) {
    return add(
        Property.BACKGROUNDS,
        new BackgroundLayer.GradientFill(requireNonNull(gradient, "gradient").css));
  }

  /** Adds an image over the backgrounds so far, placed by {@link Element#fit}. */
  public final Element background(Image image) {
    return add(
        Property.BACKGROUNDS, new BackgroundLayer.Single(requireNonNull(image, "image").drawable));
  }

  /** Adds an image over the backgrounds so far, repeated at this size from the top left. */
  public final Element backgroundTiles(Image image, double width, double height) {
    return add(
        Property.BACKGROUNDS,
        new BackgroundLayer.Tiles(
            requireNonNull(image, "image").drawable,
            Checks.between("width", width, 1, 16_384),
            Checks.between("height", height, 1, 16_384)));
  }

  /** A solid border on all sides. */
  public final Element border(double width, String color) {
    return set(Property.BORDERS, Collections.nCopies(4, Stroke.of(width, color)));
  }

  /** A solid border on one side. */
  public final Element border(Side side, double width, String color) {
    return setSide(Property.BORDERS, side, Stroke.of(width, color));
  }

  /** Rounds the corners. A radius of over half the height makes a pill. */
  public final Element radius(double pixels) {
    return radius(Length.pixels(pixels));
  }

  /** Rounds the corners, where 50 percent makes an ellipse. */
  public final Element radius(Length radius) {
    return set(Property.RADII, Collections.nCopies(4, radius.css.asSize("radius")));
  }

  /** Rounds each corner by its own radius. */
  public final Element radius(
      double topLeft, double topRight, double bottomRight, double bottomLeft) {
    return set(
        Property.RADII,
        DoubleStream.of(topLeft, topRight, bottomRight, bottomLeft)
            .mapToObj(radius -> CssLength.pixels(radius).asSize("radius"))
            .toList());
  }

  /** Adds a shadow around the box, behind earlier shadows. */
  public final Element shadow(double x, double y, double blur, String color) {
    return shadow(x, y, blur, 0, color);
  }

  /** Adds a shadow that is {@code spread} larger than the box on each side. */
  public final Element shadow(double x, double y, double blur, double spread, String color) {
    return add(Property.SHADOWS, Shadow.of(x, y, blur, spread, color));
  }

  /**
   * Adds the shadows of a CSS {@code box-shadow}, such as {@code "0 8px 24px #0006, inset 0 1px
   * white"}.
   */
  public final Element shadow(String css) {
    Style all = style;
    for (PastedShadow each : PastedShadow.parse(css, style.get(Property.COLOR), true)) {
      all = all.plus(each.isInset() ? Property.INSET_SHADOWS : Property.SHADOWS, each.shadow());
    }
    return with(all);
  }

  /** Adds a shadow inside the border, over the backgrounds. */
  public final Element insetShadow(double x, double y, double blur, double spread, String color) {
    return add(Property.INSET_SHADOWS, Shadow.of(x, y, blur, spread, color));
  }

  /** From 0, invisible, to the default of 1. Values beyond, as some easings give, are clamped. */
  public final Element opacity(double opacity) {
    return set(Property.OPACITY, Math.max(0, Math.min(1, Checks.number("opacity", opacity))));
  }

  /** How the element mixes with what is beneath it. The default is {@link Blend#NORMAL}. */
  public final Element blend(Blend blend) {
    return set(Property.BLEND, blend);
  }

  /**
   * Moves the element, by fractions of a pixel too. Transforms combine as in a CSS list: {@code
   * translate(…).rotate(…)} moves it, then turns it where it stands.
   */
  public final Element translate(double x, double y) {
    return translate(Length.pixels(x), Length.pixels(y));
  }

  /** Moves the element by lengths that may be percentages of its own size. */
  public final Element translate(Length x, Length y) {
    return add(Property.TRANSFORMS, new Transform(1, 0, 0, 1, x.css, y.css));
  }

  /** Scales the element about its {@link #origin}. */
  public final Element scale(double times) {
    return scale(times, times);
  }

  /** Scales the width and the height apart. A negative factor mirrors. */
  public final Element scale(double x, double y) {
    return add(
        Property.TRANSFORMS,
        Transform.of(Checks.number("scale", x), 0, 0, Checks.number("scale", y)));
  }

  /** Turns the element clockwise about its {@link #origin}. */
  public final Element rotate(double degrees) {
    double angle = Math.toRadians(Checks.number("rotate", degrees));
    return add(
        Property.TRANSFORMS,
        Transform.of(Math.cos(angle), -Math.sin(angle), Math.sin(angle), Math.cos(angle)));
  }

  /** Slants the element along each axis, about its {@link #origin}. */
  public final Element skew(double xDegrees, double yDegrees) {
    double x = Math.tan(Math.toRadians(Checks.number("skew", xDegrees)));
    double y = Math.tan(Math.toRadians(Checks.number("skew", yDegrees)));
    return add(Property.TRANSFORMS, Transform.of(1, x, y, 1));
  }

  /** The point that transforms leave in place, from the top left. The default is the middle. */
  public final Element origin(Length x, Length y) {
    return set(Property.ORIGIN_X, x.css).set(Property.ORIGIN_Y, y.css);
  }

  /** Blurs by a standard deviation of up to 500 pixels. Filters act in the order of the calls. */
  public final Element blur(double pixels) {
    return add(Property.FILTERS, new CssFilter.Blur(Checks.blur(pixels)));
  }

  /** Blurs what is seen through the box, like frosted glass. */
  public final Element backdropBlur(double pixels) {
    return set(Property.BACKDROP_BLUR, Checks.blur(pixels));
  }

  /** Adds a shadow in the shape of what is drawn. Its blur is as that of {@link #shadow}. */
  public final Element dropShadow(double x, double y, double blur, String color) {
    return add(Property.FILTERS, new CssFilter.Drop(Shadow.of(x, y, blur, 0, color)));
  }

  /**
   * Adds the filters of a CSS {@code drop-shadow(…)}, or several. There, a blur spreads twice as
   * far as that of a box's shadow.
   */
  public final Element dropShadow(String css) {
    Style all = style;
    for (PastedShadow each : PastedShadow.parse(css, style.get(Property.COLOR), false)) {
      Shadow cast = each.shadow();
      all =
          all.plus(
              Property.FILTERS,
              new CssFilter.Drop(
                  new Shadow(cast.x(), cast.y(), 2 * cast.sigma(), 0, cast.color())));
    }
    return with(all);
  }

  /** Multiplies the colours: 0 is black, and 1 changes nothing. */
  public final Element brightness(double times) {
    return add(Property.FILTERS, CssFilter.Recolor.levels(Checks.size("brightness", times), 0));
  }

  /** Multiplies the contrast: 0 is flat grey, and 1 changes nothing. */
  public final Element contrast(double times) {
    float slope = Checks.size("contrast", times);
    return add(Property.FILTERS, CssFilter.Recolor.levels(slope, (1 - slope) / 2));
  }

  /** Multiplies the saturation: 0 is grey, and 1 changes nothing. */
  public final Element saturate(double times) {
    return add(Property.FILTERS, CssFilter.Recolor.saturation(Checks.size("saturate", times)));
  }

  /** Takes the colour out, by an amount from 0 to 1. */
  public final Element grayscale(double amount) {
    return saturate(1 - Checks.between("grayscale", amount, 0, 1));
  }

  /** Tints like an old photo, by an amount from 0 to 1. */
  public final Element sepia(double amount) {
    return add(Property.FILTERS, CssFilter.Recolor.sepia(Checks.between("sepia", amount, 0, 1)));
  }

  /** Makes a negative, by an amount from 0 to 1. */
  public final Element invert(double amount) {
    float part = Checks.between("invert", amount, 0, 1);
    return add(Property.FILTERS, CssFilter.Recolor.levels(1 - 2 * part, part));
  }

  /** Turns every hue around the colour wheel. */
  public final Element hueRotate(double degrees) {
    return add(Property.FILTERS, CssFilter.Recolor.hue(Checks.number("hueRotate", degrees)));
  }
}
