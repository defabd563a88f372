package io.effing.media.internal.photo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.annie.AnnieFrame;
import io.effing.media.internal.probe.ImageHeader;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.MediaException;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Asks the JDK's decoder what FFmpeg's does not tell: whether a JPEG has all its data, and what its
 * inks are.
 */
public final class JpegSamples {
  private static final int THINNING = 64;

  private JpegSamples() {}

  /**
   * Returns a JPEG with its end marker, if that is all that it lacks. Anything else is returned as
   * it is.
   */
  public static byte[] withEnd(byte[] file, PixelLimit limit) {
    if (!AnnieFrame.contentTypeOf(file).equals("image/jpeg")
        || (file[file.length - 2] == -1 && file[file.length - 1] == (byte) 0xd9)
        || header(file).isPresent()) {
      return file;
    }
    byte[] ended = ByteBuffer.allocate(file.length + 2).put(file).putShort((short) 0xffd9).array();
    try {
      return header(ended).filter(header -> limit.allows(header.size())).isPresent()
              && read(ended, THINNING).isPresent()
          ? ended
          : file;
    } catch (IOException e) {
      return file;
    }
  }

  /** Writes the four inks of each pixel, from 0 for none. */
  static void writeInks(byte[] file, OutputStream out) throws IOException {
    Raster raster =
        read(file, 1)
            .orElseThrow(() -> new MediaException("it is a JPEG that is cut short or damaged"));
    // Adobe's files hold the inks inverted, and may have turned the first three into YCbCr.
    String text = new String(file, ISO_8859_1);
    int adobe = text.indexOf("\u00ff\u00ee\0\u000eAdobe");
    boolean isYcc = adobe >= 0 && file[adobe + 15] == 2;
    int[] row = new int[4 * raster.getWidth()];
    byte[] inks = new byte[row.length];
    for (int y = 0; y < raster.getHeight(); y++) {
      raster.getPixels(0, y, raster.getWidth(), 1, row);
      for (int i = 0; i < row.length; i++) {
        inks[i] = (byte) (isYcc && i % 4 < 3 ? fromYcc(row, i - i % 4, i % 4) : 255 - row[i]);
      }
      out.write(inks);
    }
  }

  private static long fromYcc(int[] row, int at, int channel) {
    int blue = row[at + 1] - 128;
    int red = row[at + 2] - 128;
    double more =
        channel == 0
            ? 1.402 * red
            : channel == 1 ? -0.344136 * blue - 0.714136 * red : 1.772 * blue;
    return Math.max(0, Math.min(255, Math.round(row[at] + more)));
  }

  private static Optional<ImageHeader> header(byte[] file) {
    try {
      return ImageHeader.read(file);
    } catch (MediaException e) {
      return Optional.empty();
    }
  }

  /** Returns nothing if the data ends early. */
  private static Optional<Raster> read(byte[] file, int thinning) throws IOException {
    ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
    try (MemoryCacheImageInputStream in =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
      List<String> complaints = new ArrayList<>();
      reader.addIIOReadWarningListener((source, warning) -> complaints.add(warning));
      reader.setInput(in, true, true);
      ImageReadParam part = reader.getDefaultReadParam();
      // Only rows that are kept are sure to be read.
      part.setSourceSubsampling(thinning, 1, 0, 0);
      Raster raster = reader.readRaster(0, part);
      return Optional.of(raster)
          .filter(unused -> !complaints.toString().matches("(?is).*(premature|instead of RST).*"));
    } finally {
      reader.dispose();
    }
  }
}
