package io.effing.canvas;

import io.effing.canvas.internal.style.Checks;
import io.effing.canvas.internal.style.CssGradient;
import io.effing.canvas.internal.style.GradientParser;
import io.effing.canvas.internal.style.GradientShape;
import org.jspecify.annotations.Nullable;

/**
 * A gradient, as in CSS, for a background or for letters.
 *
 * <p>Each stop is a colour, which one or two percentages may follow: {@code "gold"}, {@code "#000a
 * 40%"}. Stops without one are spread evenly between their neighbours. Only a linear gradient takes
 * stops beyond 0 to 100.
 */
public final class Gradient {
  final CssGradient css;

  private Gradient(CssGradient css) {
    this.css = css;
  }

  /**
   * Reads a {@code linear-}, {@code radial-} or {@code conic-gradient(…)} of CSS, which may be
   * {@code repeating-}, and mixed {@code in oklab} or {@code oklch}. Lengths are in px, rem or
   * percent.
   *
   * @throws IllegalArgumentException that names what is not understood
   */
  public static Gradient parse(String css) {
    return new Gradient(GradientParser.parse(css));
  }

  /** Runs towards an angle: 0 is up, 90 is right and 180 is down. */
  public static Gradient linear(double degrees, String... stops) {
    return new Gradient(
        CssGradient.of(new GradientShape.Linear(Checks.number("degrees", degrees), false), stops));
  }

  /** Runs outwards from the centre, in an ellipse that reaches the farthest corner. */
  public static Gradient radial(String... stops) {
    return new Gradient(CssGradient.of(GradientShape.Radial.PLAIN, stops));
  }

  /** Runs clockwise around the centre, from an angle at which 0 is up. */
  public static Gradient conic(double fromDegrees, String... stops) {
    return new Gradient(
        CssGradient.of(
            new GradientShape.Conic(
                Checks.number("degrees", fromDegrees), GradientShape.Center.MIDDLE),
            stops));
  }

  /** Returns a radial or conic copy about another point. The default is the middle of the box. */
  public Gradient withCenter(Length x, Length y) {
    return new Gradient(css.with(css.shape().withCenter(new GradientShape.Center(x.css, y.css))));
  }

  /** Returns a radial copy that is a circle, or for a percentage an ellipse, of this radius. */
  public Gradient withRadius(Length radius) {
    return new Gradient(css.with(css.shape().withRadius(radius.css.asSize("radius"))));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gradient that && css.equals(that.css);
  }

  @Override
  public int hashCode() {
    return css.hashCode();
  }
}
