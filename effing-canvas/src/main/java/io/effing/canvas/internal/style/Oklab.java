package io.effing.canvas.internal.style;

import java.util.stream.DoubleStream;

/** Converts between sRGB and Oklab. The matrices are Björn Ottosson's. */
final class Oklab {
  private Oklab() {}

  /** Returns the lightness, a and b. */
  static double[] of(double[] srgb) {
    double[] c =
        DoubleStream.of(srgb)
            .map(x -> x <= 0.04045 ? x / 12.92 : Math.pow((x + 0.055) / 1.055, 2.4))
            .toArray();
    double l = Math.cbrt(0.4122214708 * c[0] + 0.5363325363 * c[1] + 0.0514459929 * c[2]);
    double m = Math.cbrt(0.2119034982 * c[0] + 0.6806995451 * c[1] + 0.1073969566 * c[2]);
    double s = Math.cbrt(0.0883024619 * c[0] + 0.2817188376 * c[1] + 0.6299787005 * c[2]);
    return new double[] {
      0.2104542553 * l + 0.7936177850 * m - 0.0040720468 * s,
      1.9779984951 * l - 2.4285922050 * m + 0.4505937099 * s,
      0.0259040371 * l + 0.7827717662 * m - 0.8086757660 * s
    };
  }

  /** What lies outside sRGB is not from 0 to 1. */
  static double[] toSrgb(double lightness, double a, double b) {
    double light = Math.max(0, Math.min(1, lightness));
    double l = Math.pow(light + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = Math.pow(light - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = Math.pow(light - 0.0894841775 * a - 1.2914855480 * b, 3);
    return DoubleStream.of(
            4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
            -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
            -0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s)
        .map(x -> x <= 0.0031308 ? 12.92 * x : 1.055 * Math.pow(x, 1 / 2.4) - 0.055)
        .toArray();
  }
}
