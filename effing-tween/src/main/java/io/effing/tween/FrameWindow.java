package io.effing.tween;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Spliterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The frames between the consumer and the end of the tween that are being computed or are waiting.
 *
 * <p>Only the consumer starts frames, and only when it asks for one. A stream that is abandoned
 * without being closed therefore finishes its window and holds no thread after that.
 */
final class FrameWindow<T> implements Spliterator<T> {
  /** Unbounded, so that a frame may run a tween of its own without waiting for itself. */
  static final Executor SHARED_THREADS =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          FrameWindow::newThread);

  private final int count;
  private final int concurrency;
  private final Executor executor;
  private final FrameFunction<? extends T> function;

  // Guarded by this.
  private final Deque<Frame> window = new ArrayDeque<>();
  private int started;
  private int running;
  private boolean failed;
  private boolean closed;

  FrameWindow(int count, int concurrency, Executor executor, FrameFunction<? extends T> function) {
    this.count = count;
    this.concurrency = concurrency;
    this.executor = executor;
    this.function = function;
  }

  @Override
  public boolean tryAdvance(Consumer<? super T> consumer) {
    try {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedException();
      }
      for (Frame frame; (frame = startNext()) != null; ) {
        executor.execute(frame);
      }
      Frame first = first();
      if (first == null) {
        return false;
      }
      T value = await(first);
      remove(first);
      consumer.accept(value);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      close();
      throw new CancellationException("interrupted while waiting for a frame");
    } catch (ExecutionException e) {
      close();
      throw unchecked(requireNonNull(e.getCause()));
    } catch (Throwable e) {
      close();
      throw e;
    }
  }

  private T await(Frame frame) throws InterruptedException, ExecutionException {
    while (true) {
      try {
        return frame.get(200, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        // shutdownNow() drops what is queued without a word.
        if (executor instanceof ExecutorService service
            && service.isTerminated()
            && !frame.isDone()) {
          throw new RejectedExecutionException(
              "the executor was shut down before frame " + frame.index, e);
        }
      }
    }
  }

  /** Stops the work, and lets it leave whatever the caller is about to release. */
  synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    window.forEach(frame -> frame.cancel(true));
    window.clear();
    boolean interrupted = Thread.interrupted();
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
    try {
      for (long left; running > 0 && (left = deadline - System.nanoTime()) > 0; ) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized @Nullable Frame startNext() {
    if (closed || failed || started == count || window.size() == concurrency) {
      return null;
    }
    Frame frame = new Frame(started++, Thread.currentThread().getContextClassLoader());
    window.add(frame);
    return frame;
  }

  private synchronized @Nullable Frame first() {
    if (closed) {
      throw new CancellationException("the frames were closed before their end");
    }
    return window.peek();
  }

  private synchronized void remove(Frame frame) {
    window.remove(frame);
  }

  private synchronized void stopAfter(int index) {
    failed = true;
    window.stream().filter(frame -> frame.index > index).forEach(frame -> frame.cancel(true));
  }

  private synchronized void enter() {
    if (closed) {
      throw new CancellationException();
    }
    running++;
  }

  private synchronized void leave() {
    running--;
    notifyAll();
  }

  private T compute(int index, @Nullable ClassLoader loader) throws Exception {
    Thread thread = Thread.currentThread();
    ClassLoader own = thread.getContextClassLoader();
    enter();
    try {
      thread.setContextClassLoader(loader);
      return function.apply(
          new TweenInterval((double) index / count, (index + 1.0) / count), index);
    } finally {
      leave();
      thread.setContextClassLoader(own);
    }
  }

  private static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException unchecked) {
      return unchecked;
    }
    return failure instanceof IOException io
        ? new UncheckedIOException(io)
        : new CompletionException(failure);
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "effing-tween", 0, false);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public @Nullable Spliterator<T> trySplit() {
    return null; // the work is parallel already
  }

  @Override
  public synchronized long estimateSize() {
    return (long) count - started + window.size();
  }

  /** Not SIZED, which would let {@code count()} skip the frames and so miss a failure. */
  @Override
  public int characteristics() {
    return ORDERED;
  }

  private final class Frame extends FutureTask<T> {
    final int index;

    Frame(int index, @Nullable ClassLoader loader) {
      super(() -> compute(index, loader));
      this.index = index;
    }

    @Override
    protected void setException(Throwable failure) {
      stopAfter(index);
      super.setException(failure);
    }
  }
}
