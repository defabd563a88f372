package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.effie.Background;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.Frame;
import io.effing.ffs.HeifWriter;
import io.effing.ffs.Lab;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Photos that other programs wrote look as Chromium and libheif show them, in the renderer and on
 * the canvas.
 */
class PhotoPeerTest {
  private static final String PROFILES = "/usr/share/color/icc/";
  private static final int WIDTH = 256;
  private static final int HEIGHT = 128;

  @RegisterExtension final Lab lab = new Lab();
  @TempDir Path folder;

  /** Smooth colours that differ at each corner. With alpha, the right side fades out. */
  private Path source(boolean hasAlpha) throws IOException {
    IntBinaryOperator argb =
        (x, y) ->
            (hasAlpha ? Math.min(255, 2 * (255 - x)) : 255) << 24
                | (40 + x * 2 / 3) << 16
                | (40 + y) << 8
                | (200 - x / 3 - y / 2);
    return Files.write(
        folder.resolve("in.png"),
        Lab.encode(
            "png",
            Lab.image(
                hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB,
                WIDTH,
                HEIGHT,
                argb)));
  }

  private void run(String command) throws IOException {
    Peers.run(
        new ProcessBuilder(command.replace("ICC/", PROFILES).split(" ")).directory(folder.toFile()),
        new byte[0]);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "avifenc -r limited --cicp 12/13/6 flat.png out.avif",
        "avifenc -r limited --cicp 9/13/9 flat.png out.avif",
        "convert in.png -profile ICC/colord/ProPhotoRGB.icc out.png",
        "convert in.png -profile ICC/colord/AdobeRGB1998.icc out.webp",
        "convert in.png -alpha off -profile ICC/colord/AdobeRGB1998.icc -interlace plane out.jpg",
        "convert in.png -alpha off -profile ICC/colord/sRGB.icc -profile ICC/ghostscript/default_cmyk.icc out.jpg"
      })
  void itLooksAsInChromium(String command) throws IOException {
    source(true);
    run("convert in.png -alpha off -modulate 100,60 flat.png");
    run(command);
    Path photo = folder.resolve(command.substring(command.lastIndexOf(' ') + 1));

    assertLooksLike(photo, photo);
  }

  /**
   * Debian's Chromium stretches the full range of an AVIF as if it were limited, so it is shown
   * what libheif makes of the file.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-y 444",
        "--lossless",
        "-y 420 -r limited --cicp 1/13/1",
        "-y 400",
        "--irot 3 --imir 1",
        "--imir 0",
        "--icc ICC/colord/AdobeRGB1998.icc"
      })
  void anAvifLooksAsInLibheif(String options) throws IOException {
    source(!options.contains("irot")); // libheif does not turn libavif's alpha, as browsers do

    run("avifenc " + options + " in.png out.avif");
    run("heif-convert out.avif out.png");

    assertLooksLike(folder.resolve("out.avif"), folder.resolve("out.png"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"-y 420 -d 10", "-y 422 -d 12 --premultiply", "-y 420 --grid 4x2", "in.png"})
  void whatLibavifWritesIsWhatWentIn(String options) throws IOException {
    Path original = source(true);
    run("avifenc --max 8 --min 8 " + options + " in.png out.avif");

    assertLooksLike(folder.resolve("out.avif"), original);
  }

  @ParameterizedTest
  @CsvSource({
    "false,-q 90",
    "true,-q 90",
    "true,-L -p chroma=444 --matrix_coefficients=0",
    "false,-q 90 -t 64 --full_range_flag=0"
  })
  void whatLibheifWritesIsWhatWentIn(boolean hasAlpha, String options) throws IOException {
    Path original = source(hasAlpha);
    run("heif-enc " + options + " -o out.heic in.png");

    assertLooksLike(folder.resolve("out.heic"), original);
  }

  @Test
  void libheifReadsTheTilesOfOurTestsAsWeDo() throws IOException {
    HeifWriter photo =
        new HeifWriter(lab, false, 160, 100, (x, y) -> x << 16 | y << 9).with("irot", (byte) 3);
    Path heic = Files.write(folder.resolve("out.heic"), photo.toBytes());
    run("heif-convert out.heic out.png");

    assertLooksLike(heic, folder.resolve("out.png"));
  }

  private void assertLooksLike(Path photo, Path inBrowser) throws IOException {
    BufferedImage theirs =
        Chromium.screenshot(
            folder,
            "<body style='margin: 0; background: white'><img src='" + inBrowser.toUri() + "'>",
            600,
            WIDTH);
    Image image = Image.load(photo);
    BufferedImage drawn =
        ImageIO.read(
            new ByteArrayInputStream(
                Canvas.of(WIDTH, WIDTH)
                    .toPng(
                        Element.row(Element.image(image).size(image.width(), image.height()))
                            .background("white"))));
    Frame rendered =
        lab.render(
                Lab.effie(WIDTH, WIDTH, 1)
                    .background(Background.color("white"))
                    .segment(Segment.of(1, Layer.image(Lab.url(photo)))))
            .get(0);

    for (int y = 12; y < WIDTH; y += 20) {
      for (int x = 12; x < WIDTH; x += 20) {
        int expected = theirs.getRGB(x, y);
        rendered.assertColor(x, y, expected, 10);
        for (int shift = 0; shift < 24; shift += 8) {
          assertThat((drawn.getRGB(x, y) >> shift) & 0xff)
              .as("on the canvas at %d, %d", x, y)
              .isCloseTo((expected >> shift) & 0xff, within(10));
        }
      }
    }
  }
}
