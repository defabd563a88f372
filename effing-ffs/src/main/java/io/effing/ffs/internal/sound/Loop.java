package io.effing.ffs.internal.sound;

import io.effing.media.internal.sound.DecodedSound;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The stretch of a sound that repeats. Positions count samples.
 *
 * @param period need not be whole, so that it can keep step with a picture for ever
 * @param steps how far each side jumps at the seam, if that would click
 */
record Loop(long start, double period, List<Float> steps) {
  /** The most silence that an encoder adds at either end. */
  private static final int PADDING = DecodedSound.RATE * 6 / 100;

  /** A jump is evened out over this many samples. */
  private static final int EASING = DecodedSound.RATE / 200;

  /** Repeats all of a sound, but for the silence that its encoder padded it with. */
  static Loop ofWhole(DecodedSound sound) throws IOException {
    boolean isPadded = sound.mayBePadded() && sound.end() > 4 * PADDING;
    long start = isPadded ? padding(sound.read(0, 2 * PADDING), false) : 0;
    long end =
        sound.end()
            - (isPadded ? padding(sound.read(sound.end() - 2 * PADDING, 2 * PADDING), true) : 0);
    return of(sound, start, (double) (end - start));
  }

  static Loop of(DecodedSound sound, long start, double period) throws IOException {
    float[] before = sound.read(start + Math.round(period) - EASING, EASING);
    float[] after = sound.read(start, EASING);
    // Anything shorter would be a tone of its own, and slow to mix.
    return new Loop(
        start,
        Math.max(period, 2 * EASING),
        List.of(step(before, after, 0), step(before, after, 1)));
  }

  /** Returns interleaved stereo from a position, as if the sound went on for ever. */
  float[] read(DecodedSound sound, long position, int count) throws IOException {
    float[] all = new float[2 * count];
    long pass = Math.max(0, (long) ((position - start) / period) - 1);
    for (int done = 0; done < count; pass++) {
      long left = start + Math.round((pass + 1) * period) - position - done;
      if (left > 0) {
        long at = position + done - Math.round(pass * period);
        float[] part = sound.read(at, (int) Math.min(left, count - done));
        for (int i = 0; pass > 0 && i < part.length && at - start + i / 2 < EASING; i++) {
          long sinceSeam = at - start + i / 2;
          part[i] += (float) (steps.get(i % 2) * (1 + Math.cos(Math.PI * sinceSeam / EASING)) / 2);
        }
        System.arraycopy(part, 0, all, 2 * done, part.length);
        done += part.length / 2;
      }
    }
    return all;
  }

  /** A jump no larger than those around it belongs to the sound. */
  private static float step(float[] before, float[] after, int side) {
    float usual = 0;
    for (int i = side + 2; i < after.length; i += 2) {
      usual =
          Math.max(
              usual,
              Math.max(Math.abs(before[i] - before[i - 2]), Math.abs(after[i] - after[i - 2])));
    }
    float step = before[before.length - 2 + side] - after[side];
    return Math.abs(step) > 1.2 * usual ? step : 0;
  }

  /** Returns how many samples at one end are nearly silent, unless that is too many for padding. */
  private static int padding(float[] stereo, boolean atEnd) {
    double peak =
        IntStream.range(0, stereo.length).mapToDouble(i -> Math.abs(stereo[i])).max().orElseThrow();
    int quiet =
        IntStream.range(0, stereo.length)
                .filter(i -> Math.abs(stereo[atEnd ? stereo.length - 1 - i : i]) > peak / 10)
                .findFirst()
                .orElse(0)
            / 2;
    return quiet > EASING / 4 && quiet <= PADDING ? quiet : 0;
  }
}
