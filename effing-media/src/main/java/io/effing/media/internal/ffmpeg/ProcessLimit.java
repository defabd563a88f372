package io.effing.media.internal.ffmpeg;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.Semaphore;

/** The limit on FFmpeg processes that all renders of a renderer share. First come, first served. */
public final class ProcessLimit {
  /** Set while a thread, or one that it started, makes what a running process waits for. */
  private static final ThreadLocal<Boolean> FEEDING = new InheritableThreadLocal<>();

  public final int max;

  private final Semaphore processes;

  /** A muxer that streams holds a process while it waits for pieces, so one is kept for those. */
  private final Semaphore waitingMuxers;

  public ProcessLimit(int max) {
    this.max = max;
    processes = new Semaphore(max, true);
    waitingMuxers = new Semaphore(max - 1);
  }

  /**
   * Runs work that a process waits for. Any FFmpeg that it needs runs in that one's place, or they
   * would wait for each other.
   */
  public static <T> T feeding(Task<T> work) throws IOException {
    FEEDING.set(true);
    try {
      return work.run();
    } finally {
      FEEDING.remove();
    }
  }

  Guard acquire() throws InterruptedIOException {
    if (FEEDING.get() != null) {
      return () -> {};
    }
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
