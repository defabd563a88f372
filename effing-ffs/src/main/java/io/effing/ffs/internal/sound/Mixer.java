package io.effing.ffs.internal.sound;

import io.effing.media.internal.sound.DecodedSound;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Adds sounds up, a second at a time, so that a thousand of them need no more memory or open files
 * than one.
 */
record Mixer(List<Clip> clips, Ducking ducking) {
  /** Writes the samples from one position in the video up to another, as little-endian floats. */
  void write(long from, long to, OutputStream out) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(2 * Float.BYTES * DecodedSound.RATE).order(ByteOrder.LITTLE_ENDIAN);
    for (long start = from; start < to; start += DecodedSound.RATE) {
      float[] mix = mix(start, (int) Math.min(DecodedSound.RATE, to - start));
      bytes.asFloatBuffer().put(mix);
      out.write(bytes.array(), 0, Float.BYTES * mix.length);
    }
  }

  /** Returns interleaved stereo from a position in the video. */
  float[] mix(long start, int count) throws IOException {
    float[] mix = new float[2 * count];
    for (Clip clip : clips) {
      long from = Math.max(start, clip.start());
      long to = Math.min(start + count, clip.end());
      if (clip.loop() == null) {
        to = Math.min(to, clip.sound().end() - clip.offset());
      }
      if (from < to) {
        add(clip, from, (int) (to - from), mix, 2 * (int) (from - start));
      }
    }
    return mix;
  }

  private void add(Clip clip, long from, int count, float[] mix, int at) throws IOException {
    float[] samples = clip.read(from, count);
    double duck = clip.duck().orElse(1);
    for (int i = 0; i < count; i++) {
      float gain =
          (float) (clip.gainAt(from + i) * (duck < 1 ? ducking.gainAt(from + i, duck) : 1));
      mix[at + 2 * i] += gain * samples[2 * i];
      mix[at + 2 * i + 1] += gain * samples[2 * i + 1];
    }
  }
}
