package io.effing.ffs;

import java.nio.FloatBuffer;
import java.util.stream.IntStream;

/** Decoded stereo at 48 kHz. */
public final class Sound {
  static final int LEFT = 0;
  static final int RIGHT = 1;

  private static final int RATE = 48_000;

  private final FloatBuffer samples;

  Sound(FloatBuffer samples) {
    this.samples = samples;
  }

  public double seconds() {
    return samples.limit() / 2.0 / RATE;
  }

  /** Returns the amplitude of one frequency between two times. */
  double tone(int channel, double hertz, double from, double to) {
    double sine = 0;
    double cosine = 0;
    for (int i = (int) (from * RATE); i < to * RATE; i++) {
      sine += samples.get(2 * i + channel) * Math.sin(2 * Math.PI * hertz * i / RATE);
      cosine += samples.get(2 * i + channel) * Math.cos(2 * Math.PI * hertz * i / RATE);
    }
    return 2 * Math.hypot(sine, cosine) / ((to - from) * RATE);
  }

  double peak(double from, double to) {
    return IntStream.range(2 * (int) (from * RATE), 2 * (int) (to * RATE))
        .mapToDouble(i -> Math.abs(samples.get(i)))
        .max()
        .orElseThrow();
  }

  /** Returns the largest change from one sample on the left to the next. */
  double largestStep(double from, double to) {
    return IntStream.range((int) (from * RATE), (int) (to * RATE))
        .mapToDouble(i -> Math.abs(samples.get(2 * i + 2) - samples.get(2 * i)))
        .max()
        .orElseThrow();
  }

  /** Returns the first time after {@code from} at which the sound is louder than a level. */
  double onset(double from, double level) {
    return IntStream.range(2 * (int) (from * RATE), samples.limit())
            .filter(i -> Math.abs(samples.get(i)) > level)
            .findFirst()
            .orElseThrow()
        / 2.0
        / RATE;
  }

  /** Returns the time of its centre of energy. */
  double middle() {
    double energy = 0;
    double moment = 0;
    for (int i = 0; i < samples.limit(); i++) {
      energy += samples.get(i) * samples.get(i);
      moment += samples.get(i) * samples.get(i) * (double) i;
    }
    return moment / energy / 2 / RATE;
  }
}
