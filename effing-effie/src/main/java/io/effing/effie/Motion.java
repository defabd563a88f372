package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A movement of a whole layer, timed from the end of its delay. More kinds may be added. */
public abstract class Motion extends Part {
  private Motion(JsonNode json) {
    super(json);
  }

  static Motion of(JsonNode json) {
    return switch (json.get("type").asText()) {
      case "bounce" -> new Bounce(json);
      case "shake" -> new Shake(json);
      case "keyframes" -> new Keyframes(json);
      default -> new Slide(json);
    };
  }

  /** Falls from above and bounces to rest. */
  public static Bounce bounce() {
    return new Bounce(Json.object("type", "bounce"));
  }

  /** Circles about its place of rest. */
  public static Shake shake() {
    return new Shake(Json.object("type", "shake"));
  }

  /** Travels in this direction to its place of rest. */
  public static Slide slide(Direction direction) {
    return new Slide(Json.object("type", "slide", "direction", direction));
  }

  /** Goes from each keyframe to the next. They must be in order of time. */
  public static Keyframes keyframes(Keyframe... frames) {
    return keyframes(List.of(frames));
  }

  /** As {@link #keyframes(Keyframe...)}. */
  public static Keyframes keyframes(List<Keyframe> frames) {
    Check.that(!frames.isEmpty(), "the number of keyframes", "at least 1", 0);
    for (int i = 1; i < frames.size(); i++) {
      double before = frames.get(i - 1).at();
      double at = frames.get(i).at();
      Check.that(
          at >= before,
          "at",
          "at least " + Json.show(before) + ", that of the keyframe before",
          at);
    }
    return new Keyframes(Json.object("type", "keyframes", "frames", frames));
  }

  /** Returns the name of the kind in JSON, such as {@code slide}. */
  public final String type() {
    return text("type");
  }

  /** Returns when the movement starts. Default: 0. */
  public final double start() {
    return number("start", 0);
  }

  /** Returns how long it takes. Default: 1; with keyframes, the time of the last. */
  public final double duration() {
    JsonNode frames = json.path("frames");
    return number("duration", frames.path(frames.size() - 1).path("at").asDouble(1));
  }

  /** Returns a copy with this {@link #start}. */
  public abstract Motion withStart(double seconds);

  /** Returns a copy with this {@link #duration}. */
  public abstract Motion withDuration(double seconds);

  final ObjectNode lasting(double seconds) {
    return with("duration", Check.notNegative("duration", seconds));
  }

  /** A fall that ends in bounces. */
  public static final class Bounce extends Motion {
    private Bounce(JsonNode json) {
      super(json);
    }

    /** Returns the height of the fall, in heights of the layer. Default: 0.5. */
    public double amplitude() {
      return number("amplitude", 0.5);
    }

    /** Returns a copy with this {@link #amplitude}. */
    public Bounce withAmplitude(double layerHeights) {
      return new Bounce(with("amplitude", layerHeights));
    }

    @Override
    public Bounce withStart(double seconds) {
      return new Bounce(with("start", seconds));
    }

    @Override
    public Bounce withDuration(double seconds) {
      return new Bounce(lasting(seconds));
    }
  }

  /** A circling about the place of rest. */
  public static final class Shake extends Motion {
    private Shake(JsonNode json) {
      super(json);
    }

    /** Returns the radius in pixels. Default: 10. */
    public double intensity() {
      return number("intensity", 10);
    }

    /** Returns the number of half turns a second. Default: 4. */
    public double frequency() {
      return number("frequency", 4);
    }

    /** Returns a copy with this {@link #intensity}. */
    public Shake withIntensity(double pixels) {
      return new Shake(with("intensity", pixels));
    }

    /** Returns a copy with this {@link #frequency}. */
    public Shake withFrequency(double halfTurnsPerSecond) {
      return new Shake(with("frequency", halfTurnsPerSecond));
    }

    @Override
    public Shake withStart(double seconds) {
      return new Shake(with("start", seconds));
    }

    @Override
    public Shake withDuration(double seconds) {
      return new Shake(lasting(seconds));
    }
  }

  /** A straight movement to or from the place of rest. */
  public static final class Slide extends Motion {
    private Slide(JsonNode json) {
      super(json);
    }

    /** Returns the way the layer travels when it is not reversed. */
    public Direction direction() {
      return Direction.of(json.get("direction"));
    }

    /** Returns how far it travels, in widths or heights of the frame. Default: 1. */
    public double distance() {
      return number("distance", 1);
    }

    /** Tells whether it goes from rest back out to where it would come from. Default: false. */
    public boolean reverse() {
      return json.path("reverse").asBoolean();
    }

    /** Returns the easing, which is quadratic. Default: {@link Ease#LINEAR}. */
    public Ease easing() {
      return optional("easing", Ease::of).orElse(Ease.LINEAR);
    }

    /** Returns a copy with this {@link #distance}. */
    public Slide withDistance(double frames) {
      return new Slide(with("distance", frames));
    }

    /** Returns a copy with this {@link #reverse}. */
    public Slide withReverse(boolean reverse) {
      return new Slide(with("reverse", reverse));
    }

    /** Returns a copy with this {@link #easing}. */
    public Slide withEasing(Ease easing) {
      return new Slide(with("easing", easing));
    }

    @Override
    public Slide withStart(double seconds) {
      return new Slide(with("start", seconds));
    }

    @Override
    public Slide withDuration(double seconds) {
      return new Slide(lasting(seconds));
    }
  }

  /** A path through {@link Keyframe}s. It holds the first before them, and the last after. */
  public static final class Keyframes extends Motion {
    private Keyframes(JsonNode json) {
      super(json);
    }

    /** Returns the keyframes, in order of time. There is at least one. */
    public List<Keyframe> frames() {
      return list("frames", Keyframe::new);
    }

    @Override
    public Keyframes withStart(double seconds) {
      return new Keyframes(with("start", seconds));
    }

    /** Returns a copy whose times are stretched, so that the last is this, unless all are 0. */
    @Override
    public Keyframes withDuration(double seconds) {
      Check.notNegative("duration", seconds);
      double last = duration();
      return last == 0
          ? this
          : new Keyframes(
              with(
                  "frames",
                  frames().stream()
                      .map(frame -> frame.with("at", frame.at() / last * seconds))
                      .toList()));
    }
  }
}
