package io.effing.ffs;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.effie.Layer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Frames that remember which of them were drawn. Frames of one page are the same. */
final class Flipbook implements Frames {
  final List<Integer> drawn = new CopyOnWriteArrayList<>();
  IntUnaryOperator pageOf = index -> index;
  IntConsumer beforeDrawing = index -> {};
  String name = "";
  boolean opaque;
  Optional<Area> ink = Optional.empty();
  private final int width;
  private final int height;
  private final int count;
  private final IntFunction<IntBinaryOperator> pages;

  /** They have keys once it has a name. */
  Flipbook(int width, int height, int count, IntFunction<IntBinaryOperator> pages) {
    this.width = width;
    this.height = height;
    this.count = count;
    this.pages = pages;
  }

  /** Each is as bright as its number. */
  static Flipbook greys(String name, int count) {
    Flipbook greys =
        new Flipbook(32, 32, count, page -> (x, y) -> Lab.SOLID | Lab.grey(page % 256));
    greys.name = name;
    greys.opaque = true;
    return greys;
  }

  /** Supplies frames by the last part of a URL. */
  static SourceResolver resolver(Function<String, Frames> frames) {
    return (url, out) -> {
      Annie.write(frames.apply(url.replaceFirst(".*/", "")), out);
      return true;
    };
  }

  static Layer layer(Object name) {
    return Layer.animation("https://frames.invalid/" + name);
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Frames.Frame frame(int index) {
    int page = pageOf.applyAsInt(index);
    return new Frames.Frame() {
      @Override
      public Pixels draw() {
        beforeDrawing.accept(index);
        drawn.add(index);
        IntBinaryOperator colors = pages.apply(page);
        return Pixels.argb(
            IntStream.range(0, width * height)
                .map(i -> colors.applyAsInt(i % width, i / width))
                .toArray(),
            width,
            height);
      }

      @Override
      public Optional<String> key() {
        return name.isEmpty() ? Optional.empty() : Optional.of(name + page);
      }

      @Override
      public boolean isOpaque() {
        return opaque;
      }

      @Override
      public Optional<Area> ink() {
        return ink;
      }
    };
  }

  @Override
  public String toString() {
    return "the flipbook";
  }
}
