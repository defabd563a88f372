package io.effing.canvas.internal.natives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.humbleui.skija.Data;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NativeCacheTest {
  private static final long MEGABYTE = 1 << 20;

  private final NativeCache cache = new NativeCache(2 * MEGABYTE);
  private final List<Data> made = new CopyOnWriteArrayList<>();

  private void use(String key, long megabytes, Consumer<Data> user) {
    NativeLibraries.load();
    cache.use(
        key,
        megabytes * MEGABYTE,
        () -> {
          Data data = Data.makeFromBytes(new byte[1]);
          made.add(data);
          return data;
        },
        user);
  }

  @Test
  void manyThreadsShareWhatOneMade() {
    List<Long> sizes = new CopyOnWriteArrayList<>();

    IntStream.range(0, 500).parallel().forEach(i -> use("a", 9, data -> sizes.add(data.getSize())));

    assertThat(sizes).hasSize(500).containsOnly(1L);
    assertThat(made).hasSize(1);
  }

  @Test
  void theLeastRecentlyUsedIsFreedAndMadeAgainOnDemand() {
    Stream.of("a", "b", "a", "c", "a", "b").forEach(key -> use(key, 1, data -> {}));

    assertThat(made).map(Data::isClosed).containsExactly(false, true, true, false);
  }

  @Test
  void whatIsInUseIsNotFreed() {
    use("a", 2, first -> use("b", 2, second -> assertThat(first.isClosed()).isFalse()));

    assertThat(made).map(Data::isClosed).containsExactly(false, true);
  }

  @Test
  void aFailureIsNotRemembered() {
    assertThatThrownBy(
            () -> cache.use("a", 1, () -> Optional.<Data>empty().orElseThrow(), data -> {}))
        .isInstanceOf(NoSuchElementException.class);

    use("a", 1, data -> assertThat(data.getSize()).isOne());
    assertThat(made).hasSize(1);
  }
}
