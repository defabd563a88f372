package io.effing.tween;

import java.util.List;

/**
 * Maps linear progress, from 0 to 1, to eased progress. The standard ones are the methods of {@link
 * Easings}, such as {@code Easings::easeOutQuad}. All that this module makes are thread-safe.
 */
@FunctionalInterface
public interface Easing {
  /** Returns the eased progress at {@code t}. It may overshoot 0 and 1. */
  double apply(double t);

  /**
   * Returns the method of {@link Easings} that has this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  static Easing named(String name) {
    Easing easing = Easings.BY_NAME.get(name);
    if (easing == null) {
      throw new IllegalArgumentException(
          "there is no easing \"" + name + "\"; there are " + String.join(", ", names()));
    }
    return easing;
  }

  /** Returns the names that {@link #named} knows. */
  static List<String> names() {
    return List.copyOf(Easings.BY_NAME.keySet());
  }

  /**
   * Returns the curve of CSS's {@code cubic-bezier(x1, y1, x2, y2)}. It gives 0 before 0 and 1
   * after 1.
   *
   * @throws IllegalArgumentException unless both x are from 0 to 1 and both y are finite
   */
  static Easing cubicBezier(double x1, double y1, double x2, double y2) {
    return new CubicBezier(x1, y1, x2, y2);
  }

  /**
   * Returns the path of a spring that is let go at 0 and comes to rest at 1, in exactly the time
   * from 0 to 1. It gives 0 before that and 1 after.
   *
   * @param bounce 0 arrives without overshooting; 0.3 is lively; it must be less than 1
   */
  static Easing spring(double bounce) {
    return new Spring(bounce);
  }
}
