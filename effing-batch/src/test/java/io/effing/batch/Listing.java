package io.effing.batch;

import io.effing.annie.Pixels;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.ImageFn;
import io.effing.fn.Min;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.Stream;

/** A function with props of every type, and two that draw for it. */
final class Listing implements EffieFn<Listing.Props> {
  enum Style {
    PLAIN,
    EXTRA_BOLD
  }

  record Room(String label, @Default("1") int count) {}

  record Props(
      String headLine,
      @Default("1") @Min(0) double price,
      @Default("false") boolean sold,
      @Default("PLAIN") Style style,
      @Default("[]") List<Room> rooms,
      @Default("{}") Map<String, Long> extras) {}

  /**
   * A flat picture whose colour stands for a word. The word "boom" fails, and "hang" never ends.
   */
  static final class Swatch implements ImageFn<Swatch.Word> {
    record Word(String word) {}

    final List<String> drawn = new CopyOnWriteArrayList<>();

    @Override
    public String id() {
      return "swatch";
    }

    @Override
    public Word previewProps() {
      return new Word("a");
    }

    @Override
    public Bounds previewBounds() {
      return new Bounds(32, 32);
    }

    @Override
    public byte[] run(Word props, FnContext context) throws InterruptedException {
      drawn.add(props.word());
      if (props.word().equals("boom")) {
        throw new IllegalStateException("it went boom");
      }
      if (props.word().equals("hang") && !Boolean.getBoolean("mended")) {
        new CountDownLatch(1).await();
      }
      int[] pixels = new int[32 * 32];
      Arrays.fill(pixels, props.word().hashCode() * 7919);
      return Pixels.argb(pixels, 32, 32).opaque().toPng();
    }
  }

  @Override
  public String id() {
    return "listing";
  }

  @Override
  public Props previewProps() {
    return new Props("Hello", 1, false, Style.PLAIN, List.of(), Map.of());
  }

  @Override
  public Effie run(Props props, FnContext context) {
    Function<String, String> swatch = word -> context.url(Swatch.class, new Swatch.Word(word));
    return Effie.builder(32, 32, 30)
        .cover(swatch.apply("cover"))
        .segments(
            Stream.of("intro", props.headLine(), "outro")
                .map(word -> Segment.of(1, Layer.image(swatch.apply(word))))
                .toList())
        .build();
  }
}
