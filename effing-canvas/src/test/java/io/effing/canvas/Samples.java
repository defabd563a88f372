package io.effing.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.function.IntBinaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Files for the tests, none of which our own encoders made. */
final class Samples {
  /** It has Arabic and Hebrew, which Inter lacks. */
  static final Font DEJAVU = dejavu("Sans");

  /** A 20-pixel red square that crosses 100x100 pixels from left to right, in 2 s. */
  static final String LOTTIE =
      """
      {"v": "5.7.0", "fr": 25, "ip": 10, "op": 60, "w": 100, "h": 100, "assets": [], "layers": [
        {"ty": 1, "sc": "#ff0000", "sw": 20, "sh": 20, "ip": 0, "op": 60, "ks": {"p": {"a": 1, "k": [
          {"t": 10, "s": [0, 40], "o": {"x": 0, "y": 0}, "i": {"x": 1, "y": 1}},
          {"t": 60, "s": [80, 40]}]}}}]}
      """;

  private Samples() {}

  static byte[] read(Asset asset) {
    return asset.load((bytes, limits) -> bytes);
  }

  static Font dejavu(String name) {
    return Font.load(dejavuFile(name));
  }

  static Asset dejavuFile(String name) {
    return Asset.resource(
        Samples.class, "/net/sf/jasperreports/fonts/dejavu/DejaVu" + name + ".ttf");
  }

  static BufferedImage painted(int type, int width, int height, IntBinaryOperator colors) {
    BufferedImage image = new BufferedImage(width, height, type);
    for (int i = 0; i < width * height; i++) {
      image.setRGB(i % width, i / width, colors.applyAsInt(i % width, i / width));
    }
    return image;
  }

  /** Red, green, then blue and white below, 80 by 40. */
  static BufferedImage quarters() {
    int[] colors = {Shot.RED, Shot.GREEN, Shot.BLUE, Shot.WHITE};
    return painted(BufferedImage.TYPE_INT_RGB, 80, 40, (x, y) -> colors[x / 40 + y / 20 * 2]);
  }

  static Image load(BufferedImage image) {
    return load(file(image, "png"));
  }

  static Image load(byte[] file) {
    return Image.load(Asset.bytes(file));
  }

  static byte[] file(BufferedImage image, String format) {
    return write(new IIOImage(image, null, null), format, false);
  }

  static byte[] progressive(BufferedImage image) {
    return write(new IIOImage(image, null, null), "jpeg", true);
  }

  /** A JPEG of four flat channels, which Adobe's marker calls CMYK (0) or YCCK (2). */
  static byte[] inks(int transform, int... channels) {
    WritableRaster raster = java.awt.image.Raster.createInterleavedRaster(0, 16, 16, 4, null);
    for (int i = 0; i < 256; i++) {
      raster.setPixel(i % 16, i / 16, channels);
    }
    byte[] marker = {'A', 'd', 'o', 'b', 'e', 0, 100, 0, 0, 0, 0, (byte) transform};
    return withSegment(write(new IIOImage(raster, null, null), "jpeg", false), 0xee, marker);
  }

  static byte[] withSegment(byte[] jpeg, int marker, byte[] body) {
    ByteBuffer file = ByteBuffer.allocate(jpeg.length + body.length + 4).put(jpeg, 0, 2);
    file.putChar((char) (0xff00 | marker)).putChar((char) (body.length + 2)).put(body);
    return file.put(jpeg, 2, jpeg.length - 2).array();
  }

  static String dataUrl(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }

  private static byte[] write(IIOImage image, String format, boolean progressive) {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (progressive) {
      settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, image, settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
