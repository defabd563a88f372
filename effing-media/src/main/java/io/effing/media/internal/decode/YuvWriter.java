package io.effing.media.internal.decode;

import io.effing.annie.Pixels;
import java.util.Arrays;

/**
 * Converts pixels to the planes of limited-range BT.709 at 4:2:0. Doing it here is several times
 * quicker than FFmpeg's exact conversion, and leaves under half as many bytes for the pipe.
 */
final class YuvWriter {
  private static final int RED_AND_BLUE = 0x00ff00ff;
  private static final int GREEN = 0x0000ff00;

  private final Pixels pixels;
  private final Box box;
  private final byte[] planes;
  private final int width;
  private final int area;
  private final int[] scratch;

  YuvWriter(Pixels pixels, Box box, byte[] planes) {
    this.pixels = pixels;
    this.box = box;
    this.planes = planes;
    width = box.size().width();
    area = (int) box.size().pixels();
    scratch = new int[width];
  }

  void write(boolean withAlpha) {
    int[] upper = new int[width];
    int[] lower = new int[width];
    for (int y = 0; y < box.size().height(); y += 2) {
      read(box.top() + y, upper);
      read(box.top() + y + 1, lower);
      luma(upper, y * width);
      luma(lower, (y + 1) * width);
      int chroma = area + y / 2 * (width / 2);
      if (withAlpha) {
        alpha(upper, area + area / 2 + y * width);
        alpha(lower, area + area / 2 + (y + 1) * width);
        weightedChroma(upper, lower, chroma);
      } else {
        chroma(upper, lower, chroma);
      }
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

  /** In two loops, since the compiler can use vectors in the first only if it is all ints. */
  private void luma(int[] row, int at) {
    int[] luma = scratch;
    for (int x = 0; x < row.length; x++) {
      int pixel = row[x];
      luma[x] =
          (11966 * (pixel >> 16 & 0xff)
                  + 40254 * (pixel >> 8 & 0xff)
                  + 4064 * (pixel & 0xff)
                  + (33 << 15))
              >> 16;
    }
    for (int x = 0; x < row.length; x++) {
      planes[at + x] = (byte) luma[x];
    }
  }

  private void alpha(int[] row, int at) {
    for (int x = 0; x < row.length; x++) {
      planes[at + x] = (byte) (row[x] >>> 24);
    }
  }

  private void chroma(int[] upper, int[] lower, int at) {
    for (int x = 0; x < width / 2; x++) {
      int a = upper[2 * x];
      int b = upper[2 * x + 1];
      int c = lower[2 * x];
      int d = lower[2 * x + 1];
      int redAndBlue =
          (a & RED_AND_BLUE) + (b & RED_AND_BLUE) + (c & RED_AND_BLUE) + (d & RED_AND_BLUE);
      int green = (a & GREEN) + (b & GREEN) + (c & GREEN) + (d & GREEN);
      putChroma(at + x, redAndBlue >> 16, green >> 8, redAndBlue & 0xffff);
    }
  }

  /** Each pixel counts as much as it shows, or the colour of clear ones would tint the edges. */
  private void weightedChroma(int[] upper, int[] lower, int at) {
    for (int x = 0; x < width; x += 2) {
      int weight = 0;
      int red = 0;
      int green = 0;
      int blue = 0;
      if ((upper[x] | upper[x + 1] | lower[x] | lower[x + 1]) >>> 24 != 0) {
        for (int i = 0; i < 4; i++) {
          int pixel = (i < 2 ? upper : lower)[x + i % 2];
          weight += pixel >>> 24;
          red += (pixel >>> 24) * (pixel >> 16 & 0xff);
          green += (pixel >>> 24) * (pixel >> 8 & 0xff);
          blue += (pixel >>> 24) * (pixel & 0xff);
        }
      }
      float times = weight == 0 ? 0 : 4f / weight;
      putChroma(
          at + x / 2,
          (int) (red * times + 0.5f),
          (int) (green * times + 0.5f),
          (int) (blue * times + 0.5f));
    }
  }

  /** Takes the sums of four pixels. */
  private void putChroma(int at, int red, int green, int blue) {
    planes[at] = (byte) ((-6596 * red - 22188 * green + 28784 * blue + (257 << 17)) >> 18);
    planes[at + area / 4] =
        (byte) ((28784 * red - 26145 * green - 2639 * blue + (257 << 17)) >> 18);
  }
}
