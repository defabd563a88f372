package io.effing.batch;

import io.effing.ffs.Progress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Counts the rows of a run, and tells a listener, from one thread at a time. */
final class RowCounter {
  private final long rowCount;
  private final Consumer<BatchStatus> listener;
  private final long began = System.nanoTime();

  /** For the line of each row under way, the part of it that is done. */
  private final Map<Long, Double> underWay = new HashMap<>();

  private long rendered;
  private long kept;
  private long failed;

  RowCounter(long rowCount, Consumer<BatchStatus> listener) {
    this.rowCount = rowCount;
    this.listener = listener;
  }

  synchronized void advance(long line, Progress video) {
    underWay.put(line, video.fraction());
    listener.accept(now());
  }

  synchronized void finish(RowOutcome outcome) {
    underWay.remove(outcome.line());
    failed += outcome.isFailed() ? 1 : 0;
    kept += outcome.isKept() ? 1 : 0;
    rendered += outcome.isFailed() || outcome.isKept() ? 0 : 1;
    listener.accept(now());
  }

  synchronized BatchStatus now() {
    double parts = underWay.values().stream().mapToDouble(part -> part).sum();
    return new BatchStatus(
        rowCount, rendered, kept, failed, parts, Duration.ofNanos(System.nanoTime() - began));
  }
}
