package io.effing.tween;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TweenTest {
  private final CountDownLatch blocked = new CountDownLatch(2);
  private final AtomicInteger interrupted = new AtomicInteger();

  /** A frame that ends only by being interrupted. */
  private int block() throws InterruptedException {
    blocked.countDown();
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      interrupted.incrementAndGet();
      throw e;
    }
    return -1;
  }

  @Test
  void deliversInOrderWhenFramesFinishInReverse() {
    List<CountDownLatch> done = Stream.generate(() -> new CountDownLatch(1)).limit(4).toList();

    List<Integer> frames =
        Tween.of(4)
            .withConcurrency(4)
            .toList(
                (interval, index) -> {
                  if (index < 3) {
                    done.get(index + 1).await();
                  }
                  done.get(index).countDown();
                  return index;
                });

    assertThat(frames).containsExactly(0, 1, 2, 3);
  }

  @Test
  void startsNothingEarlyAndNeverRunsFurtherAheadThanTheWindow() {
    AtomicInteger started = new AtomicInteger();
    Stream<Integer> frames =
        Tween.of(50)
            .withConcurrency(3)
            .withExecutor(Runnable::run)
            .frames((interval, index) -> started.getAndIncrement());

    assertThat(started).hasValue(0);
    frames.forEachOrdered(index -> assertThat(started).hasValue(Math.min(index + 3, 50)));
  }

  @Test
  void closingStopsTheFramesInFlightAndIsNotAnEnd() throws Exception {
    Stream<Integer> frames =
        Tween.of(100).withConcurrency(3).frames((interval, index) -> index == 0 ? 0 : block());
    Iterator<Integer> iterator = frames.iterator();
    iterator.next();
    blocked.await();

    frames.close();

    assertThat(interrupted).hasValue(2);
    assertThatThrownBy(iterator::hasNext).isInstanceOf(CancellationException.class);
  }

  @Test
  void closingFromAnotherThreadWakesTheConsumer() throws Exception {
    Stream<Integer> frames = Tween.of(100).withConcurrency(2).frames((interval, index) -> block());
    FutureTask<List<Integer>> consumer = new FutureTask<>(frames::toList);
    new Thread(consumer).start();
    blocked.await();

    frames.close();

    assertThatThrownBy(consumer::get).hasCauseInstanceOf(CancellationException.class);
    assertThat(interrupted).hasValue(2);
  }

  @Test
  void anInterruptStopsTheWorkAndStaysSet() {
    Thread consumer = Thread.currentThread();
    FrameFunction<Integer> function =
        (interval, index) -> {
          if (index < 2) {
            return block();
          }
          blocked.await();
          consumer.interrupt();
          return index;
        };

    assertThatThrownBy(() -> Tween.of(100).withConcurrency(3).toList(function))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(interrupted).hasValue(2);
  }

  @Test
  void aFailureComesAfterTheEarlierFramesAndStopsTheLaterOnes() {
    IllegalStateException failure = new IllegalStateException("frame 1");
    List<Integer> seen = new ArrayList<>();
    Stream<Integer> frames =
        Tween.of(4)
            .withConcurrency(4)
            .frames(
                (interval, index) -> {
                  if (index == 1) {
                    blocked.await();
                    throw failure;
                  }
                  return index == 0 ? 0 : block();
                });

    assertThatThrownBy(() -> frames.forEachOrdered(seen::add)).isSameAs(failure);
    assertThat(seen).containsExactly(0);
    assertThat(interrupted).hasValue(2);
  }

  @Test
  void aFailingConsumerStopsTheWork() {
    Stream<Integer> frames =
        Tween.of(100)
            .withConcurrency(3)
            .frames(
                (interval, index) -> {
                  if (index == 0) {
                    blocked.await();
                  }
                  return index == 0 ? 0 : block();
                });

    assertThatThrownBy(() -> frames.forEach(frame -> Objects.checkIndex(frame, 0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(interrupted).hasValue(2);
  }

  @Test
  void checkedFailuresAreWrappedAndEvenCountingSeesThem() {
    assertThatThrownBy(() -> failing(new IOException()).count())
        .isInstanceOf(UncheckedIOException.class);
    assertThatThrownBy(() -> failing(new TimeoutException()).count())
        .isInstanceOf(CompletionException.class)
        .hasCauseInstanceOf(TimeoutException.class);
  }

  @Test
  void borrowsAnExecutorAndReportsItsRefusal() {
    ExecutorService executor = Executors.newSingleThreadExecutor(work -> new Thread(work, "mine"));
    Tween tween = Tween.of(3).withExecutor(executor);

    assertThat(tween.<String>toList((interval, index) -> Thread.currentThread().getName()))
        .containsOnly("mine");
    assertThat(executor.isShutdown()).isFalse();
    executor.shutdown();
    assertThatThrownBy(() -> tween.toList((interval, index) -> index))
        .isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void anExecutorThatDropsItsQueueIsAFailureNotAHang() {
    ExecutorService executor = Executors.newSingleThreadExecutor();
    CountDownLatch queued = new CountDownLatch(1);
    Iterator<Integer> frames =
        Tween.of(3)
            .withConcurrency(3)
            .withExecutor(executor)
            .<Integer>frames(
                (interval, index) -> {
                  if (index > 0) {
                    queued.countDown();
                    assertThatThrownBy(this::block).isInstanceOf(InterruptedException.class);
                  }
                  return index;
                })
            .iterator();
    frames.next();
    assertThatCode(queued::await).doesNotThrowAnyException();

    assertThat(executor.shutdownNow()).hasSize(1);

    assertThat(frames.next()).isEqualTo(1);
    assertThatThrownBy(frames::next).isInstanceOf(RejectedExecutionException.class);
  }

  @Test
  void framesMayRunTweensOfTheirOwn() {
    List<Long> counts =
        Tween.of(20)
            .withConcurrency(8)
            .toList((outer, i) -> Tween.frames(i, (inner, k) -> k).count());

    assertThat(counts).isEqualTo(LongStream.range(0, 20).boxed().toList());
  }

  @Test
  void anyCountAndConcurrencyGiveEveryIndexOnce() {
    Random random = new Random(7);
    for (int round = 0; round < 200; round++) {
      int count = random.nextInt(60);
      try (Stream<Integer> frames =
          Tween.of(count)
              .withConcurrency(1 + random.nextInt(12))
              .frames((interval, index) -> index)) {
        assertThat(frames.parallel().toList())
            .isEqualTo(IntStream.range(0, count).boxed().toList());
      }
    }
  }

  @Test
  void refusesImpossibleNumbers() {
    assertThatIllegalArgumentException().isThrownBy(() -> Tween.of(-1)).withMessageContaining("-1");
    assertThatIllegalArgumentException().isThrownBy(() -> Tween.of(1).withConcurrency(0));
  }

  private static Stream<Object> failing(Exception failure) {
    return Tween.frames(
        3,
        (interval, index) -> {
          throw failure;
        });
  }
}
