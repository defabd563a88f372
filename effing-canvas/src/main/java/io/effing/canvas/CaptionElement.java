package io.effing.canvas;

import io.effing.media.Caption;
import io.effing.media.Captions;
import java.util.List;
import java.util.function.UnaryOperator;

/** Makes the element of {@link Element#caption}. */
final class CaptionElement {
  private CaptionElement() {}

  static Element of(Captions captions, double time, UnaryOperator<Span> spoken) {
    return captions
        .pageAt(time)
        .map(page -> Element.text(spans(page, time, spoken)))
        .orElseGet(() -> Element.text("").hidden(true))
        .fontSize(64)
        .fontWeight(800)
        .color("white")
        .textStroke(10, "#111")
        .textAlign(TextAlign.CENTER)
        .textWrap(TextWrap.BALANCE);
  }

  private static List<Span> spans(Caption page, double time, UnaryOperator<Span> spoken) {
    String text = page.text();
    int start = 0;
    int end = 0;
    for (Caption.Word word : page.words().subList(0, page.wordIndexAt(time).orElse(-1) + 1)) {
      start = text.indexOf(word.text(), end);
      end = start + word.text().length();
    }
    return List.of(
        Span.of(text.substring(0, start)),
        spoken.apply(Span.of(text.substring(start, end))),
        Span.of(text.substring(end)));
  }
}
