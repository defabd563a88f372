package io.effing.examples;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;

import io.effing.annie.Frames;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Span;
import io.effing.canvas.TextAlign;
import io.effing.canvas.TextWrap;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.FramesFn;
import io.effing.fn.Max;
import io.effing.fn.Min;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Text that is typed letter by letter, on a transparent frame. */
public final class TextTypewriter implements FramesFn<TextTypewriter.Props> {
  /** A letter with its accents, or a whole emoji. */
  private static final Pattern CHARACTER = Pattern.compile("\\X");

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
  public Frames frames(Props props, FnContext context) {
    Canvas canvas = Canvas.of(context.bounds().width(), context.bounds().height());
    List<String> letters =
        CHARACTER.matcher(props.text().strip()).results().map(MatchResult::group).toList();
    double em = Math.min(props.fontSize(), Math.min(canvas.width(), canvas.height()) / 4.0);
    return canvas.frames(
        props.frameCount(),
        (interval, index) -> {
          Element plate =
              text(typed(letters, (int) Math.ceil(interval.upper() * letters.size())))
                  .fontSize(props.fontSize())
                  .shrinkToFit(1)
                  .fontWeight(600)
                  .textAlign(TextAlign.CENTER)
                  .textWrap(TextWrap.BALANCE)
                  .padding(0.35 * em, 0.6 * em)
                  .radius(0.4 * em)
                  .background("#0c0e1eb0")
                  .hidden(letters.isEmpty());
          return column(plate).center().padding(0.08 * canvas.height(), 0.06 * canvas.width());
        });
  }

  /** The letters still to come are there, but clear, so that those before them never move. */
  private static List<Span> typed(List<String> letters, int count) {
    int cursor = Math.min(count + 1, letters.size());
    return List.of(
        Span.of(String.join("", letters.subList(0, count))).color("white"),
        Span.of(String.join("", letters.subList(count, cursor)))
            .color("transparent")
            .highlight("#ffc857"),
        Span.of(String.join("", letters.subList(cursor, letters.size()))).color("transparent"));
  }
}
