package io.effing.ffs.internal.sound;

import io.effing.media.internal.decode.DecodedSound;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * Adds sounds up, a second at a time, so that a thousand of them need no more memory or open files
 * than one.
 */
final class Mixer {
  private Mixer() {}

  /** A sound with its place in the video. Times are in samples. */
  record Clip(
      DecodedSound pcm, long start, long end, long seek, double volume, long fadeIn, long fadeOut) {
    double gainAt(long sample) {
      double rising = sample - start < fadeIn ? (double) (sample - start) / fadeIn : 1;
      double falling = end - sample < fadeOut ? (double) (end - sample) / fadeOut : 1;
      return volume * rising * falling / 32768;
    }
  }

  /**
   * Writes the stereo samples from one position in the video up to another, as little-endian
   * floats.
   */
  static void mix(List<Clip> clips, long from, long to, OutputStream out) throws IOException {
    float[] mix = new float[2 * DecodedSound.RATE];
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * mix.length).order(ByteOrder.LITTLE_ENDIAN);
    for (long start = from; start < to; start += DecodedSound.RATE) {
      long end = Math.min(to, start + DecodedSound.RATE);
      Arrays.fill(mix, 0);
      for (Clip clip : clips) {
        if (clip.start() < end && clip.end() > start) {
          add(clip, start, end, mix);
        }
      }
      bytes.asFloatBuffer().put(mix);
      out.write(bytes.array(), 0, 2 * Float.BYTES * (int) (end - start));
    }
  }

  /** Mono goes to both sides at its full level. */
  private static void add(Clip clip, long start, long end, float[] mix) throws IOException {
    long from = Math.max(start, clip.start());
    int channels = clip.pcm().channels();
    short[] samples =
        clip.pcm()
            .read(clip.seek() + from - clip.start(), (int) (Math.min(end, clip.end()) - from));
    int offset = (int) (from - start);
    for (int i = 0; i < samples.length / channels; i++) {
      float gain = (float) clip.gainAt(from + i);
      mix[2 * (offset + i)] += gain * samples[channels * i];
      mix[2 * (offset + i) + 1] += gain * samples[channels * i + channels - 1];
    }
  }
}
