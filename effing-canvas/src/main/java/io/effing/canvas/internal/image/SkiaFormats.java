package io.effing.canvas.internal.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.canvas.internal.asset.AssetLimits;
import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.natives.NativeCache;
import io.effing.media.internal.load.MediaSession;
import io.effing.media.internal.photo.JpegSamples;
import io.effing.media.internal.photo.PhotoReader;
import io.effing.media.internal.probe.PixelLimit;
import io.effing.media.internal.work.Sha256;
import io.effing.media.internal.work.Wording;
import io.github.humbleui.skija.Data;
import java.io.IOException;

/**
 * Turns the pictures that Skia does not read into ones that it does, in the way that the renderer
 * does.
 */
final class SkiaFormats {
  /** About how much larger a HEIC becomes. */
  private static final int GROWTH = 5;

  private record Converted(String content, long maxPixels) {}

  private SkiaFormats() {}

  static byte[] readable(byte[] file, AssetLimits limits) {
    String start = new String(file, 0, Math.min(64, file.length), ISO_8859_1);
    if (start.startsWith("\u00ff\u00d8")) {
      return JpegSamples.withEnd(file, new PixelLimit(limits.maxPixels()));
    }
    // Skia reads a BMP, but not its profile.
    boolean hasUnreadProfile = start.startsWith("BM") && !PhotoReader.isSrgb(file);
    if (!hasUnreadProfile && !PhotoReader.isOnlyStill(start) && !start.startsWith("ftypavis", 4)) {
      return file;
    }
    byte[][] converted = new byte[1][];
    NativeCache.SHARED.use(
        new Converted(Sha256.of(file), limits.maxPixels()),
        (long) GROWTH * file.length,
        () -> convert(file, limits),
        data -> converted[0] = data.getBytes());
    return converted[0];
  }

  private static Data convert(byte[] file, AssetLimits limits) {
    try {
      return Data.makeFromBytes(MediaSession.convertPhoto(file, limits.maxPixels()));
    } catch (IOException e) {
      throw new BadAssetException(Wording.reason(e), e);
    }
  }
}
