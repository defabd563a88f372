package io.effing.ffs;

import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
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
    ByteLimit bytes,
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

  void checkPixels(int width, int height) throws MediaException {
    if ((long) width * height > maxPixels) {
      throw new MediaException(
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
