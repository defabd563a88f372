package io.effing.canvas;

import io.github.humbleui.types.IPoint;
import java.util.function.BiFunction;

/** Reads an image that an SVG or a Lottie holds as a data: URL. */
final class Embedded {
  private Embedded() {}

  /** Tells how many pixels it has, without decoding them. */
  static long pixels(String url, Asset owner) {
    IPoint size = read(url, owner, Raster::checkedSize);
    return (long) size.getX() * size.getY();
  }

  static byte[] asPng(String url, Asset owner) {
    Raster raster = read(url, owner, Raster::load);
    int width = (int) raster.width();
    int height = (int) raster.height();
    try (Sheet sheet = Sheet.take(width, height, 0)) {
      raster.use(0, image -> sheet.canvas().drawImage(image, 0, 0));
      return sheet.pixels().toPng();
    }
  }

  private static <T> T read(String url, Asset owner, BiFunction<byte[], Asset, T> reader) {
    if (!Fetch.isData(url)) {
      throw owner.refusal(
          "it needs the image " + Fetch.shown(url) + "; export it with its images embedded");
    }
    Asset inner = Asset.url(url).withMaxBytes(owner.maxBytes).withMaxPixels(owner.maxPixels);
    try {
      return reader.apply(inner.read(), inner);
    } catch (AssetException e) {
      throw owner.refusal("for an image in it, " + e.getMessage(), e);
    }
  }
}
