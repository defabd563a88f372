package io.effing.media.internal.decode;

import io.effing.annie.Pixels;
import java.util.Arrays;

/**
 * Converts pixels to the planes of limited-range BT.709 at 4:2:0. Doing it here is several times
 * quicker than FFmpeg's exact conversion, and leaves under half as many bytes for the pipe.
 *
 * <p>Each step is a short loop of its own over ints, with its weights in variables. Only then does
 * Java 17 use vectors, which is over ten times as fast.
 */
final class YuvWriter {
  // Of red, green and blue, in 65,536ths.
  private static final int[] Y = {11966, 40254, 4064};
  private static final int[] U = {-6596, -22188, 28784};
  private static final int[] V = {28784, -26145, -2639};

  private final Pixels pixels;
  private final Box box;
  private final byte[] planes;
  private final int width;
  private final int area;
  private final int[] upper;
  private final int[] lower;
  private final int[] upperValues;
  private final int[] lowerValues;

  YuvWriter(Pixels pixels, Box box, byte[] planes) {
    this.pixels = pixels;
    this.box = box;
    this.planes = planes;
    width = box.size().width();
    area = (int) box.size().pixels();
    upper = new int[width];
    lower = new int[width];
    upperValues = new int[width];
    lowerValues = new int[width];
  }

  void write(boolean withAlpha) {
    for (int y = 0; y < box.size().height(); y += 2) {
      writeTwoRows(y, withAlpha);
    }
  }

  private void writeTwoRows(int y, boolean withAlpha) {
    read(box.top() + y, upper);
    read(box.top() + y + 1, lower);
    weighBoth(Y, 16);
    narrow(upperValues, 16, y * width);
    narrow(lowerValues, 16, (y + 1) * width);
    int at = area + y / 2 * (width / 2);
    chroma(U, at, withAlpha);
    chroma(V, at + area / 4, withAlpha);
    if (withAlpha) {
      narrow(upper, 24, area + area / 2 + y * width);
      narrow(lower, 24, area + area / 2 + (y + 1) * width);
    }
  }

  private void read(int y, int[] row) {
    if (y >= pixels.height()) {
      Arrays.fill(row, 0);
    } else if (box.right() > pixels.width()) {
      int[] inside = new int[width - 1];
      pixels.readRow(box.left(), y, inside);
      System.arraycopy(inside, 0, row, 0, inside.length);
    } else {
      pixels.readRow(box.left(), y, row);
    }
  }

  private void chroma(int[] weights, int at, boolean withAlpha) {
    weighBoth(weights, 128);
    if (withAlpha) {
      averageByAlpha(at);
    } else {
      add(lowerValues, upperValues);
      average(upperValues, at);
    }
  }

  private void weighBoth(int[] weights, int zero) {
    int offset = (zero << 16) + (1 << 15); // with a half, so that a shift rounds
    weigh(upper, weights, offset, upperValues);
    weigh(lower, weights, offset, lowerValues);
  }

  private static void weigh(int[] row, int[] weights, int offset, int[] into) {
    int red = weights[0];
    int green = weights[1];
    int blue = weights[2];
    for (int x = 0; x < row.length; x++) {
      int pixel = row[x];
      into[x] =
          red * (pixel >> 16 & 0xff) + green * (pixel >> 8 & 0xff) + blue * (pixel & 0xff) + offset;
    }
  }

  private static void add(int[] values, int[] to) {
    for (int x = 0; x < to.length; x++) {
      to[x] += values[x];
    }
  }

  private void narrow(int[] values, int shift, int at) {
    byte[] out = planes;
    for (int x = 0; x < values.length; x++) {
      out[at + x] = (byte) (values[x] >>> shift);
    }
  }

  /** Takes the sums of two rows. */
  private void average(int[] columns, int at) {
    byte[] out = planes;
    for (int x = 0; x < columns.length / 2; x++) {
      out[at + x] = (byte) ((columns[2 * x] + columns[2 * x + 1]) >> 18);
    }
  }

  /** Each pixel counts as much as it shows, or the colour of clear ones would tint the edges. */
  private void averageByAlpha(int at) {
    for (int x = 0; x < width; x += 2) {
      int a = upper[x] >>> 24;
      int b = upper[x + 1] >>> 24;
      int c = lower[x] >>> 24;
      int d = lower[x + 1] >>> 24;
      int sum =
          a * (upperValues[x] >> 8)
              + b * (upperValues[x + 1] >> 8)
              + c * (lowerValues[x] >> 8)
              + d * (lowerValues[x + 1] >> 8);
      planes[at + x / 2] = (byte) (sum == 0 ? 128 : (sum / (a + b + c + d)) >> 8);
    }
  }
}
