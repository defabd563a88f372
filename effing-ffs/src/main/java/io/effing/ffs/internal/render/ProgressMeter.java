package io.effing.ffs.internal.render;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Adds up the frames of all pieces, and tells a listener, from one thread at a time. */
final class ProgressMeter {
  private final Listener listener;
  private final long frameCount;
  private final long began = System.nanoTime();
  private long encoded;
  private long reused;

  /** The time that remains is absent until there is a pace. */
  public interface Listener {
    void advanced(long framesDone, long frameCount, @Nullable Duration remaining);
  }

  ProgressMeter(Listener listener, long frameCount) {
    this.listener = listener;
    this.frameCount = frameCount;
  }

  synchronized void add(long newlyEncoded, long newlyReused) {
    encoded += newlyEncoded;
    reused += newlyReused;
    long left = frameCount - encoded - reused;
    // Reused frames cost nothing, so they say nothing of the pace.
    double nanosPerFrame = (double) (System.nanoTime() - began) / Math.max(1, encoded);
    Duration remaining =
        encoded == 0 && left > 0 ? null : Duration.ofNanos((long) (nanosPerFrame * left));
    listener.advanced(encoded + reused, frameCount, remaining);
  }

  synchronized long reused() {
    return reused;
  }
}
