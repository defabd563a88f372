package io.effing.ffs.internal.plan;

import io.effing.effie.Direction;
import io.effing.effie.Ease;
import io.effing.effie.Orientation;
import io.effing.effie.Transition;
import java.util.Locale;

/** Names a composition's transitions as FFmpeg's xfade does. */
final class TransitionNames {
  private TransitionNames() {}

  static String of(Transition transition) {
    String direction =
        transition.direction().orElse(Direction.LEFT).name().toLowerCase(Locale.ROOT);
    String mode = transition.mode().orElse("open");
    Ease easing = transition.easing().orElse(Ease.LINEAR);
    return switch (transition.type()) {
      case "fade" ->
          "fade"
              + transition
                  .through()
                  .orElse(easing == Ease.IN ? "slow" : easing == Ease.OUT ? "fast" : "");
      case "barn" ->
          (transition.orientation().orElse(Orientation.HORIZONTAL) == Orientation.HORIZONTAL
                  ? "horz"
                  : "vert")
              + mode;
      case "circle" -> "circle" + mode;
      case "wipe", "slide", "smooth" -> transition.type() + direction;
      case "slice" ->
          (direction.equals("left") || direction.equals("right") ? "h" : "v")
              + direction.charAt(0)
              + "slice";
      case "zoom" -> "zoomin";
      default -> transition.type();
    };
  }
}
