package io.effing.media.internal.decode;

import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;

/**
 * Part of a sound source at some speed, decoded to mono or stereo floats at {@link #RATE}.
 * Positions count samples as played, from the source's time 0.
 *
 * @param channels 0 if the source has no sound
 * @param end the position after the last sample that was decoded
 * @param isLossless false if an encoder may have padded it with silence
 */
public record DecodedSound(
    String identity,
    WorkFile content,
    int dataOffset,
    int channels,
    long first,
    long end,
    boolean isLossless) {
  public static final int RATE = 48_000;

  public static long samples(double seconds) {
    return Math.round(Math.min(seconds, 1e9) * RATE);
  }

  /** Returns the same sound, under another name of its file. */
  public DecodedSound in(WorkFile other) {
    return new DecodedSound(identity, other, dataOffset, channels, first, end, isLossless);
  }

  /**
   * Returns interleaved stereo, with silence where nothing was decoded. Mono is on both sides at
   * its full level.
   */
  public float[] read(long position, int count) throws IOException {
    float[] stereo = new float[2 * count];
    long from = Math.max(position, first);
    int known = (int) Math.max(0, Math.min(position + count, end) - from);
    if (known > 0) {
      byte[] bytes = new byte[Float.BYTES * channels * known];
      try (RandomAccessFile in = new RandomAccessFile(content.file().toFile(), "r")) {
        in.seek(dataOffset + (from - first) * channels * Float.BYTES);
        in.readFully(bytes);
      }
      FloatBuffer samples = ByteBuffer.wrap(bytes).asFloatBuffer();
      int offset = 2 * (int) (from - position);
      if (channels == 2) {
        samples.get(stereo, offset, 2 * known);
      } else {
        for (int i = 0; i < 2 * known; i++) {
          stereo[offset + i] = samples.get(i / 2);
        }
      }
    }
    return stereo;
  }

  /** Only what decides the samples, since this goes into the key of the sound track. */
  @Override
  public String toString() {
    return identity;
  }
}
