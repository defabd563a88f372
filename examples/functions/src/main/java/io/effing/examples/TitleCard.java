package io.effing.examples;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;

import io.effing.canvas.Element;
import io.effing.canvas.Gradient;
import io.effing.canvas.Justify;
import io.effing.canvas.TextWrap;
import io.effing.fn.Default;
import io.effing.fn.FnContext;
import io.effing.fn.ImageFn;
import io.effing.fn.MediaSource;
import org.jspecify.annotations.Nullable;

/** A social card: a headline, as large as fits, over a photo. */
public final class TitleCard implements ImageFn<TitleCard.Props> {
  /** Without a photo, a landscape is drawn. */
  public record Props(
      @Default("Effing for Java") String text, @MediaSource @Nullable String imageUrl) {}

  @Override
  public String id() {
    return "title-card";
  }

  @Override
  public Props previewProps() {
    return new Props("Videos from plain Java", null);
  }

  @Override
  public byte[] run(Props props, FnContext context) {
    Element headline =
        text(props.text())
            .fontSize(148)
            .shrinkToFit(24)
            .bold()
            .lineHeight(1.05)
            .letterSpacing(-4)
            .textWrap(TextWrap.BALANCE)
            .color("white");
    Element rule = box().size(132, 14).radius(7).background("#ffc857");
    Element card =
        column(rule, headline)
            .justify(Justify.END)
            .gap(36)
            .padding(96)
            .background(Photos.load(props.imageUrl(), 0, context.bounds()))
            .background(Gradient.linear(180, "transparent 30%", "#0c0e1ecc"));
    return Design.canvas(context.bounds()).toPng(card);
  }
}
