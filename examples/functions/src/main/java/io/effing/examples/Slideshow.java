package io.effing.examples;

import io.effing.effie.Direction;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.Max;
import io.effing.fn.MediaSource;
import io.effing.fn.Min;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A video of captioned photos, each drawn by two other functions. */
public final class Slideshow implements EffieFn<Slideshow.Props> {
  private static final int FPS = 30;
  private static final double TRANSITION_SECONDS = 0.6;

  /** The slides, in order. */
  public record Props(@Min(1) List<Slide> slides) {}

  /** One photo with its caption. Without a photo, a landscape is drawn. */
  public record Slide(
      @Default("") String text,
      @MediaSource @Nullable String imageUrl,
      @Default("3") @Min(0.1) @Max(600) double duration) {}

  @Override
  public String id() {
    return "slideshow";
  }

  @Override
  public Props previewProps() {
    return new Props(
        List.of(
            new Slide("Write a function.", null, 3),
            new Slide("Give it some props.", null, 3),
            new Slide("Get a video.", null, 3)));
  }

  @Override
  public Effie run(Props props, FnContext context) {
    List<Slide> slides = props.slides();
    Bounds bounds = context.bounds();
    Effie.Builder video =
        Effie.builder(bounds.width(), bounds.height(), FPS)
            .cover(
                context.url(
                    TitleCard.class,
                    new TitleCard.Props(slides.get(0).text(), slides.get(0).imageUrl())));
    for (int i = 0; i < slides.size(); i++) {
      Segment segment = segment(slides.get(i), i, context);
      if (i > 0) {
        double room = Math.min(slides.get(i - 1).duration(), slides.get(i).duration()) / 2;
        segment =
            segment.withTransition(
                Transition.slide(Direction.LEFT, Math.min(TRANSITION_SECONDS, room)));
      }
      video.segment(segment);
    }
    return video.build();
  }

  private static Segment segment(Slide slide, int index, FnContext context) {
    int frames = (int) Math.ceil(slide.duration() * FPS);
    int fontSize = Math.max(1, Math.min(context.bounds().width(), context.bounds().height()) / 13);
    String photo =
        context.url(PhotoZoom.class, new PhotoZoom.Props(slide.imageUrl(), frames, index));
    String text =
        context.url(
            TextTypewriter.class,
            new TextTypewriter.Props(slide.text(), fontSize, Math.max(1, frames / 2)));
    return Segment.of(
        slide.duration(),
        Layer.animation(photo),
        Layer.animation(text).withDelay(Math.min(TRANSITION_SECONDS, slide.duration() / 5)));
  }
}
