package io.effing.canvas.internal.shape;

import io.effing.canvas.internal.markup.PathData;
import io.effing.canvas.internal.style.Checks;
import java.util.List;

/** Writes the outlines of shapes as SVG's path data. Angles are clockwise from the top. */
public final class Outlines {
  private final StringBuilder data = new StringBuilder();

  private Outlines() {}

  /** Returns it, unless it has a mistake. */
  public static String checked(String path) {
    String rest = new PathData(path).unread;
    if (!rest.isBlank()) {
      throw new IllegalArgumentException(
          "a path is SVG's path data, such as M0 0 L100 50, but this one is wrong from: "
              + rest.substring(0, Math.min(40, rest.length())));
    }
    return path;
  }

  public static String straight(double[] xs, double[] ys) {
    Outlines path = new Outlines();
    for (int i = 0; i < count(xs, ys); i++) {
      path.add(i == 0 ? 'M' : 'L', xs[i], ys[i]);
    }
    return path.data.toString();
  }

  /** Each coordinate moves one way between two points, so the curve invents no peak. */
  public static String smooth(double[] xs, double[] ys) {
    Outlines path = new Outlines();
    for (int i = 0; i < count(xs, ys); i++) {
      if (i == 0) {
        path.add('M', xs[0], ys[0]);
      } else {
        path.add(
            'C',
            xs[i - 1] + slope(xs, i - 1) / 3,
            ys[i - 1] + slope(ys, i - 1) / 3,
            xs[i] - slope(xs, i) / 3,
            ys[i] - slope(ys, i) / 3,
            xs[i],
            ys[i]);
      }
    }
    return path.data.toString();
  }

  /** Returns a line of points, closed along a height. */
  public static String closedAt(String path, double y) {
    List<PathData.Step> steps = new PathData(path).steps;
    return steps.isEmpty()
        ? path
        : path + new Outlines().add('V', y).add('H', steps.get(0).to().getX()).add('Z').data;
  }

  public static String arc(double x, double y, double radius, double from, double sweep) {
    Outlines path = new Outlines().around('M', x, y, radius, from, sweep);
    return (Math.abs(sweep) >= 360 ? path.add('Z') : path).data.toString();
  }

  public static String sector(
      double x, double y, double inner, double outer, double from, double sweep) {
    double turn = turn(sweep);
    return Math.abs(turn) == 360
        ? arc(x, y, outer, from, turn) + (inner == 0 ? "" : arc(x, y, inner, from, -turn))
        : new Outlines()
            .around('M', x, y, outer, from, turn)
            .around('L', x, y, inner, from + turn, -turn)
            .add('Z')
            .data
            .toString();
  }

  /** In two halves, since one command cannot go all the way round. */
  private Outlines around(
      char start, double x, double y, double radius, double from, double sweep) {
    Checks.size("radius", radius);
    for (int half = 0; half <= 2; half++) {
      double angle = Math.toRadians(Checks.number("degrees", from) + turn(sweep) * half / 2);
      if (half > 0) {
        add('A', radius, radius, 0).data.append(sweep > 0 ? " 0 1" : " 0 0");
      }
      add(half == 0 ? start : ' ', x + radius * Math.sin(angle), y - radius * Math.cos(angle));
    }
    return this;
  }

  private Outlines add(char command, double... numbers) {
    data.append(command);
    for (double number : numbers) {
      data.append(' ').append(Checks.number("a coordinate", number));
    }
    return this;
  }

  private static double turn(double sweep) {
    return Math.max(-360, Math.min(360, Checks.number("degrees", sweep)));
  }

  /** The harmonic mean of the steps on either side, or 0 at a peak. */
  private static double slope(double[] values, int i) {
    double before = i > 0 ? values[i] - values[i - 1] : values[1] - values[0];
    double after = i + 1 < values.length ? values[i + 1] - values[i] : before;
    return before * after > 0 ? 2 * before * after / (before + after) : 0;
  }

  private static int count(double[] xs, double[] ys) {
    if (xs.length != ys.length) {
      throw new IllegalArgumentException(
          "there must be as many xs as ys, got " + xs.length + " and " + ys.length);
    }
    return xs.length;
  }
}
