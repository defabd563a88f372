package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.Optional;

/**
 * How a segment replaces the one before it. The two overlap for the transition's duration, which
 * must fit inside both. More kinds may be added.
 */
public final class Transition extends Part {
  Transition(JsonNode json) {
    super(json);
  }

  /** Blends evenly. */
  public static Transition fade(double duration) {
    return of(duration, "type", "fade");
  }

  /** Blends with an easing other than {@link Ease#IN_OUT}. */
  public static Transition fade(Ease easing, double duration) {
    if (Ease.IN_OUT.equals(easing)) {
      throw new IllegalArgumentException(
          "a fade's easing must be linear, ease-in or ease-out, got " + easing);
    }
    return of(duration, "type", "fade", "easing", easing);
  }

  /** Fades out to black, then in. */
  public static Transition fadeThroughBlack(double duration) {
    return of(duration, "type", "fade", "through", "black");
  }

  /** Fades out to white, then in. */
  public static Transition fadeThroughWhite(double duration) {
    return of(duration, "type", "fade", "through", "white");
  }

  /** Blends while both pictures are grey. */
  public static Transition fadeThroughGrays(double duration) {
    return of(duration, "type", "fade", "through", "grays");
  }

  /** Opens two doors from the middle. */
  public static Transition barnOpen(Orientation orientation, double duration) {
    return of(duration, "type", "barn", "orientation", orientation, "mode", "open");
  }

  /** Closes two doors towards the middle. */
  public static Transition barnClose(Orientation orientation, double duration) {
    return of(duration, "type", "barn", "orientation", orientation, "mode", "close");
  }

  /** Shows the new picture in a growing circle. */
  public static Transition circleOpen(double duration) {
    return of(duration, "type", "circle", "mode", "open");
  }

  /** Keeps the old picture in a shrinking circle. */
  public static Transition circleClose(double duration) {
    return of(duration, "type", "circle", "mode", "close");
  }

  /** Shrinks the old picture's circle to black, then grows the new one's. */
  public static Transition circleCrop(double duration) {
    return of(duration, "type", "circle", "mode", "crop");
  }

  /** Sweeps a hard edge across. */
  public static Transition wipe(Direction direction, double duration) {
    return of(duration, "type", "wipe", "direction", direction);
  }

  /** Pushes the old picture out with the new one. */
  public static Transition slide(Direction direction, double duration) {
    return of(duration, "type", "slide", "direction", direction);
  }

  /** Sweeps a soft edge across. */
  public static Transition smooth(Direction direction, double duration) {
    return of(duration, "type", "smooth", "direction", direction);
  }

  /** Sweeps across in slats. */
  public static Transition slice(Direction direction, double duration) {
    return of(duration, "type", "slice", "direction", direction);
  }

  /** Zooms into the old picture, then fades. */
  public static Transition zoom(double duration) {
    return of(duration, "type", "zoom");
  }

  /** Replaces pixels at random. */
  public static Transition dissolve(double duration) {
    return of(duration, "type", "dissolve");
  }

  /** Blends through large blocks. */
  public static Transition pixelize(double duration) {
    return of(duration, "type", "pixelize");
  }

  /** Sweeps round like the hand of a clock. */
  public static Transition radial(double duration) {
    return of(duration, "type", "radial");
  }

  private static Transition of(double duration, Object... members) {
    return new Transition(
        Json.with(Json.object(members), "duration", Check.notNegative("duration", duration)));
  }

  /** Returns the name of the kind in JSON, such as {@code wipe}. */
  public String type() {
    return text("type");
  }

  /** Returns how long the two segments overlap. */
  public double duration() {
    return number("duration");
  }

  /** Returns the direction of a wipe, slide, smooth or slice, if given. Unset, it is left. */
  public Optional<Direction> direction() {
    return optional("direction", Direction::of);
  }

  /** Returns a barn's orientation, if given. Unset, it is horizontal. */
  public Optional<Orientation> orientation() {
    return optional(
        "orientation", json -> Orientation.valueOf(json.asText().toUpperCase(Locale.ROOT)));
  }

  /** Returns {@code open}, {@code close} or {@code crop}, if given. Unset, it is open. */
  public Optional<String> mode() {
    return optional("mode", JsonNode::asText);
  }

  /** Returns a fade's easing, if given. Unset, it is linear. */
  public Optional<Ease> easing() {
    return optional("easing", Ease::of);
  }

  /** Returns {@code black}, {@code white} or {@code grays}, if a fade goes through one. */
  public Optional<String> through() {
    return optional("through", JsonNode::asText);
  }
}
