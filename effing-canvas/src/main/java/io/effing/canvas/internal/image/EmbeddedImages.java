package io.effing.canvas.internal.image;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.work.MediaException;
import io.github.humbleui.types.IPoint;
import java.util.function.BiFunction;

/** Reads an image that an SVG or a Lottie holds as a data: URL. */
public final class EmbeddedImages {
  private EmbeddedImages() {}

  /** Tells how many pixels it has, without decoding them. */
  public static long pixels(String url, AssetLimits limits) {
    IPoint size = read(url, limits, RasterImage::checkedSize);
    return (long) size.getX() * size.getY();
  }

  public static <T> T read(
      String url, AssetLimits limits, BiFunction<byte[], AssetLimits, T> reader) {
    if (!LocalUrls.isData(url)) {
      throw new BadAssetException(
          "it needs the image " + UrlSecrets.removed(url) + "; export it with its images embedded");
    }
    try {
      return reader.apply(limits.check(LocalUrls.decodeData(url)), limits);
    } catch (MediaException | BadAssetException e) {
      throw new BadAssetException("for an image in it: " + e.getMessage(), e);
    }
  }
}
