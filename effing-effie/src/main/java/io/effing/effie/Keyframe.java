package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * Where a layer is at one moment of its {@linkplain Motion#keyframes motion}. What is unset stays
 * as it was at the keyframe before; at first, the layer is in its place and fully shown.
 */
public final class Keyframe extends Part {
  private static final Pattern EASING =
      Pattern.compile(
          "linear|ease-(in|out|in-out)(-(sine|quad|cubic|quart|quint|expo|circ|back|elastic|bounce))?"
              + "|ease(In|Out|InOut)(Sine|Quad|Cubic|Quart|Quint|Expo|Circ|Back|Elastic|Bounce)");

  Keyframe(JsonNode json) {
    super(json);
  }

  /** Returns one that lies this long after the motion's start. */
  public static Keyframe at(double seconds) {
    return new Keyframe(Json.object("at", Check.notNegative("at", seconds)));
  }

  /** Returns how long after the motion's start it lies. */
  public double at() {
    return number("at");
  }

  /** Returns how many pixels to the right of its place the layer is. */
  public OptionalDouble x() {
    return optionalNumber("x");
  }

  /** Returns how many pixels below its place the layer is. */
  public OptionalDouble y() {
    return optionalNumber("y");
  }

  /** Returns what the layer's own opacity is multiplied by, from 0 to 1. */
  public OptionalDouble opacity() {
    return optionalNumber("opacity");
  }

  /**
   * Returns the easing of the way here. Unset, it is that of the first keyframe, or else linear.
   */
  public Optional<String> easing() {
    return optional("easing", JsonNode::asText);
  }

  /** Returns a copy with this {@link #x}. */
  public Keyframe withX(double pixels) {
    return new Keyframe(with("x", pixels));
  }

  /** Returns a copy with this {@link #y}. */
  public Keyframe withY(double pixels) {
    return new Keyframe(with("y", pixels));
  }

  /** Returns a copy with this {@link #opacity}. */
  public Keyframe withOpacity(double opacity) {
    return new Keyframe(with("opacity", Check.share("opacity", opacity)));
  }

  /**
   * Returns a copy with this {@link #easing}: the name of an {@link Ease}, or of one of
   * effing-tween's, such as {@code easeOutBack} or {@code ease-out-back}.
   */
  public Keyframe withEasing(String name) {
    return new Keyframe(
        with(
            "easing",
            Check.matches(
                EASING, "easing", "the name of an easing, such as ease-out or easeOutBack", name)));
  }
}
