package io.effing.annie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The JDK's libjpeg decodes what we write, and is the yardstick for its quality and size. */
class JpegTest {
  private static int[] scene(int width, int height, int noise) {
    Random random = new Random(1);
    return IntStream.range(0, width * height)
        .map(
            i -> {
              int x = i % width;
              int y = i / width;
              int red = (int) (128 + 100 * Math.sin(x / 9.0 + y / 23.0));
              int green = (x / 20 + y / 14) % 2 == 0 ? 40 : 210;
              return (red << 16 | green << 8 | (y * 255 / height)) ^ (random.nextInt() & noise);
            })
        .toArray();
  }

  private static int[] decode(byte[] jpeg, int width, int height) throws IOException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(jpeg));
    assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
    return image.getRGB(0, 0, width, height, null, 0, width);
  }

  private static double error(int[] a, int[] b) {
    double sum = 0;
    for (int i = 0; i < 3 * a.length; i++) {
      sum += Math.pow((a[i / 3] >> (8 * (i % 3)) & 255) - (b[i / 3] >> (8 * (i % 3)) & 255), 2);
    }
    return Math.sqrt(sum / (3 * a.length));
  }

  private static byte[] libjpeg(int[] pixels, int width, int height, int quality)
      throws IOException {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, width, height, pixels, 0, width);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(quality / 100f);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "320,240,90,0",
    "320,240,1,0",
    "320,240,50,0x0f0f0f",
    "333,217,75,0x070707",
    "17,33,90,0",
    "900,700,100,0xffffff",
    "900,700,20,0xffffff",
    "2000,3,90,0",
    "3,2000,90,0"
  })
  void isAsTrueAndAsSmallAsLibjpeg(int width, int height, int quality, int noise)
      throws IOException {
    int[] pixels = scene(width, height, noise);
    byte[] theirs = libjpeg(pixels, width, height, quality);

    byte[] ours = Pixels.argb(pixels, width, height).opaque().toJpeg(quality);

    assertThat(error(pixels, decode(ours, width, height)))
        .isLessThan(1.02 * error(pixels, decode(theirs, width, height)));
    assertThat(ours.length).isLessThanOrEqualTo(theirs.length);
  }

  @Test
  void theHardestBlocksDoNotOverflow() throws IOException {
    // Each block is the sign of one of the 64 cosines, at full contrast.
    int[] pixels = new int[64 * 64];
    Arrays.setAll(pixels, i -> cosine(i % 64) * cosine(i / 64) > 0 ? -1 : 0xff000000);

    assertThat(error(pixels, decode(Pixels.argb(pixels, 64, 64).toJpeg(100), 64, 64)))
        .isLessThan(0.6);
  }

  private static double cosine(int place) {
    int frequency = place / 8;
    return Math.cos((2 * (place % 8) + 1) * frequency * Math.PI / 16);
  }

  @ParameterizedTest
  @CsvSource({
    "ff0000ff,false,0000ff",
    "ffff0000,false,ff0000",
    "00123456,false,ffffff",
    "80ff0000,false,ff7f7f",
    "80800000,true,ff7f7f"
  })
  void onePixelIsLaidOverWhiteInEitherByteOrder(String argb, boolean premultiplied, String rgb)
      throws IOException {
    int pixel = Integer.parseUnsignedInt(argb, 16);
    ByteBuffer rgba = ByteBuffer.allocate(4).putInt(0, Integer.rotateLeft(pixel, 8));

    for (Pixels pixels :
        List.of(Pixels.argb(new int[] {pixel}, 1, 1), Pixels.rgba(rgba, 1, 1, 4))) {
      byte[] jpeg = (premultiplied ? pixels.premultiplied() : pixels).toJpeg(100);
      assertThat(error(decode(jpeg, 1, 1), new int[] {Integer.parseInt(rgb, 16)})).isLessThan(1.1);
    }
  }

  @Test
  void noCodeWordIsOverSixteenBitsOrAllOnes() {
    int[] counts = new int[256];
    for (int symbol = 0; symbol < 30; symbol++) {
      counts[symbol] = 1 << symbol;
    }

    HuffmanCode code = new HuffmanCode(counts);

    for (int symbol = 0; symbol < 30; symbol++) {
      assertThat(code.length(symbol)).isBetween(1, 16);
      assertThat(code.word(symbol)).isLessThan((1 << code.length(symbol)) - 1);
    }
  }

  @Test
  void refusesWhatAJpegCannotBe() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pixels.argb(new int[1], 1, 1).toJpeg(0))
        .withMessage("quality must be from 1 to 100, got 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Pixels.argb(new int[70_000], 70_000, 1).toJpeg(90))
        .withMessageContaining("70000x1");
  }
}
