package io.effing.examples.recipes;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Anchor;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Fitting;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.fn.Bounds;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.MediaSource;
import io.effing.media.Media;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A recorded talk with captions, a guest in the corner, a logo, and music that makes room. */
public final class Talk implements EffieFn<Talk.Props> {
  /** All are optional. Without a video, it makes everything up. */
  public record Props(
      @MediaSource @Nullable URI video,
      @MediaSource @Nullable URI guest,
      @MediaSource @Nullable URI captions,
      @MediaSource @Nullable URI logo,
      @MediaSource @Nullable URI music) {}

  @Override
  public String id() {
    return "talk";
  }

  @Override
  public Props previewProps() {
    return new Props(null, null, null, null, null);
  }

  @Override
  public Bounds previewBounds() {
    return new Bounds(1920, 1080);
  }

  @Override
  public Effie run(Props given, FnContext context) throws IOException {
    Props props = given.video() == null ? StandIns.talk() : given;
    URI talk = requireNonNull(props.video());
    double seconds = Media.probe(talk).duration();
    double unit = Math.min(context.bounds().width(), context.bounds().height()) / 1080.0;
    Effie.Builder video =
        Effie.builder(context.bounds().width(), context.bounds().height(), 30)
            .background(Background.video(talk).withFit(Fitting.BLUR).withLoop(false).withVolume(1))
            .segment(Segment.of(seconds));
    if (props.guest() != null) {
      video.overlay(
          Layer.video(props.guest())
              .withSize(440 * unit, 330 * unit)
              .withRadius(48 * unit)
              .withPlace(Anchor.TOP_RIGHT, 48 * unit, 48 * unit)
              .withVolume(Media.probe(props.guest()).hasSound() ? 1 : 0));
    }
    if (props.captions() != null) {
      video.overlay(
          Layer.animation(
              context.url(SpokenWords.class, new SpokenWords.Props(props.captions(), seconds))));
    }
    if (props.logo() != null) {
      video.overlay(
          Layer.image(props.logo())
              .withWidth(160 * unit)
              .withPlace(Anchor.TOP_LEFT, 48 * unit, 48 * unit));
    }
    if (props.music() != null) {
      video.audio(Audio.of(props.music()).withLoop(true).withVolume(0.5).withDuck(0.2));
    }
    return video.build();
  }
}
