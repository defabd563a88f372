package io.effing.annie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.junit.jupiter.api.Test;

class WriteTest {
  private final AtomicInteger made = new AtomicInteger();
  private final AtomicBoolean closed = new AtomicBoolean();

  /** An endless flatMap, which nothing that buffers could get through. */
  private Stream<byte[]> endless() {
    return Stream.of(1)
        .flatMap(
            one -> Stream.generate(() -> new byte[20_000]).peek(frame -> made.incrementAndGet()))
        .onClose(() -> closed.set(true));
  }

  private Stream<byte[]> failingAt(int frame) {
    return IntStream.range(0, 30)
        .mapToObj(i -> new byte[Objects.checkIndex(i, frame) + 1])
        .onClose(() -> closed.set(true));
  }

  @Test
  void headersHoldNothingOfTheMachineOrTheLocale() {
    Locale before = Locale.getDefault();
    byte[] tar;
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      tar = Annie.toBytes(Stream.of(new byte[3]));
    } finally {
      Locale.setDefault(before);
    }

    TarArchiveEntry entry = new TarArchiveEntry(Arrays.copyOf(tar, 512));
    assertThat(tar).hasSize(4 * 512);
    assertThat(entry.getName()).isEqualTo("frame_00000");
    assertThat(entry.getUserName() + entry.getGroupName()).isEmpty();
    assertThat(entry.getLastModifiedTime()).hasToString("2000-01-01T00:00:00Z");
  }

  @Test
  void namesGrowPastFiveDigits() {
    try (Stream<AnnieFrame> frames =
        Annie.read(Annie.stream(Stream.generate(() -> new byte[0]).limit(100_001)))) {
      assertThat(frames.reduce((a, b) -> b).orElseThrow().name()).isEqualTo("frame_100000");
    }
  }

  @Test
  void eachFrameIsFlushedBeforeTheNextIsMade() throws IOException {
    ByteArrayOutputStream sent = new ByteArrayOutputStream();
    List<Integer> sizes = new ArrayList<>();
    Stream<byte[]> frames =
        Stream.of(new byte[1], new byte[513], new byte[1]).peek(frame -> sizes.add(sent.size()));

    Annie.write(frames, new BufferedOutputStream(sent, 1 << 20));

    assertThat(sizes).containsExactly(0, 1024, 2560);
  }

  @Test
  void aFailureLeavesNoEndBlocks() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    assertThatThrownBy(() -> Annie.write(failingAt(10), out))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(out.size()).isEqualTo(10 * 1024);
    assertThat(closed).isTrue();
  }

  @Test
  void aFailingOutputStopsTheFrames() throws IOException {
    OutputStream gone = OutputStream.nullOutputStream();
    gone.close();

    assertThatThrownBy(() -> Annie.write(endless(), gone)).isInstanceOf(IOException.class);
    assertThat(made).hasValue(1);
    assertThat(closed).isTrue();
  }

  @Test
  void anInterruptStopsTheWriterAndStaysSet() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Annie.write(endless(), OutputStream.nullOutputStream()))
        .isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(closed).isTrue();
  }

  @Test
  void refusesAFrameThatNoReaderWouldTake() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Annie.toBytes(Stream.of(new byte[1], new byte[(64 << 20) + 1])))
        .withMessageContaining("frame_00001");
  }

  @Test
  void theInputStreamKeepsPaceWithItsReaderAndStopsOnClose() throws IOException {
    InputStream in = Annie.stream(endless());
    assertThat(made).hasValue(0);

    in.readNBytes(50_000);
    in.close();

    assertThat(made).hasValue(3);
    assertThat(closed).isTrue();
    assertThatThrownBy(in::read).isInstanceOf(IOException.class);
  }

  @Test
  void closingAnUnreadInputStreamClosesTheFrames() throws IOException {
    Annie.stream(endless()).close();

    assertThat(closed).isTrue();
    assertThat(made).hasValue(0);
  }

  @Test
  void closingFromAnotherThreadWakesTheReaderAndInterruptsTheFrame() throws Exception {
    CountDownLatch drawing = new CountDownLatch(1);
    Supplier<byte[]> stuck =
        () -> {
          drawing.countDown();
          throw new IllegalStateException(catchThrowable(new CountDownLatch(1)::await));
        };
    InputStream in = Annie.stream(Stream.generate(stuck).onClose(() -> closed.set(true)));
    FutureTask<Integer> reader = new FutureTask<>(in::read);
    new Thread(reader).start();
    drawing.await();

    in.close();

    assertThatThrownBy(reader::get).hasCauseInstanceOf(IOException.class);
    assertThat(closed).isTrue();
  }

  @Test
  void theInputStreamFailsAfterTheGoodFrames() throws IOException {
    try (InputStream in = Annie.stream(failingAt(10))) {
      assertThat(in.readNBytes(10 * 1024)).hasSize(10 * 1024);
      assertThatThrownBy(in::read)
          .isInstanceOf(IOException.class)
          .hasCauseInstanceOf(IndexOutOfBoundsException.class);
      assertThatThrownBy(in::read).isInstanceOf(IOException.class);
    }
  }
}
