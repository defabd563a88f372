package io.effing.media.internal.sound;

import java.util.stream.IntStream;

/** Tells how strong each band of frequencies is in a moment of sound. */
public final class Spectrum {
  /** The samples that it looks at: 85 ms, which tells frequencies 12 Hz apart. */
  public static final int WINDOW = 4096;

  private static final double LOWEST_HERTZ = 60;
  private static final double HIGHEST_HERTZ = 12_000;
  private static final double RANGE_DECIBELS = 60;

  private Spectrum() {}

  /** Returns for each band, from 0 to 1, where its strongest tone lies from -60 to 0 dBFS. */
  public static double[] of(double[] samples, int bands) {
    double[] real = new double[WINDOW];
    double[] imaginary = new double[WINDOW];
    int shift = Integer.numberOfLeadingZeros(WINDOW - 1);
    for (int i = 0; i < WINDOW; i++) { // under a Hann window, in the order that the transform wants
      real[Integer.reverse(i) >>> shift] =
          samples[i] * (1 - Math.cos(2 * Math.PI * i / WINDOW)) * 2 / WINDOW;
    }
    transform(real, imaginary);
    double[] levels = new double[bands];
    for (int band = 0; band < bands; band++) {
      int first = bin(band, bands);
      double peak =
          IntStream.range(first, Math.max(first + 1, bin(band + 1, bands)))
              .mapToDouble(bin -> Math.hypot(real[bin], imaginary[bin]))
              .max()
              .orElseThrow();
      levels[band] = Math.max(0, Math.min(1, 1 + 20 * Math.log10(peak) / RANGE_DECIBELS));
    }
    return levels;
  }

  private static int bin(int band, int bands) {
    return (int)
        Math.round(
            LOWEST_HERTZ
                * Math.pow(HIGHEST_HERTZ / LOWEST_HERTZ, (double) band / bands)
                * WINDOW
                / DecodedSound.RATE);
  }

  /** The fast Fourier transform, in place, of values in the order of their reversed bits. */
  private static void transform(double[] real, double[] imaginary) {
    for (int half = 1; half < WINDOW; half *= 2) {
      for (int k = 0; k < half; k++) {
        double cosine = Math.cos(Math.PI * k / half);
        double sine = -Math.sin(Math.PI * k / half);
        for (int even = k; even < WINDOW; even += 2 * half) {
          int odd = even + half;
          double turnedReal = real[odd] * cosine - imaginary[odd] * sine;
          double turnedImaginary = real[odd] * sine + imaginary[odd] * cosine;
          real[odd] = real[even] - turnedReal;
          imaginary[odd] = imaginary[even] - turnedImaginary;
          real[even] += turnedReal;
          imaginary[even] += turnedImaginary;
        }
      }
    }
  }
}
