package io.effing.examples;

import io.effing.fn.AnnieFn;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.Max;
import io.effing.fn.Min;
import io.effing.tween.Tween;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;

/** Text that is typed letter by letter, on a transparent frame. */
public final class TextTypewriter implements AnnieFn<TextTypewriter.Props> {
  /** The font shrinks if the text would not fit. */
  public record Props(
      String text,
      @Default("72") @Min(1) @Max(2000) int fontSize,
      @Default("60") @Min(1) int frameCount) {}

  @Override
  public String id() {
    return "text-typewriter";
  }

  @Override
  public Props previewProps() {
    return new Props("One letter at a time.", 72, 60);
  }

  @Override
  public Stream<byte[]> run(Props props, FnContext context) {
    Bounds bounds = context.bounds();
    Caption caption = new Caption(props.text(), props.fontSize(), bounds);
    return Tween.frames(
        props.frameCount(),
        (interval, index) -> {
          BufferedImage frame =
              new BufferedImage(bounds.width(), bounds.height(), BufferedImage.TYPE_INT_ARGB);
          Graphics2D g = Drawing.on(frame);
          caption.drawTyped(g, interval.upper());
          g.dispose();
          return Drawing.toPng(frame);
        });
  }
}
