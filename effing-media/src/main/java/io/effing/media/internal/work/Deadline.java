package io.effing.media.internal.work;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The moment by which some work must have ended. */
public final class Deadline {
  /** Centuries away, which is as far as the clock can count. */
  public static final Deadline NONE = after(Duration.ofNanos(Long.MAX_VALUE));

  private final long began = System.nanoTime();
  private final long nanos;

  private Deadline(long nanos) {
    this.nanos = nanos;
  }

  public static Deadline after(Duration time) {
    return new Deadline(TimeUnit.NANOSECONDS.convert(time));
  }

  /** Negative once it has passed. */
  public Duration left() {
    return Duration.ofNanos(nanos - (System.nanoTime() - began));
  }

  public boolean leavesTimeFor(Duration wait) {
    return wait.compareTo(left()) < 0;
  }
}
