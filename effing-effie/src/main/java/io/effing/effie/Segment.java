package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;

/** A stretch of the video, with a clock of its own that starts when its transition does. */
public final class Segment extends Part {
  Segment(JsonNode json) {
    super(json);
  }

  /** Returns a segment with these layers, the first at the bottom. */
  public static Segment of(double duration, Layer... layers) {
    return of(duration, List.of(layers));
  }

  /** Returns a segment with these layers, the first at the bottom. */
  public static Segment of(double duration, List<Layer> layers) {
    return new Segment(
        Json.object("duration", Check.positive("duration", duration), "layers", layers));
  }

  /** Returns the length, including the transitions into and out of it. */
  public double duration() {
    return number("duration");
  }

  /** Returns the layers, the first at the bottom. */
  public List<Layer> layers() {
    return list("layers", Layer::new);
  }

  /** Returns the background that replaces the composition's, if any. */
  public Optional<Background> background() {
    return optional("background", Background::of);
  }

  /** Returns the sound that plays from this segment's start to the next one's, if any. */
  public Optional<Audio> audio() {
    return optional("audio", Audio::new);
  }

  /** Returns more sounds, which play as the {@link #audio} does. */
  public List<Audio> sounds() {
    return list("sounds", Audio::new);
  }

  /** Returns the transition into this segment, if any. The first segment's is ignored. */
  public Optional<Transition> transition() {
    return optional("transition", Transition::new);
  }

  /** Returns a copy with this {@link #duration}. */
  public Segment withDuration(double seconds) {
    return new Segment(with("duration", Check.positive("duration", seconds)));
  }

  /** Returns a copy with just these layers. */
  public Segment withLayers(List<Layer> layers) {
    return new Segment(with("layers", layers));
  }

  /** Returns a copy with this {@link #background}. */
  public Segment withBackground(Background background) {
    return new Segment(with("background", background));
  }

  /** Returns a copy with this {@link #audio}. */
  public Segment withAudio(Audio audio) {
    return new Segment(with("audio", audio));
  }

  /** Returns a copy with just these {@link #sounds}. */
  public Segment withSounds(Audio... sounds) {
    return withSounds(List.of(sounds));
  }

  /** Returns a copy with just these {@link #sounds}. */
  public Segment withSounds(List<Audio> sounds) {
    return new Segment(withAll("sounds", sounds));
  }

  /** Returns a copy with this {@link #transition}. */
  public Segment withTransition(Transition transition) {
    return new Segment(with("transition", transition));
  }
}
