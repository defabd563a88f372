package io.effing.examples.recipes;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;

import io.effing.canvas.Align;
import io.effing.canvas.Element;
import io.effing.canvas.Justify;
import io.effing.examples.Design;
import io.effing.fn.FnContext;
import io.effing.fn.ImageFn;

/** A line of text on a white tag, at the bottom left of a transparent frame. */
public final class Label implements ImageFn<Label.Props> {
  /** The text, which wraps if it must. */
  public record Props(String text) {}

  @Override
  public String id() {
    return "label";
  }

  @Override
  public Props previewProps() {
    return new Props("A view of the hills");
  }

  @Override
  public byte[] run(Props props, FnContext context) {
    Element tag =
        text(props.text())
            .fontSize(60)
            .bold()
            .color("#16181d")
            .padding(22, 36)
            .radius(20)
            .background("white")
            .shadow(0, 10, 40, "#0005");
    return Design.canvas(context.bounds())
        .toPng(column(tag).justify(Justify.END).align(Align.START).padding(72));
  }
}
