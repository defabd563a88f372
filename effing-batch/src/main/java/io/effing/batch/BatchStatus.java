package io.effing.batch;

import java.time.Duration;
import java.util.Optional;

/** How far a batch has come, or how it ended. Immutable. */
public final class BatchStatus {
  private final long rowCount;
  private final long rendered;
  private final long kept;
  private final long failed;
  private final double underWay;
  private final Duration elapsed;

  BatchStatus(
      long rowCount, long rendered, long kept, long failed, double underWay, Duration elapsed) {
    this.rowCount = rowCount;
    this.rendered = rendered;
    this.kept = kept;
    this.failed = failed;
    this.underWay = underWay;
    this.elapsed = elapsed;
  }

  /** Returns how many rows there are. */
  public long rowCount() {
    return rowCount;
  }

  /** Returns how many rows have had their file made in this run. */
  public long rendered() {
    return rendered;
  }

  /** Returns how many rows had their file from an earlier run. */
  public long kept() {
    return kept;
  }

  /** Returns how many rows have failed. */
  public long failed() {
    return failed;
  }

  /** Returns the part that is done, from 0 to 1, counting the frames of videos under way. */
  public double fraction() {
    return rowCount == 0 ? 1 : Math.min(1, (rendered + kept + failed + underWay) / rowCount);
  }

  /** Returns the time still needed at the pace so far, once there is a pace. */
  public Optional<Duration> remaining() {
    double left = (1 - fraction()) * rowCount;
    return rendered == 0
        ? Optional.empty()
        : Optional.of(
            Duration.ofMillis((long) (elapsed.toMillis() * left / (rendered + underWay))));
  }

  @Override
  public String toString() {
    return (rendered + kept + failed)
        + " of "
        + rowCount
        + " rows: "
        + rendered
        + " rendered, "
        + kept
        + " kept, "
        + failed
        + " failed";
  }
}
