package io.effing.ffs.internal.draw;

import io.effing.media.internal.ffmpeg.Size;

/**
 * Takes a window of a 4:2:0 picture, at any fraction of a pixel, to another size. It is bilinear.
 */
final class Resampler {
  /** Positions count 256ths of a pixel. */
  private static final int BITS = 8;

  private static final int ONE = 1 << BITS;

  private final Size from;
  private final Size to;

  /** Two rows of the source, mixed. */
  private final int[] mixed;

  Resampler(Size from, Size to) {
    this.from = from;
    this.to = to;
    mixed = new int[from.width() + 1];
  }

  /** The focus is the share of what goes that lies to the left, and above. */
  void zoom(byte[] source, double zoom, double focusX, double focusY, byte[] into) {
    int read = 0;
    int written = 0;
    for (int step : new int[] {1, 2, 2}) {
      int width = from.width() / step;
      int height = from.height() / step;
      int[] columns = positions(width, to.width() / step, zoom, focusX);
      for (int row : positions(height, to.height() / step, zoom, focusY)) {
        int upper = read + (row >> BITS) * width;
        int lower = read + Math.min(height - 1, (row >> BITS) + 1) * width;
        int end = Math.min(width, (columns[columns.length - 1] >> BITS) + 2);
        mixRows(source, upper, lower, row % ONE, columns[0] >> BITS, end);
        mixColumns(columns, into, written);
        written += columns.length;
      }
      read += width * height;
    }
  }

  /** Returns where in the source the middle of each pixel lies. */
  private static int[] positions(int length, int count, double zoom, double focus) {
    double window = length / zoom;
    int[] positions = new int[count];
    for (int i = 0; i < count; i++) {
      double position = focus * (length - window) + (i + 0.5) * window / count - 0.5;
      positions[i] = (int) Math.round(ONE * Math.max(0, Math.min(length - 1, position)));
    }
    return positions;
  }

  private void mixRows(byte[] source, int upper, int lower, int share, int start, int end) {
    int[] row = mixed;
    for (int x = start; x < end; x++) {
      row[x] = (source[upper + x] & 0xff) * (ONE - share) + (source[lower + x] & 0xff) * share;
    }
  }

  private void mixColumns(int[] columns, byte[] into, int at) {
    int[] row = mixed;
    for (int x = 0; x < columns.length; x++) {
      int left = row[columns[x] >> BITS];
      int right = row[(columns[x] >> BITS) + 1];
      into[at + x] =
          (byte)
              (((left << BITS) + (right - left) * (columns[x] & (ONE - 1)) + ONE * ONE / 2)
                  >> (2 * BITS));
    }
  }
}
