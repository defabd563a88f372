package io.effing.canvas;

import io.github.humbleui.types.IPoint;
import java.util.function.BiFunction;

/** Reads an image that an SVG or a Lottie holds as a data: URL. */
final class EmbeddedImages {
  private EmbeddedImages() {}

  /** Tells how many pixels it has, without decoding them. */
  static long pixels(String url, Asset owner) {
    IPoint size = read(url, owner, RasterImage::checkedSize);
    return (long) size.getX() * size.getY();
  }

  static byte[] asPng(String url, Asset owner) {
    RasterImage raster = read(url, owner, RasterImage::load);
    int width = (int) raster.width();
    int height = (int) raster.height();
    try (PooledSurface surface = PooledSurface.take(width, height, 0)) {
      raster.use(0, image -> surface.canvas().drawImage(image, 0, 0));
      return surface.pixels().toPng();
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
