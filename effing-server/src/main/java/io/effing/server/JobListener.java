package io.effing.server;

import java.time.Duration;

/**
 * Hears of the ends of jobs, on their own threads. What it throws is only logged. A job that is
 * cancelled or abandoned calls neither method.
 */
public interface JobListener {
  /**
   * A video has been streamed to its end, uploaded or stored. The time includes any wait for a
   * turn.
   */
  default void completed(Job job, Duration time) {}

  /** A job has failed, with a code such as {@code FETCH_FAILED}. */
  default void failed(Job job, String code, Exception failure) {}
}
