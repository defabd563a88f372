package io.effing.examples.recipes;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Anchor;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Effie;
import io.effing.effie.Keyframe;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.examples.PhotoReveal;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import java.net.URI;

/**
 * The video of the README: a masked title, a chart, footage with captions, and the spectrum of its
 * music.
 */
public final class Showreel implements EffieFn<Showreel.Props> {
  private static final String ENDING = "0:00.6 --> 0:03.2\nNow make your own.";

  /** The words that it opens and closes with. */
  public record Props(
      @Default("Video from plain Java") String title, @Default("Effing for Java") String ending) {}

  @Override
  public String id() {
    return "showreel";
  }

  @Override
  public Props previewProps() {
    return new Props("Video from plain Java", "Effing for Java");
  }

  @Override
  public Bounds previewBounds() {
    return new Bounds(1280, 720);
  }

  @Override
  public Effie run(Props props, FnContext context) {
    Bounds bounds = context.bounds();
    double unit = Math.min(bounds.width(), bounds.height()) / 1080.0;
    Talk.Props talk = StandIns.talk();
    URI music = requireNonNull(talk.music());
    Motion rise =
        Motion.keyframes(
            Keyframe.at(0).withY(90 * unit).withOpacity(0),
            Keyframe.at(0.7).withY(0).withOpacity(1).withEasing("easeOutCubic"));

    Layer title =
        Layer.animation(
            context.url(PhotoReveal.class, new PhotoReveal.Props(props.title(), null, 75)));
    Layer chart = Layer.animation(context.url(Chart.class, new Chart().previewProps()));
    Layer footage =
        Layer.video(requireNonNull(talk.video()))
            .withSize(1120 * unit, 630 * unit)
            .withRadius(48 * unit)
            .withPlace(Anchor.TOP, 0, 130 * unit)
            .withVolume(1);
    Layer words =
        Layer.animation(
            context.url(SpokenWords.class, new SpokenWords.Props(StandIns.captions(), 3)));
    Layer bars =
        Layer.animation(
            context.url(
                SoundBars.class,
                new Audiogram.Props(props.ending(), music, StandIns.captions(ENDING))));

    return Effie.builder(bounds.width(), bounds.height(), 30)
        .audio(Audio.of(music).withLoop(true).withVolume(0.7).withDuck(0.3).withFadeOut(1))
        .segment(Segment.of(3.5, title))
        .segment(
            Segment.of(2.9, chart.withDelay(0.4).withMotion(rise))
                .withBackground(hills(0, bounds))
                .withTransition(Transition.slide(Direction.LEFT, 0.6)))
        .segment(
            Segment.of(3.3, footage.withMotion(rise), words)
                .withBackground(hills(2, bounds))
                .withTransition(Transition.fade(0.5)))
        // It starts at 8 s, as the music does anew, so the bars move with what is heard.
        .segment(Segment.of(3.2, bars).withTransition(Transition.circleOpen(0.6)))
        .build();
  }

  private static Background hills(int number, Bounds bounds) {
    return Background.image(StandIns.landscape(number, bounds)).withZoom(1, 1.1);
  }
}
