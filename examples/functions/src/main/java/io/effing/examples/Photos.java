package io.effing.examples;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.net.UnknownHostException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Loads a photo from an http, https, data or file URL, or a path. Whoever can sign a URL for these
 * examples can thus make them read any picture that this process can.
 */
final class Photos {
  private static final int MAX_BYTES = 100 << 20;
  private static final int TIMEOUT_MILLIS = 30_000;

  private Photos() {}

  /** Returns the photo upright, scaled to cover this size and cropped about its centre. */
  static BufferedImage load(String url, int width, int height) throws IOException {
    try {
      byte[] bytes = read(url);
      return cover(decode(bytes, Math.max(width, height)), orientation(bytes), width, height);
    } catch (IOException | IllegalArgumentException e) {
      String shown =
          url.startsWith("data:")
              ? "data:..."
              : url.replaceFirst("//[^/]*@", "//").replaceFirst("\\?.*", "");
      String reason =
          e instanceof FileNotFoundException || e instanceof NoSuchFileException
              ? "it was not found"
              : e instanceof UnknownHostException
                  ? "its host was not found"
                  : String.valueOf(e.getMessage()).replace(url, shown);
      throw new IOException("cannot load the imageUrl " + shown + ": " + reason, e);
    }
  }

  private static byte[] read(String url) throws IOException {
    if (url.startsWith("data:")) {
      return Base64.getMimeDecoder().decode(url.substring(url.indexOf(',') + 1));
    }
    URI uri =
        url.matches("(?is)(https?|file):.*")
            ? URI.create(url.replace(" ", "%20"))
            : Path.of(url).toUri();
    URLConnection connection = uri.toURL().openConnection();
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    try (InputStream in = connection.getInputStream()) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new IOException("it is larger than 100 MiB");
      }
      return bytes;
    }
  }

  /** Skips pixels of a photo that has far more than are needed, so that it fits in memory. */
  private static BufferedImage decode(byte[] bytes, int neededSide) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new IOException("it is not a JPEG, PNG, WebP, GIF, BMP or TIFF");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        int step =
            Math.max(1, Math.min(reader.getWidth(0), reader.getHeight(0)) / (2 * neededSide));
        ImageReadParam settings = reader.getDefaultReadParam();
        settings.setSourceSubsampling(step, step, 0, 0);
        return reader.read(0, settings);
      } finally {
        reader.dispose();
      }
    }
  }

  private static int orientation(byte[] bytes) {
    try {
      ExifIFD0Directory exif =
          ImageMetadataReader.readMetadata(new ByteArrayInputStream(bytes))
              .getFirstDirectoryOfType(ExifIFD0Directory.class);
      Integer value = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
      return value != null && value >= 1 && value <= 8 ? value : 1;
    } catch (ImageProcessingException | IOException e) {
      return 1; // the picture itself could be read
    }
  }

  private static BufferedImage cover(BufferedImage photo, int orientation, int width, int height) {
    boolean sideways = orientation >= 5;
    double scale =
        Math.max(
            (double) (sideways ? height : width) / photo.getWidth(),
            (double) (sideways ? width : height) / photo.getHeight());
    if (scale < 0.5) { // one bilinear step of more than a half would skip pixels
      return cover(
          cover(photo, 1, (photo.getWidth() + 1) / 2, (photo.getHeight() + 1) / 2),
          orientation,
          width,
          height);
    }
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = Drawing.on(image);
    g.translate(width / 2.0, height / 2.0);
    g.rotate(Math.PI / 2 * List.of(0, 0, 2, 2, 3, 1, 1, 3).get(orientation - 1));
    g.scale(Set.of(2, 4, 5, 7).contains(orientation) ? -scale : scale, scale);
    g.translate(-photo.getWidth() / 2.0, -photo.getHeight() / 2.0);
    g.drawImage(photo, 0, 0, null);
    g.dispose();
    return image;
  }
}
