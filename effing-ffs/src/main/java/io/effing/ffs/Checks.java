package io.effing.ffs;

import java.time.Duration;

/** Checks the numbers that the builder and the options are given. */
final class Checks {
  private Checks() {}

  static Duration positive(String name, Duration duration) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(name + " must be above 0, got " + duration);
    }
    return duration;
  }

  static long positive(String name, long limit) {
    if (limit < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, got " + limit);
    }
    return limit;
  }

  static double fps(double fps) {
    if (!(fps > 0 && Double.isFinite(fps))) {
      throw new IllegalArgumentException("fps must be above 0, got " + fps);
    }
    return fps;
  }
}
