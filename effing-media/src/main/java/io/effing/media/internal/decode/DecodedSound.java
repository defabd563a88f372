package io.effing.media.internal.decode;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/** Part of a sound source, decoded to 16-bit mono or stereo at {@link #RATE}. */
public record DecodedSound(
    String identity, Path file, int dataOffset, int channels, long firstSample) {
  public static final int RATE = 48_000;

  public static long samples(double seconds) {
    return Math.round(Math.min(seconds, 1e9) * RATE);
  }

  /** Returns interleaved samples from a position in the source: fewer than asked for at its end. */
  public short[] read(long sample, int count) throws IOException {
    try (InputStream in = new FileInputStream(file.toFile())) {
      in.skip(dataOffset + 2L * channels * (sample - firstSample));
      byte[] bytes = in.readNBytes(2 * channels * count);
      short[] samples = new short[bytes.length / 2];
      ByteBuffer.wrap(bytes).asShortBuffer().get(samples);
      return samples;
    }
  }

  /** Only what decides the samples, since this goes into the key of the sound track. */
  @Override
  public String toString() {
    return identity;
  }
}
