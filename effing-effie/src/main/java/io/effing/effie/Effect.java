package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;

/** A change to a layer's content, timed from the end of its delay. More kinds may be added. */
public abstract class Effect extends Part {
  private Effect(JsonNode json) {
    super(json);
  }

  static Effect of(JsonNode json) {
    return json.get("type").asText().equals("scroll") ? new Scroll(json) : new Ramp(json);
  }

  /** Goes from transparent to unchanged. */
  public static Ramp fadeIn(double start, double duration) {
    return ramp("fade-in", start, duration);
  }

  /** Goes from unchanged to transparent. */
  public static Ramp fadeOut(double start, double duration) {
    return ramp("fade-out", start, duration);
  }

  /** Goes from grey to unchanged. */
  public static Ramp saturateIn(double start, double duration) {
    return ramp("saturate-in", start, duration);
  }

  /** Goes from unchanged to grey. */
  public static Ramp saturateOut(double start, double duration) {
    return ramp("saturate-out", start, duration);
  }

  /**
   * Moves the content, wrapping round, by {@code distance / (1 + distance)} of its own size in each
   * {@code duration}. A source {@code 1 + distance} times the frame's size thus goes from one edge
   * to the other.
   */
  public static Scroll scroll(Direction direction, double distance, double duration) {
    Check.that(distance > -1, "distance", "above -1", distance);
    return new Scroll(
        Json.object(
            "type",
            "scroll",
            "direction",
            direction,
            "distance",
            distance,
            "duration",
            Check.positive("duration", duration)));
  }

  private static Ramp ramp(String type, double start, double duration) {
    return new Ramp(
        Json.object(
            "type", type, "start", start, "duration", Check.notNegative("duration", duration)));
  }

  /** Returns the name of the kind in JSON, such as {@code fade-in}. */
  public final String type() {
    return text("type");
  }

  /** Returns how long the effect takes. */
  public final double duration() {
    return number("duration");
  }

  /** A linear change of alpha or saturation, which its {@link #type} tells. */
  public static final class Ramp extends Effect {
    private Ramp(JsonNode json) {
      super(json);
    }

    /** Returns when the change starts. */
    public double start() {
      return number("start");
    }
  }

  /** Content that moves within its layer. */
  public static final class Scroll extends Effect {
    private Scroll(JsonNode json) {
      super(json);
    }

    /** Returns the way the content moves. Left and up leave its start; right and down reach it. */
    public Direction direction() {
      return Direction.of(json.get("direction"));
    }

    /** Returns the distance, as {@link Effect#scroll} defines it. */
    public double distance() {
      return number("distance");
    }
  }
}
