package videos;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;

import io.effing.annie.Frames;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.TextAlign;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.Min;
import io.effing.tween.Easings;

/** An animation: words that rise into view, on clear frames. */
public final class Title implements FramesFn<Title.Props> {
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
  public Frames frames(Props props, FnContext context) {
    Bounds bounds = context.bounds();
    Canvas canvas = Canvas.of(bounds.width(), bounds.height()).withScale(bounds.width() / 1080.0);
    Element words =
        text(props.text())
            .fontSize(130)
            .shrinkToFit(20)
            .bold()
            .color("white")
            .textAlign(TextAlign.CENTER);
    return canvas.frames(
        props.frameCount(),
        (interval, index) -> {
          double shown = Easings.easeOutCubic(interval.upper());
          return column(words.opacity(shown).translate(0, 80 * (1 - shown))).center().padding(80);
        });
  }
}
