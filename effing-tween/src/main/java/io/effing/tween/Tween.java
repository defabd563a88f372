package io.effing.tween;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Computes the frames of an animation in parallel and delivers them in order.
 *
 * <pre>{@code
 * Stream<byte[]> frames = Tween.frames(90, (interval, index) -> draw(interval.lower()));
 * List<byte[]> all = Tween.of(90).withConcurrency(2).toList((interval, index) -> draw(index));
 * }</pre>
 *
 * <p>Instances are immutable and safe to share between threads.
 */
public final class Tween {
  private final int count;
  private final int concurrency;
  private final Executor executor;

  private Tween(int count, int concurrency, Executor executor) {
    this.count = count;
    this.concurrency = concurrency;
    this.executor = executor;
  }

  /** Returns a tween of {@code count} frames, which may be none. */
  public static Tween of(int count) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Tween(checkCount(count), Math.min(cores, 8), FrameWindow.SHARED_THREADS);
  }

  /** Returns {@code 0, 1/count, ..., (count - 1)/count}. */
  public static double[] steps(int count) {
    return IntStream.range(0, checkCount(count)).mapToDouble(i -> (double) i / count).toArray();
  }

  /** Short for {@code Tween.of(count).}{@link #frames(FrameFunction) frames(function)}. */
  public static <T> Stream<T> frames(int count, FrameFunction<? extends T> function) {
    return of(count).frames(function);
  }

  /**
   * Returns the frames as a lazy, ordered stream: no work starts until it is consumed.
   *
   * <p>Closing the stream interrupts the frames in flight and waits up to a second for them to
   * stop. So does interrupting the consumer, who then gets a {@link CancellationException} with the
   * interrupt flag still set.
   *
   * <p>When a frame fails, later frames are stopped, earlier ones are delivered, and then the
   * consumer gets the failure: an unchecked one as it is, an {@link IOException} in an {@link
   * UncheckedIOException}, and any other in a {@link CompletionException}.
   */
  public <T> Stream<T> frames(FrameFunction<? extends T> function) {
    FrameWindow<T> window =
        new FrameWindow<>(count, concurrency, executor, requireNonNull(function, "function"));
    return StreamSupport.stream(window, false).onClose(window::close);
  }

  /** Computes all {@link #frames(FrameFunction) frames} now, into an unmodifiable list. */
  public <T> List<T> toList(FrameFunction<? extends T> function) {
    try (Stream<T> frames = frames(function)) {
      return frames.toList();
    }
  }

  /**
   * Returns a copy that has at most {@code frames} in flight or waiting for the consumer, which
   * bounds its memory. Default: the number of cores, up to 8.
   */
  public Tween withConcurrency(int frames) {
    if (frames < 1) {
      throw new IllegalArgumentException("concurrency must be at least 1, got " + frames);
    }
    return new Tween(count, frames, executor);
  }

  /**
   * Returns a copy that computes on your executor, which is never shut down. The consumer blocks
   * while it waits, so it must not hold that executor's only thread. Default: shared daemon threads
   * that end when idle.
   */
  public Tween withExecutor(Executor executor) {
    return new Tween(count, concurrency, requireNonNull(executor, "executor"));
  }

  private static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("count must not be negative, got " + count);
    }
    return count;
  }
}
