package io.effing.testing;

import io.effing.annie.Pixels;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A decoded picture, in straight ARGB. */
final class Picture {
  private static final int MARK = 0xffff0044;

  private final int[] pixels;
  private final int width;

  private Picture(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
  }

  static Picture read(byte[] file, String name) throws IOException {
    BufferedImage image;
    try {
      image = ImageIO.read(new ByteArrayInputStream(file));
    } catch (IOException e) {
      throw new IOException(name + " is damaged", e);
    }
    if (image == null) {
      throw new IOException(name + " is not a PNG or a JPEG");
    }
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    // An optimiser may store a picture as grey, which ImageIO takes for linear light.
    if (image.getColorModel().getNumColorComponents() == 1) {
      int most = (1 << image.getColorModel().getComponentSize(0)) - 1;
      Arrays.setAll(
          pixels,
          i ->
              (pixels[i] & 0xff000000)
                  | 0x010101 * (image.getRaster().getSample(i % width, i / width, 0) * 255 / most));
    }
    return new Picture(pixels, width);
  }

  String size() {
    return width + "x" + pixels.length / width;
  }

  /** For each pixel, the most that a channel differs. A colour counts only as much as it shows. */
  int[] distances(Picture other) {
    return IntStream.range(0, pixels.length)
        .map(
            i -> {
              int a = pixels[i];
              int b = other.pixels[i];
              int most = Math.abs((a >>> 24) - (b >>> 24));
              for (int shift = 0; shift < 24; shift += 8) {
                most =
                    Math.max(
                        most,
                        Math.abs(
                                (a >> shift & 0xff) * (a >>> 24) - (b >> shift & 0xff) * (b >>> 24))
                            / 255);
              }
              return most;
            })
        .toArray();
  }

  /** Returns a pale copy, in which some pixels are red. */
  Picture marked(IntPredicate isMarked) {
    return new Picture(
        IntStream.range(0, pixels.length)
            .map(i -> isMarked.test(i) ? MARK : pale(pixels[i]))
            .toArray(),
        width);
  }

  void write(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Files.write(file, Pixels.argb(pixels, width, pixels.length / width).toPng());
  }

  /** Over grey, so that both black and white show where it is clear. */
  private static int pale(int pixel) {
    int light = ((pixel >> 16 & 0xff) + 2 * (pixel >> 8 & 0xff) + (pixel & 0xff)) / 4;
    return 0xff000000 | 0x010101 * (223 + (light - 128) * (pixel >>> 24) / 255 / 4);
  }
}
