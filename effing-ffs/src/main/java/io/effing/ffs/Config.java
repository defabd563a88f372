package io.effing.ffs;

import io.effing.media.internal.cache.DiskCache;
import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.SourceFetcher;
import io.effing.media.internal.ffmpeg.FfmpegPool;
import io.effing.media.internal.probe.PixelLimit;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What the renders of one renderer share. */
record Config(
    FfmpegPool ffmpeg,
    HttpFetcher http,
    AddressRule addresses,
    @Nullable DiskCache cache,
    SourceFetcher.Rules sources,
    PixelLimit pixels,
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
}
