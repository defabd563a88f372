package io.effing.spark;

import io.effing.batch.Template;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.effie.Direction;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.ffs.Renderer;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.ImageFn;
import io.effing.fn.LocalFunctions;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;

/**
 * A video of sliding cards, one segment for each seed. The first process to draw the seed 13 in a
 * folder that has a file "trap" writes its id there and hangs, to be killed.
 */
public final class Film implements EffieFn<Film.Props> {
  public record Props(List<Integer> cardSeeds, @Default("") String folder) {}

  public record Seed(int seed, String folder) {}

  static FnLoader loader() {
    return FnLoader.of(new Film(), new Card());
  }

  static LocalFunctions functions() {
    return LocalFunctions.of(loader(), "the same everywhere");
  }

  static Renderer renderer() {
    return Renderer.builder().resolver(functions()::resolve).build();
  }

  static Template template() {
    return Template.builder(loader(), FnKind.EFFIE, "film").bounds(new Bounds(160, 96)).build();
  }

  static Effie whole(String folder) {
    return new Film()
        .run(
            new Props(IntStream.range(5, 20).boxed().toList(), folder),
            functions().context(new Bounds(160, 96)));
  }

  @Override
  public String id() {
    return "film";
  }

  @Override
  public Props previewProps() {
    return new Props(List.of(1), "");
  }

  @Override
  public Effie run(Props props, FnContext context) {
    Effie.Builder film = Effie.builder(160, 96, 30).cover("data:,");
    for (int seed : props.cardSeeds()) {
      Layer layer = Layer.image(context.url(Card.class, new Seed(seed, props.folder())));
      film.segment(
          Segment.of(1.5, layer.withMotion(Motion.slide(Direction.UP)))
              .withTransition(Transition.fade(0.4)));
    }
    return film.build();
  }

  static final class Card implements ImageFn<Seed> {
    @Override
    public String id() {
      return "card";
    }

    @Override
    public Seed previewProps() {
      return new Seed(1, "");
    }

    @Override
    public byte[] run(Seed props, FnContext context) throws IOException, InterruptedException {
      File trap = new File(props.folder(), "trap");
      if (props.seed() == 13
          && trap.renameTo(new File(props.folder(), "caught-" + ProcessHandle.current().pid()))) {
        new CountDownLatch(1).await();
      }
      return Canvas.of(160, 96)
          .toPng(
              Element.text("No. " + props.seed())
                  .fontSize(40)
                  .center()
                  .background("hsl(" + 47 * props.seed() + " 70% 60%)"));
    }
  }
}
