package io.effing.ffs.internal.plan;

import io.effing.tween.Easing;
import io.effing.tween.Easings;
import java.util.Locale;

/** Finds the easing that a composition names. Without the name of a curve, it is quadratic. */
final class EasingNames {
  private EasingNames() {}

  static Easing find(String name) {
    return switch (name.replace("-", "").toLowerCase(Locale.ROOT)) {
      case "easeinsine" -> Easings::easeInSine;
      case "easeoutsine" -> Easings::easeOutSine;
      case "easeinoutsine" -> Easings::easeInOutSine;
      case "easeinquad", "easein" -> Easings::easeInQuad;
      case "easeoutquad", "easeout" -> Easings::easeOutQuad;
      case "easeinoutquad", "easeinout" -> Easings::easeInOutQuad;
      case "easeincubic" -> Easings::easeInCubic;
      case "easeoutcubic" -> Easings::easeOutCubic;
      case "easeinoutcubic" -> Easings::easeInOutCubic;
      case "easeinquart" -> Easings::easeInQuart;
      case "easeoutquart" -> Easings::easeOutQuart;
      case "easeinoutquart" -> Easings::easeInOutQuart;
      case "easeinquint" -> Easings::easeInQuint;
      case "easeoutquint" -> Easings::easeOutQuint;
      case "easeinoutquint" -> Easings::easeInOutQuint;
      case "easeinexpo" -> Easings::easeInExpo;
      case "easeoutexpo" -> Easings::easeOutExpo;
      case "easeinoutexpo" -> Easings::easeInOutExpo;
      case "easeincirc" -> Easings::easeInCirc;
      case "easeoutcirc" -> Easings::easeOutCirc;
      case "easeinoutcirc" -> Easings::easeInOutCirc;
      case "easeinback" -> Easings::easeInBack;
      case "easeoutback" -> Easings::easeOutBack;
      case "easeinoutback" -> Easings::easeInOutBack;
      case "easeinelastic" -> Easings::easeInElastic;
      case "easeoutelastic" -> Easings::easeOutElastic;
      case "easeinoutelastic" -> Easings::easeInOutElastic;
      case "easeinbounce" -> Easings::easeInBounce;
      case "easeoutbounce" -> Easings::easeOutBounce;
      case "easeinoutbounce" -> Easings::easeInOutBounce;
      case "linear" -> Easings::linear;
      default -> throw new IllegalArgumentException("there is no easing named " + name);
    };
  }
}
