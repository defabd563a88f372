package io.effing.media.internal.work;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one piece of work, and whatever else must stop with them.
 *
 * <p>All work runs on these threads while the caller's only waits. So the first failure, an
 * interrupt, a cancellation and the deadline all take the same way out, which is {@link #close}.
 */
public final class Lifetime implements AutoCloseable {
  private static final Duration STOP_WITHIN = Duration.ofMillis(1500);

  private final CompletableFuture<Void> outcome = new CompletableFuture<>();
  private final Deadline deadline;

  // Guarded by this.
  private final List<ExecutorService> pools = new ArrayList<>();
  private final Set<Runnable> stoppers = new HashSet<>();
  private @Nullable Workers helpers;
  private boolean ended;

  /** Threads that run tasks in the order given. Any task's failure ends the whole lifetime. */
  public final class Workers {
    private final ExecutorService pool;

    private Workers(ExecutorService pool) {
      this.pool = pool;
    }

    public <T> Future<T> start(Task<T> task) {
      return pool.submit(
          () -> {
            try {
              return task.run();
            } catch (Throwable e) {
              outcome.completeExceptionally(e);
              throw e;
            }
          });
    }
  }

  public Lifetime(Deadline deadline) {
    this.deadline = deadline;
  }

  /** Runs the main task, and waits for its result or for the first reason to stop. */
  public <T> T run(Task<T> main) throws IOException, TimeoutException {
    Future<T> result =
        start(
            () -> {
              T value = main.run();
              outcome.complete(null);
              return value;
            });
    try {
      outcome.get(deadline.left().toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    } catch (ExecutionException e) {
      throw Waits.unwrap(e);
    }
    return Waits.await(result);
  }

  public Workers workers(int threads) throws IOException {
    return add(Executors.newFixedThreadPool(threads, Lifetime::newThread));
  }

  /** Starts a task at once, on a thread that is idle or new. */
  public synchronized <T> Future<T> start(Task<T> task) throws IOException {
    checkOpen();
    helpers = helpers == null ? add(Executors.newCachedThreadPool(Lifetime::newThread)) : helpers;
    return helpers.start(task);
  }

  /**
   * For what an interrupt does not stop. Runs {@code stop} if the lifetime ends before the guard is
   * closed, or has ended already.
   */
  public synchronized Guard guard(Runnable stop) throws IOException {
    if (ended) {
      stop.run();
    }
    checkOpen();
    stoppers.add(stop);
    return () -> forget(stop);
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Makes {@link #run} throw a {@link CancellationException}, from any thread. */
  public void cancel() {
    outcome.completeExceptionally(new CancellationException("the render was cancelled"));
  }

  public synchronized boolean hasEnded() {
    return ended;
  }

  /** Stops everything, and waits until it has stopped. An interrupt is kept for the caller. */
  @Override
  public void close() {
    if (stopWork()) {
      boolean interrupted = Thread.interrupted();
      interrupted |= awaitThreads();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized Workers add(ExecutorService pool) throws IOException {
    checkOpen();
    pools.add(pool);
    return new Workers(pool);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "effing-media");
    thread.setDaemon(true);
    return thread;
  }

  private synchronized boolean stopWork() {
    if (ended) {
      return false;
    }
    ended = true;
    cancel();
    pools.forEach(ExecutorService::shutdownNow);
    stoppers.forEach(Runnable::run);
    return true;
  }

  /** Only a caller's own stream or resolver that is deaf to interrupts can outlast this. */
  private boolean awaitThreads() {
    Deadline patience = Deadline.after(STOP_WITHIN);
    try {
      for (ExecutorService pool : pools) {
        pool.awaitTermination(patience.left().toNanos(), TimeUnit.NANOSECONDS);
      }
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }

  private synchronized void forget(Runnable stop) {
    stoppers.remove(stop);
  }

  private void checkOpen() throws InterruptedIOException {
    if (ended) {
      throw new InterruptedIOException("the work has ended");
    }
  }
}
