package io.effing.media.internal.decode;

import io.effing.annie.Pixels;
import io.effing.media.internal.ffmpeg.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Locale;

/**
 * The ways in which drawn pixels are handed to FFmpeg. The two of YCbCr are what its graph works
 * in.
 */
public enum RawFormat {
  /** Limited-range BT.709. */
  YUV420P,
  /** The same, with straight alpha. */
  YUVA420P,
  /** Straight alpha, for what must be scaled first. */
  BGRA;

  public int bytes(Size size) {
    return Math.toIntExact(
        switch (this) {
          case YUV420P -> size.pixels() * 3 / 2;
          case YUVA420P -> size.pixels() * 5 / 2;
          case BGRA -> size.pixels() * 4;
        });
  }

  /**
   * Converts a part of a picture. For YCbCr its sides must be even, and it may then reach one pixel
   * past the picture, where it is clear.
   */
  public void convert(Pixels pixels, Box box, byte[] into) {
    if (this == BGRA) {
      IntBuffer out = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
      int[] row = new int[box.size().width()];
      for (int y = box.top(); y < box.bottom(); y++) {
        pixels.readRow(box.left(), y, row);
        out.put(row);
      }
    } else {
      new YuvWriter(pixels, box, into).write(this == YUVA420P);
    }
  }

  /** Returns FFmpeg's name for it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
