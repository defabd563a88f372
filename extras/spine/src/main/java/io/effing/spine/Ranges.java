package io.effing.spine;

import io.effing.media.internal.work.Wording;
import java.math.BigDecimal;

/** Checks the numbers that users give. */
final class Ranges {
  /** Ten hours. */
  static final double MOST_SECONDS = 36_000;

  private Ranges() {}

  static double check(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name
              + " must be from "
              + Wording.number(least)
              + " to "
              + Wording.number(most)
              + ", got "
              + (Double.isFinite(value)
                  ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                  : value));
    }
    return value;
  }

  static double seconds(String name, double value) {
    return check(name, value, 0, MOST_SECONDS);
  }
}
