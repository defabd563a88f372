package videos;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;

import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.TextAlign;
import io.effing.fn.AnnieFn;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.Min;
import io.effing.tween.Easings;
import io.effing.tween.Tween;
import java.util.stream.Stream;

/** An animation: words that rise into view, on clear frames. */
public final class Title implements AnnieFn<Title.Props> {
  public record Props(String text, @Default("30") @Min(1) int frameCount) {}

  @Override
  public String id() {
    return "title";
  }

  @Override
  public Props previewProps() {
    return new Props("Hello, video", 30);
  }

  @Override
  public Stream<byte[]> run(Props props, FnContext context) {
    Bounds bounds = context.bounds();
    Canvas canvas = Canvas.of(bounds.width(), bounds.height()).withScale(bounds.width() / 1080.0);
    Element words =
        text(props.text())
            .fontSize(130)
            .shrinkToFit(20)
            .bold()
            .color("white")
            .textAlign(TextAlign.CENTER);
    return Tween.frames(
        props.frameCount(),
        (interval, index) -> {
          double shown = Easings.easeOutCubic(interval.upper());
          return canvas.toPng(
              column(words.opacity(shown).translate(0, 80 * (1 - shown))).center().padding(80));
        });
  }
}
