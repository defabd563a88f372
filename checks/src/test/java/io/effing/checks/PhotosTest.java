package io.effing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.media.internal.ffmpeg.FfmpegLocator;
import java.awt.Color;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The canvas reads through FFmpeg what Skia does not, and its own module has no FFmpeg to test that
 * with.
 */
class PhotosTest {
  @Test
  void theProfileOfABmpIsApplied() throws Exception {
    BufferedImage linear = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    linear.setRGB(0, 0, 0x808080);
    ByteArrayOutputStream bmp = new ByteArrayOutputStream();
    ImageIO.write(linear, "bmp", bmp);
    bmp.write(ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());

    byte[] drawn = Canvas.of(1, 1).toPng(Element.image(Image.load(Asset.bytes(bmp.toByteArray()))));

    assertThat(ImageIO.read(new ByteArrayInputStream(drawn)).getRGB(0, 0) & 0xff)
        .isBetween(186, 190);
  }

  @Test
  void anAvifIsDrawnOnTheCanvas(@TempDir Path folder) throws Exception {
    Path avif = folder.resolve("a.avif");
    Process ffmpeg =
        new ProcessBuilder(
                new FfmpegLocator(null, System.getenv()).executable(),
                "-v",
                "error",
                "-f",
                "lavfi",
                "-i",
                "color=red:s=64x32",
                "-frames:v",
                "1",
                "-c:v",
                "libaom-av1",
                avif.toString())
            .start();
    assertThat(ffmpeg.waitFor()).isZero();

    Image photo = Image.load(avif);
    Color drawn =
        new Color(
            ImageIO.read(new ByteArrayInputStream(Canvas.of(8, 4).toPng(Element.image(photo))))
                .getRGB(4, 2));

    assertThat(List.of(photo.width(), photo.height())).containsExactly(64.0, 32.0);
    assertThat(drawn.getRed() - drawn.getGreen() - drawn.getBlue()).isGreaterThan(240);
  }
}
