package io.effing.annie;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/**
 * A view of raw 8-bit pixels, top row first, that can be encoded as PNG or JPEG.
 *
 * <pre>{@code
 * int[] data = ((DataBufferInt) image.getRaster().getDataBuffer()).getData(); // TYPE_INT_ARGB
 * byte[] png = Pixels.argb(data, image.getWidth(), image.getHeight()).toPng();
 * }</pre>
 *
 * <p>The pixels are neither copied nor changed, so leave them alone while they are being encoded.
 * Any number of threads may encode at once.
 */
public final class Pixels {
  private enum Alpha {
    STRAIGHT,
    PREMULTIPLIED,
    IGNORED
  }

  private final Rows rows;
  private final int width;
  private final int height;

  /** Whether red is the lowest byte of a pixel's int, as in PNG. Alpha is always the highest. */
  private final boolean redLowest;

  private final Alpha alpha;

  private interface Rows {
    void copy(int x, int y, int[] into);
  }

  private Pixels(Rows rows, int width, int height, boolean redLowest, Alpha alpha) {
    this.rows = rows;
    this.width = width;
    this.height = height;
    this.redLowest = redLowest;
    this.alpha = alpha;
  }

  /** Views {@code 0xAARRGGBB} ints, as in Java2D's {@code TYPE_INT_ARGB}. */
  public static Pixels argb(int[] pixels, int width, int height) {
    checkSize(width, height, 4L * width, 4L * pixels.length);
    return new Pixels(
        (x, y, into) -> System.arraycopy(pixels, y * width + x, into, 0, into.length),
        width,
        height,
        false,
        Alpha.STRAIGHT);
  }

  /**
   * Views bytes in the order red, green, blue, alpha, as in Skia's {@code RGBA_8888}. They start at
   * the buffer's position, which is not moved, and each row starts {@code rowBytes} after the last.
   */
  public static Pixels rgba(ByteBuffer pixels, int width, int height, int rowBytes) {
    return ofBytes(pixels, width, height, rowBytes, true);
  }

  /** As {@link #rgba}, in the order blue, green, red, alpha: Skia's {@code BGRA_8888}. */
  public static Pixels bgra(ByteBuffer pixels, int width, int height, int rowBytes) {
    return ofBytes(pixels, width, height, rowBytes, false);
  }

  /**
   * Returns a view that takes the colours as already multiplied by alpha, as in Java2D's {@code
   * TYPE_INT_ARGB_PRE} and Skia's surfaces. By default they are not.
   */
  public Pixels premultiplied() {
    return new Pixels(rows, width, height, redLowest, Alpha.PREMULTIPLIED);
  }

  /** Returns a view that ignores alpha, as in {@code TYPE_INT_RGB}. Its PNG has no alpha. */
  public Pixels opaque() {
    return new Pixels(rows, width, height, redLowest, Alpha.IGNORED);
  }

  /** Returns the width in pixels. */
  public int width() {
    return width;
  }

  /** Returns the height in pixels. */
  public int height() {
    return height;
  }

  /**
   * Fills an array with pixels of one row, from {@code x} on, as {@code 0xAARRGGBB} that is not
   * premultiplied.
   *
   * @throws IndexOutOfBoundsException if any of them lies outside
   */
  public void readRow(int x, int y, int[] into) {
    rows.copy(
        Objects.checkFromIndexSize(x, into.length, width), Objects.checkIndex(y, height), into);
    if (redLowest) {
      swapRedAndBlue(into);
    }
    if (alpha == Alpha.IGNORED) {
      for (int i = 0; i < into.length; i++) {
        into[i] |= 0xff000000;
      }
    }
    straighten(into);
  }

