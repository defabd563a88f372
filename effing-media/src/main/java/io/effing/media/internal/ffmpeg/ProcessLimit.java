package io.effing.media.internal.ffmpeg;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Waits;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** The limit on FFmpeg processes that all renders of a renderer share. First come, first served. */
public final class ProcessLimit {
  public final int max;

  private final Semaphore processes;

  /** A muxer that streams holds a process while it waits for pieces, so one is kept for those. */
  private final Semaphore waitingMuxers;

  public ProcessLimit(int max) {
    this.max = max;
    processes = new Semaphore(max, true);
    waitingMuxers = new Semaphore(max - 1);
  }

  Guard acquire() throws InterruptedIOException {
    try {
      processes.acquire();
      return processes::release;
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
  }

  /** Asks leave to start a process that waits for others. It still needs {@link #acquire}. */
  public Optional<Guard> tryWaitingMuxer() {
    return waitingMuxers.tryAcquire() ? Optional.of(waitingMuxers::release) : Optional.empty();
  }
}
