package io.effing.ffs;

import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** The limit on FFmpeg processes that all renders of a renderer share. First come, first served. */
final class ProcessLimit {
  final int max;

  private final Semaphore processes;

  /** A muxer that streams holds a process while it waits for pieces, so one is kept for those. */
  private final Semaphore waitingMuxers;

  ProcessLimit(int max) {
    this.max = max;
    processes = new Semaphore(max, true);
    waitingMuxers = new Semaphore(max - 1);
  }

  Job.Guard acquire() throws InterruptedIOException {
    try {
      processes.acquire();
      return processes::release;
    } catch (InterruptedException e) {
      throw Job.interrupted();
    }
  }

  /** Asks leave to start a process that waits for others. It still needs {@link #acquire}. */
  Optional<Job.Guard> tryWaitingMuxer() {
    return waitingMuxers.tryAcquire() ? Optional.of(waitingMuxers::release) : Optional.empty();
  }
}
