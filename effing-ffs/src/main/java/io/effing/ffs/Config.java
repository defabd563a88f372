package io.effing.ffs;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What the renders of one renderer share. */
record Config(
    FfmpegLocator ffmpeg,
    ProcessLimit processes,
    Http http,
    Cache cache,
    @Nullable SourceResolver resolver,
    boolean allowLocalFiles,
    long maxSourceBytes,
    long maxPixels,
    Duration maxDuration,
    Path temporaryFolder) {

  static Duration positive(String name, Duration duration) {
    if (duration.isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(name + " must be above 0, got " + duration);
    }
    return duration;
  }

  static long positive(String name, long limit) {
    if (limit < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, got " + limit);
    }
    return limit;
  }

  void checkBytes(long bytes) throws RenderException {
    if (bytes > maxSourceBytes) {
      throw new RenderException(
          "it is larger than the limit of " + maxSourceBytes + " bytes (maxSourceBytes)");
    }
  }

  void checkPixels(int width, int height) throws RenderException {
    if ((long) width * height > maxPixels) {
      throw new RenderException(
          "it is "
              + width
              + "x"
              + height
              + ", over the limit of "
              + maxPixels
              + " pixels (maxPixels)");
    }
  }
}
