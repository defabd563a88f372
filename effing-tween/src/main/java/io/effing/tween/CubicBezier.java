package io.effing.tween;

/** A Bézier curve from (0, 0) to (1, 1), read as y for a given x. */
record CubicBezier(double x1, double y1, double x2, double y2) implements Easing {
  CubicBezier {
    if (!(x1 >= 0 && x1 <= 1 && x2 >= 0 && x2 <= 1)) {
      throw new IllegalArgumentException("x1 and x2 must be from 0 to 1, got " + x1 + " and " + x2);
    }
    if (!Double.isFinite(y1) || !Double.isFinite(y2)) {
      throw new IllegalArgumentException("y1 and y2 must be finite, got " + y1 + " and " + y2);
    }
  }

  @Override
  public double apply(double t) {
    if (!(t > 0 && t < 1)) {
      return Math.max(0, Math.min(1, t));
    }
    // x never falls along the curve, so halving finds it, also where the curve stands upright.
    double along = 0.5;
    for (double step = 0.25; step > 1e-15; step /= 2) {
      along += Math.signum(t - coordinate(along, x1, x2)) * step;
    }
    return coordinate(along, y1, y2);
  }

  private static double coordinate(double along, double first, double second) {
    double rest = 1 - along;
    return 3 * rest * along * (rest * first + along * second) + along * along * along;
  }
}
