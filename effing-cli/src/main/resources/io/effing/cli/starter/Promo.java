package videos;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;

/** A video: a title on a card, and then a second one. */
public final class Promo implements EffieFn<Promo.Props> {
  public record Props(String name, @Default("tomato") String color) {}

  @Override
  public String id() {
    return "promo";
  }

  @Override
  public Props previewProps() {
    return new Props("world", "tomato");
  }

  @Override
  public Effie run(Props props, FnContext context) {
    String card = context.url(Card.class, new Card.Props(props.color()));
    return Effie.builder(context.bounds().width(), context.bounds().height(), 30)
        .cover(card)
        .background(Background.image(card))
        .segment(titled("Hello, " + props.name(), context))
        .segment(titled("Made in Java", context).withTransition(Transition.fade(0.5)))
        .build();
  }

  private static Segment titled(String text, FnContext context) {
    return Segment.of(2, Layer.animation(context.url(Title.class, new Title.Props(text, 30))));
  }
}
