package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A picture, an animation or a video, in a segment or over all of them. Unless it is given a place
 * and a size, it is drawn at the top left at its own size. Lengths are pixels of the composition.
 */
public final class Layer extends Part {
  Layer(JsonNode json) {
    super(json);
  }

  /** Returns a still picture. */
  public static Layer image(String source) {
    return new Layer(Json.object("type", "image", "source", Check.source(source)));
  }

  /** As {@link #image(String)}. It may be a local file. */
  public static Layer image(URI source) {
    return new Layer(Json.object("type", "image", "source", new OwnUrl(source)));
  }

  /** As {@link #image(URI)}, for a local file. */
  public static Layer image(Path file) {
    return image(file.toUri());
  }

  /** Returns an annie, which advances one frame for each of the video's and holds its last. */
  public static Layer animation(String source) {
    return new Layer(Json.object("type", "animation", "source", Check.source(source)));
  }

  /** As {@link #animation(String)}. It may be a local file. */
  public static Layer animation(URI source) {
    return new Layer(Json.object("type", "animation", "source", new OwnUrl(source)));
  }

  /** As {@link #animation(URI)}, for a local file. */
  public static Layer animation(Path file) {
    return animation(file.toUri());
  }

  /** Returns a video, with its alpha. An animated GIF, WebP or PNG counts as one. */
  public static Layer video(String source) {
    return new Layer(Json.object("type", "video", "source", Check.source(source)));
  }

  /** As {@link #video(String)}. It may be a local file. */
  public static Layer video(URI source) {
    return new Layer(Json.object("type", "video", "source", new OwnUrl(source)));
  }

  /** As {@link #video(URI)}, for a local file. */
  public static Layer video(Path file) {
    return video(file.toUri());
  }

  /** Returns the name of the kind in JSON: {@code image}, {@code animation} or {@code video}. */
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

  /** Returns the point that it is placed from. Default: {@link Anchor#TOP_LEFT}. */
  public Anchor anchor() {
    return optional("anchor", Anchor::of).orElse(Anchor.TOP_LEFT);
  }

  /** Returns its distance inwards from the anchor; from the middle, to the right. Default: 0. */
  public double x() {
    return number("x", 0);
  }

  /** Returns its distance inwards from the anchor; from the middle, down. Default: 0. */
  public double y() {
    return number("y", 0);
  }

  /** Returns the width of its box. Unset, it follows from the height and the source. */
  public OptionalDouble width() {
    return optionalNumber("width");
  }

  /** Returns the height of its box. Unset, it follows from the width and the source. */
  public OptionalDouble height() {
    return optionalNumber("height");
  }

  /** Returns how it fills a box of another shape. Default: {@link Fitting#COVER}. */
  public Fitting fit() {
    return optional("fit", Fitting::of).orElse(Fitting.COVER);
  }

  /** Returns the radius of its corners. Default: 0. */
  public double radius() {
    return number("radius", 0);
  }

  /** Returns its opacity, from 0 to 1. Default: 1. */
  public double opacity() {
    return number("opacity", 1);
  }

  /** Returns how far into its source a video starts. Default: 0. */
  public double seek() {
    return number("seek", 0);
  }

  /** Returns how many times as fast a video plays, from 0.01 to 100. Default: 1. */
  public double speed() {
    return number("speed", 1);
  }

  /** Tells whether a video or an animation repeats. Default: false, and it holds its last frame. */
  public boolean loop() {
    return flag("loop", false);
  }

  /** Returns the volume of a video's own sound, from 0 to 1. Default: 0. */
  public double volume() {
    return number("volume", 0);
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

  /** Returns a copy with this {@link #anchor}, {@link #x} and {@link #y}. */
  public Layer withPlace(Anchor anchor, double x, double y) {
    return new Layer(Json.copy(json).setAll(Json.object("anchor", anchor, "x", x, "y", y)));
  }

  /** Returns a copy with this {@link #width}. */
  public Layer withWidth(double pixels) {
    return new Layer(with("width", Check.size("width", pixels)));
  }

  /** Returns a copy with this {@link #height}. */
  public Layer withHeight(double pixels) {
    return new Layer(with("height", Check.size("height", pixels)));
  }

  /** Returns a copy with this {@link #width} and {@link #height}. */
  public Layer withSize(double width, double height) {
    return withWidth(width).withHeight(height);
  }

  /** Returns a copy with this {@link #fit}. */
  public Layer withFit(Fitting fit) {
    return new Layer(with("fit", fit.among(Fitting.COVER, Fitting.CONTAIN, Fitting.FILL)));
  }

  /** Returns a copy with this {@link #radius}. */
  public Layer withRadius(double pixels) {
    return new Layer(with("radius", Check.notNegative("radius", pixels)));
  }

  /** Returns a copy with this {@link #opacity}. */
  public Layer withOpacity(double opacity) {
    return new Layer(with("opacity", Check.share("opacity", opacity)));
  }

  /** Returns a copy of a video with this {@link #seek}. */
  public Layer withSeek(double seconds) {
    return playing("seek", seconds, "video");
  }

  /** Returns a copy of a video with this {@link #speed}. */
  public Layer withSpeed(double times) {
    return playing("speed", Check.speed(times), "video");
  }

  /** Returns a copy of a video or an animation with this {@link #loop}. */
  public Layer withLoop(boolean loop) {
    return playing("loop", loop, "video", "animation");
  }

  /** Returns a copy of a video with this {@link #volume}. */
  public Layer withVolume(double volume) {
    return playing("volume", Check.share("volume", volume), "video");
  }

  private Layer playing(String key, Object value, String... types) {
    if (!List.of(types).contains(type())) {
      throw new IllegalArgumentException(
          key + " needs a layer of type " + String.join(" or ", types) + ", got " + type());
    }
    return new Layer(with(key, value));
  }
}
