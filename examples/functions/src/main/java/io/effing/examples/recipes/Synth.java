package io.effing.examples.recipes;

import io.effing.media.Captions;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Makes mono sound, as little-endian 16-bit samples. */
final class Synth {
  static final int RATE = 16_000;

  private Synth() {}

  /** A syllable for each word. */
  static byte[] hum(Captions words, double seconds) {
    return samples(
        seconds,
        time -> {
          double phase = 2 * Math.PI * 140 * time + 30 * Math.sin(5 * time);
          double vowel = 7 + 3 * Math.sin(9 * time); // the harmonic that rings
          return 0.22
              * strength(words, time)
              * IntStream.rangeClosed(1, 40)
                  .mapToDouble(
                      n ->
                          Math.sin(n * phase)
                              * (0.8 / n + 0.35 * Math.exp(-Math.pow(n - vowel, 2) / 3)))
                  .sum();
        });
  }

  /** Rises and falls with each word, from 0 to 1. */
  static double strength(Captions words, double time) {
    return words
        .wordAt(time)
        .map(word -> Math.sin(Math.PI * (time - word.start()) / (word.end() - word.start())))
        .orElse(0.0);
  }

  /** Two bars of plucked notes over a bass, which loop. */
  static byte[] music() {
    int[] semitones = {0, 4, 7, 12, 7, 4, 7, 12, -3, 0, 4, 9, -7, 0, 5, 9};
    return samples(
        4,
        time -> {
          double age = time % 0.25;
          double hertz = 262 * Math.pow(2, semitones[(int) (time * 4)] / 12.0);
          double bass = 65.5 * Math.pow(2, semitones[4 * (int) time] / 12.0);
          return 0.22 * pluck(hertz, age, 0.25) + 0.16 * pluck(bass, time % 0.5, 0.5);
        });
  }

  /** Its higher harmonics die away sooner. */
  private static double pluck(double hertz, double age, double length) {
    double left = 1 - age / length;
    return Math.min(1, 200 * age)
        * IntStream.rangeClosed(1, 12)
            .mapToDouble(
                n -> Math.pow(left, 1 + n / 4.0) * Math.sin(2 * Math.PI * n * hertz * age) / n)
            .sum();
  }

  private static byte[] samples(double seconds, DoubleUnaryOperator wave) {
    ByteBuffer samples =
        ByteBuffer.allocate(2 * (int) (seconds * RATE)).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; samples.hasRemaining(); i++) {
      samples.putShort((short) (Short.MAX_VALUE * wave.applyAsDouble((double) i / RATE)));
    }
    return samples.array();
  }
}
