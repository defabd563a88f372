package io.effing.fn;

import io.effing.annie.Pixels;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.serde.Serde;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Small functions, written as a user would. */
public final class Fixtures {
  static final Serde SERDE = Serde.of("secret");
  static final Bounds BOUNDS = new Bounds(32, 18);
  static final byte[] PNG = Pixels.argb(new int[1], 1, 1).toPng();

  private Fixtures() {}

  static FnRuntime runtime(Fn<?>... functions) {
    return FnRuntime.of(FnLoader.of(functions), FnUrlBuilder.signed(SERDE, "http://localhost/"));
  }

  public static class Card implements ImageFn<Card.Props> {
    public record Props(String headLine, @Default("48") @Min(1) int fontSize) {}

    @Override
    public String id() {
      return "card";
    }

    @Override
    public Props previewProps() {
      return new Props("Hi", 20);
    }

    @Override
    public byte[] run(Props props, FnContext context) {
      return PNG;
    }
  }

  public record None() {}

  public static final class Promo implements EffieFn<None> {
    @Override
    public String id() {
      return "promo";
    }

    @Override
    public None previewProps() {
      return new None();
    }

    @Override
    public Effie run(None props, FnContext context) {
      String card = context.url(Card.class, new Card.Props("Welcome", 72));
      return Effie.builder(context.bounds().width(), context.bounds().height(), 30)
          .cover(card)
          .segment(Segment.of(1, Layer.image(card)))
          .build();
    }
  }

  record Frames(String id, Supplier<Stream<byte[]>> frames) implements AnnieFn<None> {
    @Override
    public None previewProps() {
      return new None();
    }

    @Override
    public Stream<byte[]> run(None props, FnContext context) {
      return frames.get();
    }
  }
}
