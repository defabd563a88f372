package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.font.FontFile;
import io.effing.canvas.internal.image.EmbeddedImages;
import io.effing.canvas.internal.image.RasterImage;
import io.effing.canvas.internal.markup.Css;
import io.effing.canvas.internal.markup.SvgDocument;
import io.effing.canvas.internal.style.Drawable;
import io.effing.media.internal.fetch.LocalUrls;
import io.effing.media.internal.work.MediaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/** The images and fonts that an SVG holds as data: URLs. Each is read once. */
final class SvgAssets {
  private static final int MAX_DEPTH = 3;

  final FontBook fonts;

  private final AssetLimits limits;
  private final int depth;
  private final Map<String, Drawable> images = new ConcurrentHashMap<>();
  private final AtomicLong pixels = new AtomicLong();

  /** The depth counts the SVGs around it. */
  SvgAssets(SvgDocument document, AssetLimits limits, int depth) {
    this.limits = limits;
    this.depth = depth;
    List<FontFile> own = new ArrayList<>();
    for (Map<String, String> face : document.fontFaces()) {
      String family = Css.unquoted(face.getOrDefault("font-family", ""));
      Css.split(face.getOrDefault("src", ""), ", \t\r\n").stream()
          .flatMap(word -> Css.url(word).stream())
          .flatMap(url -> font(url).stream())
          .findFirst()
          .ifPresent(font -> own.add(font.withFamily(family)));
    }
    fonts = FontBook.named(own);
  }

  /** Returns an {@link SvgImage} or a {@link RasterImage}. */
  Drawable image(String url) {
    return images.computeIfAbsent(url, unused -> EmbeddedImages.read(url, limits, this::decode));
  }

  /** Returns what its images take once decoded. */
  long bytes() {
    return 4 * pixels.get();
  }

  private Drawable decode(byte[] file, AssetLimits own) {
    if (SvgImage.mayBe(file)) {
      if (depth == MAX_DEPTH) {
        throw new BadAssetException("SVGs are inside each other over " + MAX_DEPTH + " deep");
      }
      return new SvgImage(file, own, "", depth + 1);
    }
    RasterImage image = RasterImage.load(file, own);
    if (pixels.addAndGet((long) (image.width() * image.height())) > own.maxPixels()) {
      throw new BadAssetException("together they have over " + own.maxPixels() + " pixels");
    }
    return image;
  }

  /** A font that cannot be had leaves its family missing, which the text reports. */
  private Optional<FontFile> font(String url) {
    try {
      return LocalUrls.isData(url)
          ? Optional.of(FontFile.parse(limits.check(LocalUrls.decodeData(url))))
          : Optional.empty();
    } catch (MediaException | BadAssetException e) {
      return Optional.empty();
    }
  }
}
