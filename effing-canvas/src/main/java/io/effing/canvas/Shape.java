package io.effing.canvas;

import io.effing.canvas.internal.shape.Ink;
import io.effing.canvas.internal.shape.Outlines;
import io.effing.canvas.internal.shape.Pen;
import io.effing.canvas.internal.shape.StyledShape;
import java.util.Optional;

/**
 * A line, an arc or any path, for an {@link Element#drawing}.
 *
 * <pre>{@code
 * Shape ring = Shape.circle(120, 120, 100);
 * Element gauge = Element.drawing(240, 240,
 *     ring.stroke(24, "#0001"), ring.stroke(24, "tomato").rounded().drawn(0.7));
 * }</pre>
 *
 * <p>Shapes are immutable: each method returns a copy. One with neither a fill nor a stroke is
 * stroked 2 pixels wide, in the element's {@code color}. Angles are in degrees, clockwise from the
 * top. A gradient spans the whole drawing.
 */
public final class Shape {
  final StyledShape styled;

  private Shape(String outline, Optional<Ink> fill, Pen pen) {
    styled = new StyledShape(outline, fill, pen);
  }

  /**
   * The outline that SVG's path data describes, such as {@code "M0 50 L40 90 L120 0"}.
   *
   * @throws IllegalArgumentException that quotes its first mistake
   */
  public static Shape path(String data) {
    return of(Outlines.checked(data));
  }

  /** A straight line. */
  public static Shape line(double fromX, double fromY, double toX, double toY) {
    return lines(new double[] {fromX, toX}, new double[] {fromY, toY});
  }

  /** Straight lines through points. */
  public static Shape lines(double[] xs, double[] ys) {
    return of(Outlines.straight(xs, ys));
  }

  /** A smooth curve through points, which has no peak or dip that they do not have. */
  public static Shape curve(double[] xs, double[] ys) {
    return of(Outlines.smooth(xs, ys));
  }

  /** A circle, which starts at its top. Stroked, it is a ring. */
  public static Shape circle(double x, double y, double radius) {
    return arc(x, y, radius, 0, 360);
  }

  /** A part of a circle, which goes back if {@code sweep} is negative. */
  public static Shape arc(double x, double y, double radius, double from, double sweep) {
    return of(Outlines.arc(x, y, radius, from, sweep));
  }

  /** The area between two arcs: a slice of a ring, or of a pie if {@code inner} is 0. */
  public static Shape sector(
      double x, double y, double inner, double outer, double from, double sweep) {
    return of(Outlines.sector(x, y, inner, outer, from, sweep));
  }

  /** Closes a line along a height, which gives the area under a chart's line. */
  public Shape closedAt(double y) {
    return new Shape(Outlines.closedAt(styled.outline(), y), styled.fill(), styled.pen());
  }

  /** Fills it with a {@linkplain TextStyling#color(String) colour}. */
  public Shape fill(String color) {
    return new Shape(styled.outline(), Optional.of(Ink.of(color)), styled.pen());
  }

  /** Fills it with a gradient. */
  public Shape fill(Gradient gradient) {
    return new Shape(styled.outline(), Optional.of(Ink.of(gradient.css)), styled.pen());
  }

  /** Strokes it, over its fill, with half the width on either side. */
  public Shape stroke(double width, String color) {
    return with(styled.pen().with(Ink.of(color), width));
  }

  /** Strokes it with a gradient. */
  public Shape stroke(double width, Gradient gradient) {
    return with(styled.pen().with(Ink.of(gradient.css), width));
  }

  /**
   * Breaks the stroke into lengths that are on and off in turn. {@link #rounded}, a dash of 0 is a
   * dot.
   */
  public Shape dashes(double... lengths) {
    return with(styled.pen().withDashes(lengths));
  }

  /** Rounds the ends and the corners of the stroke, which are otherwise flat and sharp. */
  public Shape rounded() {
    return with(styled.pen().rounded());
  }

  /**
   * Strokes only this fraction of its length. Values beyond 0 and 1, as some easings give, are
   * clamped.
   */
  public Shape drawn(double fraction) {
    return drawn(0, fraction);
  }

  /** Strokes only what lies between two fractions of its length. The fill stays whole. */
  public Shape drawn(double from, double to) {
    return with(styled.pen().withPart(from, to));
  }

  private Shape with(Pen pen) {
    return new Shape(styled.outline(), styled.fill(), pen);
  }

  private static Shape of(String outline) {
    return new Shape(outline, Optional.empty(), Pen.PLAIN);
  }
}
