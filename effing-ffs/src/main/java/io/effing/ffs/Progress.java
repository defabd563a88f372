package io.effing.ffs;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far a render has come. */
public final class Progress {
  private final long framesDone;
  private final long frameCount;
  private final double fraction;
  private final @Nullable Duration remaining;

  Progress(long framesDone, long frameCount, double fraction, @Nullable Duration remaining) {
    this.framesDone = framesDone;
    this.frameCount = frameCount;
    this.fraction = fraction;
    this.remaining = remaining;
  }

  /** Returns how many frames are encoded or were found in the cache. It never falls. */
  public long framesDone() {
    return framesDone;
  }

  /** Returns how many frames the video has. */
  public long frameCount() {
    return frameCount;
  }

  /**
   * Returns the part that is done, from 0 to 1. A frame that is drawn but not yet encoded counts as
   * half. It never falls.
   */
  public double fraction() {
    return fraction;
  }

  /** Returns the time still needed at the pace so far, once there is a pace. */
  public Optional<Duration> remaining() {
    return Optional.ofNullable(remaining);
  }

  @Override
  public String toString() {
    return framesDone + " of " + frameCount + " frames";
  }
}
