package io.effing.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A drawn frame, as the JDK's decoder sees it. */
record Shot(BufferedImage image) {
  static final int RED = 0xffff0000;
  static final int GREEN = 0xff00ff00;
  static final int BLUE = 0xff0000ff;
  static final int WHITE = 0xffffffff;
  static final int BLACK = 0xff000000;
  static final int CLEAR = 0;

  static Shot of(int width, int height, Element element) {
    return of(Canvas.of(width, height).toPng(element));
  }

  static Shot of(byte[] file) {
    try {
      return new Shot(ImageIO.read(new ByteArrayInputStream(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  int alpha(int x, int y) {
    return image.getRGB(x, y) >>> 24;
  }

  /** Asserts a pixel's colour, within three levels. */
  Shot has(int x, int y, int argb) {
    assertThat(isNear(image.getRGB(x, y), argb))
        .as("%08x at %d, %d should be %08x", image.getRGB(x, y), x, y, argb)
        .isTrue();
    return this;
  }

  int[] pixels() {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  long count(int argb) {
    return IntStream.of(pixels()).filter(pixel -> isNear(pixel, argb)).count();
  }

  /** Bounds the pixels that are at least half opaque. */
  Rectangle ink() {
    return bounds(pixel -> pixel < 0);
  }

  Rectangle bounds(int argb) {
    return bounds(pixel -> isNear(pixel, argb));
  }

  private Rectangle bounds(IntPredicate test) {
    Rectangle bounds = new Rectangle(0, 0, -1, -1);
    int[] pixels = pixels();
    for (int i = 0; i < pixels.length; i++) {
      if (test.test(pixels[i])) {
        bounds.add(new Rectangle(i % image.getWidth(), i / image.getWidth(), 1, 1));
      }
    }
    return bounds;
  }

  private static boolean isNear(int a, int b) {
    return IntStream.of(0, 8, 16, 24).allMatch(s -> Math.abs((a >> s & 255) - (b >> s & 255)) <= 3);
  }
}
