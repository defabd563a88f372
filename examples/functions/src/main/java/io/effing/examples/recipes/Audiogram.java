package io.effing.examples.recipes;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.fn.Default;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import io.effing.fn.MediaSource;
import io.effing.media.Media;
import java.io.IOException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A clip of a podcast as a video: its sound, under a picture that moves with it. */
public final class Audiogram implements EffieFn<Audiogram.Props> {
  /** Without a sound, it makes one up, with captions. */
  public record Props(
      @Default("") String title,
      @MediaSource @Nullable URI sound,
      @MediaSource @Nullable URI captions) {
    Props orStandIns() {
      return sound == null ? new Props(title, StandIns.voice(), StandIns.captions()) : this;
    }
  }

  @Override
  public String id() {
    return "audiogram";
  }

  @Override
  public Props previewProps() {
    return new Props("Episode 12: Video from code", null, null);
  }

  @Override
  public Effie run(Props props, FnContext context) throws IOException {
    URI sound = requireNonNull(props.orStandIns().sound());
    Layer picture = Layer.animation(context.url(SoundBars.class, props));
    return Effie.builder(context.bounds().width(), context.bounds().height(), 30)
        .background(Background.color("#1d1135"))
        .segment(Segment.of(Media.probe(sound).duration(), picture).withAudio(Audio.of(sound)))
        .build();
  }
}
