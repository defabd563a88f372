package io.effing.media.internal.photo;

import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.MediaException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads a TIFF with the JDK's decoder. FFmpeg's shows one that is tiled or holds JPEG as black, and
 * says nothing.
 */
final class TiffSamples {
  private final BufferedImage image;

  private TiffSamples(BufferedImage image) {
    this.image = image;
  }

  /** Returns nothing for a kind that the JDK does not know. */
  static Optional<TiffSamples> read(byte[] file, PixelLimit limit) throws MediaException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
    try (MemoryCacheImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      reader.setInput(in, true, true);
      limit.check(new Size(reader.getWidth(0), reader.getHeight(0)));
      return Optional.of(new TiffSamples(reader.read(0)));
    } catch (MediaException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      return Optional.empty();
    } finally {
      reader.dispose();
    }
  }

  Size size() {
    return new Size(image.getWidth(), image.getHeight());
  }

  /** Returns 1 for grey, 3 for RGB and 4 for inks. */
  int channels() {
    return image.getColorModel().getNumColorComponents();
  }

  boolean isOpaque() {
    return channels() == 4 || !image.getColorModel().hasAlpha();
  }

  /**
   * Writes four bytes for each pixel, in the file's own colours: RGB with straight alpha, or inks
   * if those are asked for.
   */
  void write(OutputStream out, boolean asInks) throws IOException {
    ColorModel model = image.getColorModel();
    byte[] row = new byte[4 * image.getWidth()];
    float[] samples = new float[model.getNumComponents()];
    Object stored = null;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        stored = image.getRaster().getDataElements(x, y, stored);
        model.getNormalizedComponents(stored, samples, 0);
        for (int i = 0; i < 4; i++) {
          row[4 * x + i] =
              (byte)
                  Math.max(
                      0,
                      Math.min(255, Math.round(255 * (asInks ? samples[i] : light(samples, i)))));
        }
      }
      out.write(row);
    }
  }

  private float light(float[] samples, int channel) {
    if (channel == 3) {
      return isOpaque() ? 1 : samples[channels()];
    }
    return channels() == 4
        ? (1 - samples[channel]) * (1 - samples[3])
        : samples[channels() == 1 ? 0 : channel];
  }
}
