package io.effing.canvas.internal.style;

import java.math.BigDecimal;

/** Checks the numbers in styles, and narrows them to the floats that Skia and Yoga take. */
public final class Checks {
  /** Far beyond any frame, and far within what a float can add up. */
  private static final double LARGEST = 1e9;

  private Checks() {}

  public static float number(String name, double value) {
    return between(name, value, -LARGEST, LARGEST);
  }

  public static float size(String name, double value) {
    return between(name, value, 0, LARGEST);
  }

  public static float fontSize(double value) {
    return between("a font size", value, 0, 10_000);
  }

  public static float blur(double value) {
    return between("blur", value, 0, 500);
  }

  public static float between(String name, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(
          name + " must be from " + plain(least) + " to " + plain(most) + ", got " + plain(value));
    }
    return (float) value;
  }

  private static String plain(double value) {
    return Math.abs(value) <= LARGEST
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
