package videos;

import static io.effing.canvas.Element.box;

import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Gradient;
import io.effing.fn.Default;
import io.effing.fn.Description;
import io.effing.fn.FnContext;
import io.effing.fn.ImageFn;

/** A still: a gradient in any colour. */
public final class Card implements ImageFn<Card.Props> {
  public record Props(@Default("tomato") @Description("Any CSS colour") String color) {}

  @Override
  public String id() {
    return "card";
  }

  @Override
  public Props previewProps() {
    return new Props("tomato");
  }

  @Override
  public byte[] run(Props props, FnContext context) {
    Element card = box().background(Gradient.linear(160, props.color(), "#1d1135"));
    return Canvas.of(context.bounds().width(), context.bounds().height()).toPng(card);
  }
}
