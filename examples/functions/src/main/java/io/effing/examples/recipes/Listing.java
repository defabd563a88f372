package io.effing.examples.recipes;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Keyframe;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.fn.Bounds;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.MediaSource;
import io.effing.media.Media;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A property listing: each photo lasts as long as its voice-over, and the music makes room. */
public final class Listing implements EffieFn<Listing.Props> {
  /** Without rooms, it makes some up. */
  public record Props(@Default("[]") List<Room> rooms, @MediaSource @Nullable URI music) {}

  /** One photo, with what is written and said about it. */
  public record Room(String text, @MediaSource URI photo, @MediaSource URI voice) {}

  @Override
  public String id() {
    return "listing";
  }

  @Override
  public Props previewProps() {
    return new Props(List.of(), null);
  }

  @Override
  public Effie run(Props given, FnContext context) throws IOException {
    Bounds bounds = context.bounds();
    Props props = given.rooms().isEmpty() ? StandIns.listing(bounds) : given;
    Effie.Builder video = Effie.builder(bounds.width(), bounds.height(), 30);
    if (props.music() != null) {
      video.audio(
          Audio.of(props.music()).withLoop(true).withVolume(0.6).withDuck(0.2).withFadeOut(1));
    }
    Motion rise =
        Motion.keyframes(
            Keyframe.at(0).withY(40).withOpacity(0),
            Keyframe.at(0.6).withY(0).withOpacity(1).withEasing("easeOutCubic"));
    List<Segment> segments = new ArrayList<>();
    for (Room room : props.rooms()) {
      Layer label = Layer.image(context.url(Label.class, new Label.Props(room.text())));
      Segment segment =
          Segment.of(
                  Media.probe(room.voice()).duration() + 1.6, label.withDelay(0.4).withMotion(rise))
              .withBackground(Background.image(room.photo()).withZoom(1, 1.12))
              .withAudio(Audio.of(room.voice()).withDelay(0.6));
      segments.add(segments.isEmpty() ? segment : segment.withTransition(Transition.fade(0.4)));
    }
    return video.segments(segments).build();
  }
}
