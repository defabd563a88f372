package io.effing.annie;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Decodes with the JDK's PNG reader, and checks the sums that it ignores. */
class PixelsTest {
  @Test
  void randomImagesDecodeToTheSamePixelsFromEveryLayout() throws IOException {
    Random random = new Random(5);
    for (int round = 0; round < 150; round++) {
      int width = 1 + random.nextInt(round % 10 == 0 ? 9000 : 90);
      int height = 1 + random.nextInt(200);
      int[] argb = bands(random, width, height);
      int rowBytes = 4 * width + random.nextInt(9);
      ByteBuffer bgra =
          ByteBuffer.allocateDirect(3 + rowBytes * height).order(ByteOrder.LITTLE_ENDIAN);
      ByteBuffer rgba = ByteBuffer.allocate(rowBytes * height);
      for (int i = 0; i < argb.length; i++) {
        int at = i / width * rowBytes + i % width * 4;
        bgra.putInt(3 + at, argb[i]);
        rgba.putInt(at, Integer.rotateLeft(argb[i], 8));
      }

      byte[] png = Pixels.argb(argb, width, height).toPng();

      assertThat(decode(png)).isEqualTo(argb);
      assertThat(Pixels.bgra(bgra.position(3), width, height, rowBytes).toPng()).isEqualTo(png);
      assertThat(Pixels.rgba(rgba, width, height, rowBytes).toPng()).isEqualTo(png);
      assertThat(decode(Pixels.argb(argb, width, height).opaque().toPng()))
          .isEqualTo(Arrays.stream(argb).map(pixel -> pixel | 0xff000000).toArray());
      assertThat(bgra.position()).isEqualTo(3);
    }
  }

  @Test
  void everyPremultipliedValueComesBackWhenMultipliedAgain() throws IOException {
    int[] premultiplied =
        IntStream.range(0, 1 << 16)
            .map(i -> (i >> 8) << 24 | Math.min(i >> 8, i & 255) << 16)
            .toArray();

    int[] straight = decode(Pixels.argb(premultiplied, 256, 256).premultiplied().toPng());

    assertThat(
            Arrays.stream(straight)
                .map(p -> (p & 0xff000000) | (((p >> 16 & 255) * (p >>> 24) + 127) / 255) << 16)
                .toArray())
        .isEqualTo(premultiplied);
  }

  @Test
  void anEmptyFrameIsSmall() throws IOException {
    byte[] png = Pixels.argb(new int[1080 * 1920], 1080, 1920).toPng();

    assertThat(decode(png)).isEqualTo(new int[1080 * 1920]);
    assertThat(png).hasSizeLessThan(18_000);
  }

  @Test
  void refusesASizeThatTheBufferDoesNotHave() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pixels.argb(new int[5], 2, 3))
        .withMessage("2x3 pixels need 24 bytes, got 20");
    assertThatIllegalArgumentException().isThrownBy(() -> Pixels.argb(new int[5], 0, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> Pixels.argb(new int[5], 65536, 65536));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pixels.rgba(ByteBuffer.allocate(99), 2, 2, 7));
  }

  /** Bands of empty, repeated, sparse and noisy rows. */
  private static int[] bands(Random random, int width, int height) {
    int[] pixels = new int[width * height];
    int kind = 0;
    for (int y = 0; y < height; y++) {
      kind = y == 0 || random.nextInt(20) == 0 ? random.nextInt(4) : kind;
      for (int i = y * width; i < (y + 1) * width; i++) {
        pixels[i] =
            switch (kind) {
              case 0 -> 0;
              case 1 -> y == 0 ? -1 : pixels[i - width];
              case 2 -> random.nextInt(30) == 0 ? random.nextInt() : 0;
              default -> random.nextInt();
            };
      }
    }
    return pixels;
  }

  private static int[] decode(byte[] png) throws IOException {
    for (ByteBuffer chunks = ByteBuffer.wrap(png).position(8); chunks.hasRemaining(); ) {
      byte[] chunk = new byte[4 + chunks.getInt()];
      chunks.get(chunk);
      CRC32 crc = new CRC32();
      crc.update(chunk);
      assertThat(chunks.getInt()).isEqualTo((int) crc.getValue());
      if (new String(chunk, 0, 4, US_ASCII).equals("IDAT")) {
        // Reading to the end checks the Adler-32.
        assertThat(
                new InflaterInputStream(new ByteArrayInputStream(chunk, 4, chunk.length))
                    .readAllBytes())
            .isNotEmpty();
      }
    }
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
