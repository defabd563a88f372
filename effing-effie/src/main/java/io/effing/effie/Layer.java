package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A picture or an animation in a segment, drawn at the top left at its own size in pixels. */
public final class Layer extends Part {
  Layer(JsonNode json) {
    super(json);
  }

  /** Returns a still picture. */
  public static Layer image(String source) {
    return new Layer(Json.object("type", "image", "source", Check.source(source)));
  }

  /** Returns an annie, which advances one frame for each of the video's and holds its last. */
  public static Layer animation(String source) {
    return new Layer(Json.object("type", "animation", "source", Check.source(source)));
  }

  /** Returns the name of the kind in JSON: {@code image} or {@code animation}. */
  public String type() {
    return text("type");
  }

  /** Returns the URL or {@code #name}. */
  public String source() {
    return text("source");
  }

  /** Returns how long the content, its effects and its motion are postponed. Default: 0. */
  public double delay() {
    return number("delay", 0);
  }

  /** Returns when in its segment the layer appears. Unset, it appears after its delay. */
  public OptionalDouble from() {
    return optionalNumber("from");
  }

  /** Returns the last moment in its segment at which it shows. Unset, it stays to the end. */
  public OptionalDouble until() {
    return optionalNumber("until");
  }

  /** Returns the effects, in the order in which they apply. */
  public List<Effect> effects() {
    return list("effects", Effect::of);
  }

  /** Returns the motion, if any. */
  public Optional<Motion> motion() {
    return optional("motion", Motion::of);
  }

  /** Returns a copy with this {@link #delay}. */
  public Layer withDelay(double seconds) {
    return new Layer(with("delay", seconds));
  }

  /** Returns a copy that is hidden before this time. Its content runs on meanwhile. */
  public Layer withFrom(double seconds) {
    return new Layer(with("from", seconds));
  }

  /** Returns a copy that is hidden after this time. */
  public Layer withUntil(double seconds) {
    return new Layer(with("until", seconds));
  }

  /** Returns a copy with just these effects. */
  public Layer withEffects(Effect... effects) {
    return withEffects(List.of(effects));
  }

  /** Returns a copy with just these effects. */
  public Layer withEffects(List<? extends Effect> effects) {
    return new Layer(with("effects", effects));
  }

  /** Returns a copy with this motion. */
  public Layer withMotion(Motion motion) {
    return new Layer(with("motion", motion));
  }
}
