package io.effing.cli.internal.preview;

import java.io.OutputStream;
import java.util.stream.IntStream;

/**
 * Takes a WAV as the renderer writes it, in 16-bit stereo at 48 kHz, and keeps the peak of each
 * slice of it.
 */
final class WavPeaks extends OutputStream {
  private static final int SAMPLES_A_SECOND = 2 * 48_000;
  private static final int DATA = 0x64617461;

  private final int[] peaks;
  private final double samplesInSlice;
  private int lastFour;

  /** How many bytes of samples have come. It counts up to 0 through the length of their chunk. */
  private long position = Long.MIN_VALUE;

  WavPeaks(double seconds, int slices) {
    peaks = new int[slices];
    samplesInSlice = seconds * SAMPLES_A_SECOND / slices;
  }

  @Override
  public void write(int b) {
    lastFour = lastFour << 8 | (b & 0xff);
    if (position == Long.MIN_VALUE) {
      position = lastFour == DATA ? -4 : position;
    } else if (position++ > 0 && position % 2 == 0) {
      int slice = (int) Math.min(peaks.length - 1, (position - 2) / 2.0 / samplesInSlice);
      peaks[slice] = Math.max(peaks[slice], Math.abs(Short.reverseBytes((short) lastFour)));
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int i = 0; i < length; i++) {
      write(bytes[offset + i]);
    }
  }

  double[] peaks() {
    return IntStream.of(peaks).mapToDouble(peak -> Math.round(peak / 32.768) / 1000.0).toArray();
  }
}