  /**
   * Encodes a lossless PNG. Rows that repeat the one above, such as empty ones, are nearly free.
   */
  public byte[] toPng() {
    try (PngWriter png = new PngWriter(width, height, alpha != Alpha.IGNORED)) {
      int[] row = new int[width];
      int[] above = new int[width];
      for (int y = 0; y < height; y++) {
        rows.copy(0, y, row);
        if (y > 0 && Arrays.equals(row, above)) {
          png.repeatRow();
        } else {
          System.arraycopy(row, 0, above, 0, width);
          png.addRow(toStraightRgba(row));
        }
      }
      return png.finish();
    }
  }

  /**
   * Encodes a baseline JPEG with 4:2:0 colour. What is transparent is laid over white.
   *
   * @param quality from 1 to 100, on the scale of libjpeg and browsers
   * @throws IllegalArgumentException also if a side is over 65,500 pixels
   */
  public byte[] toJpeg(int quality) {
    if (quality < 1 || quality > 100) {
      throw new IllegalArgumentException("quality must be from 1 to 100, got " + quality);
    }
    if (Math.max(width, height) > JpegWriter.MAX_SIDE) {
      throw new IllegalArgumentException(
          "a JPEG has at most 65,500 pixels a side, got " + width + "x" + height);
    }
    JpegWriter jpeg = new JpegWriter(width, height, quality);
    int[] row = new int[width];
    for (int y = 0; y < height; y++) {
      rows.copy(0, y, row);
      if (redLowest) {
        swapRedAndBlue(row);
      }
      if (alpha != Alpha.IGNORED) {
        layOverWhite(row);
      }
      jpeg.addRow(row);
    }
    return jpeg.finish();
  }

  private void layOverWhite(int[] row) {
    for (int x = 0; x < row.length; x++) {
      int a = row[x] >>> 24;
      if (a != 255) {
        int weight = alpha == Alpha.PREMULTIPLIED ? 255 : a;
        int pixel = 0;
        for (int shift = 0; shift < 24; shift += 8) {
          pixel |=
              Math.min(255, ((row[x] >> shift & 0xff) * weight + 127) / 255 + 255 - a) << shift;
        }
        row[x] = pixel;
      }
    }
  }

  private static void swapRedAndBlue(int[] row) {
    for (int x = 0; x < row.length; x++) {
      int pixel = row[x];
      row[x] = (pixel & 0xff00ff00) | (pixel >>> 16 & 0xff) | (pixel & 0xff) << 16;
    }
  }

  private int[] toStraightRgba(int[] row) {
    if (!redLowest) {
      swapRedAndBlue(row);
    }
    return straighten(row);
  }

  private int[] straighten(int[] row) {
    if (alpha == Alpha.PREMULTIPLIED) {
      for (int x = 0; x < row.length; x++) {
        int a = row[x] >>> 24;
        if (a != 0 && a != 255) {
          row[x] =
              a << 24
                  | divide(row[x] >>> 16, a) << 16
                  | divide(row[x] >>> 8, a) << 8
                  | divide(row[x], a);
        }
      }
    }
    return row;
  }

  private static int divide(int channel, int alpha) {
    return Math.min(255, ((channel & 0xff) * 255 + alpha / 2) / alpha);
  }

  private static Pixels ofBytes(
      ByteBuffer pixels, int width, int height, int rowBytes, boolean redLowest) {
    checkSize(width, height, rowBytes, pixels.remaining());
    ByteBuffer bytes = pixels.slice();
    Rows rows =
        (x, y, into) ->
            bytes
                .slice(y * rowBytes + 4 * x, 4 * into.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer()
                .get(into);
    return new Pixels(rows, width, height, redLowest, Alpha.STRAIGHT);
  }

  private static void checkSize(int width, int height, long rowBytes, long available) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException(
          "width and height must be at least 1, got " + width + "x" + height);
    }
    if (rowBytes < 4L * width) {
      throw new IllegalArgumentException(
          "rowBytes must be at least " + 4L * width + ", got " + rowBytes);
    }
    long needed = rowBytes * (height - 1) + 4L * width;
    if (available < needed || needed < 0) {
      throw new IllegalArgumentException(
          width + "x" + height + " pixels need " + needed + " bytes, got " + available);
    }
  }
}
