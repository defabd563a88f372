package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The lifetime of one render: its threads, processes, downloads and files.
 *
 * <p>All work runs on the job's threads while the caller's only waits. So the first failure, an
 * interrupt, a cancellation, the deadline and the end of the JVM all take the same way out, which
 * is {@link #close}.
 */
final class Job implements AutoCloseable {
  final Config config;
  final Cache cache;

  private final RenderOptions.Values options;
  private final WorkFolder folder;
  private final Thread onExit = new Thread(this::close, "effing-ffs-exit");
  private final CompletableFuture<Void> outcome = new CompletableFuture<>();
  private final Runnable onCancel = this::cancel;
  private final Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Map<Object, FutureTask<?>> done = new ConcurrentHashMap<>();
  private final Object closing = new Object();

  // Guarded by this.
  private final List<ExecutorService> pools = new ArrayList<>();
  private final Set<Runnable> stoppers = new HashSet<>();
  private final List<Path> leftovers = new ArrayList<>();
  private boolean closed;

  /** Work that may fail. */
  interface Task<T> {
    T run() throws IOException;
  }

  /** Something in progress that an interrupt does not stop. Closing says that it is over. */
  interface Guard extends AutoCloseable {
    @Override
    void close();
  }

  /** Threads that run tasks in the order given. Any task's failure ends the whole job. */
  final class Lane {
    private final ExecutorService pool;

    private Lane(ExecutorService pool) {
      this.pool = pool;
    }

    <T> Future<T> start(Task<T> task) {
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

  Job(Config config, RenderOptions options) throws RenderException {
    this.config = config;
    this.options = options.values;
    Runtime.getRuntime().addShutdownHook(onExit);
    try {
      SharedWork shared = options.values.shared;
      cache = shared == null ? config.cache() : shared.cache(config);
      synchronized (closing) {
        folder = WorkFolder.create(config.temporaryFolder());
      }
    } catch (IllegalStateException e) {
      removeExitHook(onExit);
      throw e;
    } catch (IOException e) {
      removeExitHook(onExit);
      throw new RenderException(
          "cannot make working files in "
              + config.temporaryFolder()
              + ": "
              + RenderException.reason(e),
          e);
    }
  }

  /** Runs the job's main task, and waits for its result or for the first reason to stop. */
  <T> T run(Task<T> main) throws IOException {
    if (options.cancellation != null) {
      options.cancellation.add(onCancel);
    }
    Future<T> result =
        lane(1)
            .start(
                () -> {
                  T value = main.run();
                  outcome.complete(null);
                  return value;
                });
    Duration deadline = options.deadline;
    try {
      outcome.get(
          deadline == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(deadline),
          TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw new RenderException(
          "the render passed its deadline of " + Http.seconds(requireNonNull(deadline)), e);
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      throw unwrap(e);
    }
    return await(result);
  }

  synchronized Lane lane(int threads) throws IOException {
    checkOpen();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            threads,
            work -> {
              Thread thread = new Thread(work, "effing-ffs");
              thread.setDaemon(true);
              return thread;
            });
    pools.add(pool);
    return new Lane(pool);
  }

  /** Runs {@code stop} if the job ends before the guard is closed, or has ended already. */
  synchronized Guard guard(Runnable stop) throws IOException {
    if (closed) {
      stop.run();
    }
    checkOpen();
    stoppers.add(stop);
    return () -> forget(stop);
  }

  /** Runs a task on this thread, unless one with an equal key has been: then gives its result. */
  @SuppressWarnings("unchecked") // a key always comes with the same type
  <T> T once(Object key, Task<T> task) throws IOException {
    FutureTask<?> first = done.computeIfAbsent(key, unused -> new FutureTask<>(task::run));
    first.run(); // does nothing the second time
    return (T) await(first);
  }

  Fetcher.Fetched fetch(String url) throws IOException {
    SharedWork shared = options.shared;
    return once(
        List.of("fetch", url),
        () -> shared == null ? Fetcher.fetch(this, url) : shared.fetch(this, url));
  }

  /** Returns a path in the work folder that has not been handed out before. */
  Path newFile() {
    return folder.newFile();
  }

  synchronized void deleteAtEnd(Path file) {
    leftovers.add(file);
  }

  synchronized boolean hasEnded() {
    return closed;
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  static <T> T await(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      throw unwrap(e);
    }
  }

  static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("the render was interrupted");
  }

  @Override
  public void close() {
    synchronized (closing) { // the exit hook must not let the JVM halt under a close in progress
      if (stopWork()) {
        boolean interrupted = Thread.interrupted();
        interrupted |= awaitThreads();
        leftovers.forEach(WorkFolder::delete);
        folder.close();
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
    if (options.cancellation != null) {
      options.cancellation.remove(onCancel);
    }
    removeExitHook(onExit);
  }

  static void removeExitHook(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The JVM is exiting, and the hook finds nothing left to do.
    }
  }

  private void cancel() {
    outcome.completeExceptionally(new CancellationException("the render was cancelled"));
  }

  private synchronized boolean stopWork() {
    if (closed) {
      return false;
    }
    closed = true;
    cancel();
    pools.forEach(ExecutorService::shutdownNow);
    stoppers.forEach(Runnable::run);
    return true;
  }

  /** Only a caller's own stream or resolver that is deaf to interrupts can outlast this. */
  private boolean awaitThreads() {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(1500);
    try {
      for (ExecutorService pool : pools) {
        pool.awaitTermination(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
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
    if (closed) {
      throw new InterruptedIOException("the render has ended");
    }
  }

  private static IOException unwrap(ExecutionException e) {
    Throwable cause = e.getCause();
    if (cause instanceof Error error) {
      throw error;
    }
    if (cause instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    return cause instanceof IOException io ? io : new IOException(cause);
  }
}
