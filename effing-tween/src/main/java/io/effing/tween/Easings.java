package io.effing.tween;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The 31 standard easings. Each goes from 0 at {@code t = 0} to 1 at {@code t = 1}, give or take
 * rounding, and does not clamp {@code t}.
 */
public final class Easings {
  /** Makes the curve overshoot by a tenth. */
  private static final double OVERSHOOT = 1.70158;

  static final Map<String, Easing> BY_NAME = new LinkedHashMap<>();

  static {
    BY_NAME.put("linear", Easings::linear);
    name("Sine", Easings::easeInSine, Easings::easeOutSine, Easings::easeInOutSine);
    name("Quad", Easings::easeInQuad, Easings::easeOutQuad, Easings::easeInOutQuad);
    name("Cubic", Easings::easeInCubic, Easings::easeOutCubic, Easings::easeInOutCubic);
    name("Quart", Easings::easeInQuart, Easings::easeOutQuart, Easings::easeInOutQuart);
    name("Quint", Easings::easeInQuint, Easings::easeOutQuint, Easings::easeInOutQuint);
    name("Expo", Easings::easeInExpo, Easings::easeOutExpo, Easings::easeInOutExpo);
    name("Circ", Easings::easeInCirc, Easings::easeOutCirc, Easings::easeInOutCirc);
    name("Back", Easings::easeInBack, Easings::easeOutBack, Easings::easeInOutBack);
    name("Elastic", Easings::easeInElastic, Easings::easeOutElastic, Easings::easeInOutElastic);
    name("Bounce", Easings::easeInBounce, Easings::easeOutBounce, Easings::easeInOutBounce);
  }

  private Easings() {}

  /** Keeps a constant speed. */
  public static double linear(double t) {
    return t;
  }

  /** Speeds up along a quarter of a sine wave. */
  public static double easeInSine(double t) {
    return 1 - Math.cos(t * Math.PI / 2);
  }

  /** Slows down: {@link #easeInSine} in reverse. */
  public static double easeOutSine(double t) {
    return 1 - easeInSine(1 - t);
  }

  /** {@link #easeInSine}, then {@link #easeOutSine}. */
  public static double easeInOutSine(double t) {
    return inOut(Easings::easeInSine, t);
  }

  /** Speeds up by the square of time. */
  public static double easeInQuad(double t) {
    return t * t;
  }

  /** Slows down: {@link #easeInQuad} in reverse. */
  public static double easeOutQuad(double t) {
    return 1 - easeInQuad(1 - t);
  }

  /** {@link #easeInQuad}, then {@link #easeOutQuad}. */
  public static double easeInOutQuad(double t) {
    return inOut(Easings::easeInQuad, t);
  }

  /** Speeds up by the cube of time. */
  public static double easeInCubic(double t) {
    return t * t * t;
  }

  /** Slows down: {@link #easeInCubic} in reverse. */
  public static double easeOutCubic(double t) {
    return 1 - easeInCubic(1 - t);
  }

  /** {@link #easeInCubic}, then {@link #easeOutCubic}. */
  public static double easeInOutCubic(double t) {
    return inOut(Easings::easeInCubic, t);
  }

  /** Speeds up by the fourth power of time. */
  public static double easeInQuart(double t) {
    return t * t * t * t;
  }

  /** Slows down: {@link #easeInQuart} in reverse. */
  public static double easeOutQuart(double t) {
    return 1 - easeInQuart(1 - t);
  }

  /** {@link #easeInQuart}, then {@link #easeOutQuart}. */
  public static double easeInOutQuart(double t) {
    return inOut(Easings::easeInQuart, t);
  }

  /** Speeds up by the fifth power of time. */
  public static double easeInQuint(double t) {
    return t * t * t * t * t;
  }

  /** Slows down: {@link #easeInQuint} in reverse. */
  public static double easeOutQuint(double t) {
    return 1 - easeInQuint(1 - t);
  }

  /** {@link #easeInQuint}, then {@link #easeOutQuint}. */
  public static double easeInOutQuint(double t) {
    return inOut(Easings::easeInQuint, t);
  }

  /** Speeds up exponentially. */
  public static double easeInExpo(double t) {
    return t == 0 ? 0 : Math.pow(2, 10 * (t - 1));
  }

  /** Slows down: {@link #easeInExpo} in reverse. */
  public static double easeOutExpo(double t) {
    return 1 - easeInExpo(1 - t);
  }

  /** {@link #easeInExpo}, then {@link #easeOutExpo}. */
  public static double easeInOutExpo(double t) {
    return inOut(Easings::easeInExpo, t);
  }

  /** Speeds up along a quarter of a circle. */
  public static double easeInCirc(double t) {
    return 1 - Math.sqrt(1 - t * t);
  }

  /** Slows down: {@link #easeInCirc} in reverse. */
  public static double easeOutCirc(double t) {
    return 1 - easeInCirc(1 - t);
  }

  /** {@link #easeInCirc}, then {@link #easeOutCirc}. */
  public static double easeInOutCirc(double t) {
    return inOut(Easings::easeInCirc, t);
  }

  /** Draws back before it leaves. */
  public static double easeInBack(double t) {
    return back(t, OVERSHOOT);
  }

  /** Overshoots, then returns. */
  public static double easeOutBack(double t) {
    return 1 - easeInBack(1 - t);
  }

  /** Draws back, and overshoots. */
  public static double easeInOutBack(double t) {
    return inOut(half -> back(half, 1.525 * OVERSHOOT), t);
  }

  /** Swings ever wider before it leaves. */
  public static double easeInElastic(double t) {
    return elastic(t, 0.3);
  }

  /** Swings about the end until it settles. */
  public static double easeOutElastic(double t) {
    return 1 - easeInElastic(1 - t);
  }

  /** Swings at both ends. */
  public static double easeInOutElastic(double t) {
    return inOut(half -> elastic(half, 0.45), t);
  }

  /** Bounces ever higher before it leaves. */
  public static double easeInBounce(double t) {
    return 1 - easeOutBounce(1 - t);
  }

  /** Falls to the end and bounces three times. */
  public static double easeOutBounce(double t) {
    // A fall and three parabolas under the same gravity, each half as wide as the one before.
    double x = 2.75 * t;
    if (x < 1) {
      return x * x;
    }
    double apex = x < 2 ? 1.5 : x < 2.5 ? 2.25 : 2.625;
    double halfWidth = x < 2 ? 0.5 : x < 2.5 ? 0.25 : 0.125;
    return 1 + (x - apex) * (x - apex) - halfWidth * halfWidth;
  }

  /** Bounces at both ends. */
  public static double easeInOutBounce(double t) {
    return inOut(Easings::easeInBounce, t);
  }

  private static double inOut(Easing in, double t) {
    return t < 0.5 ? in.apply(2 * t) / 2 : 1 - in.apply(2 - 2 * t) / 2;
  }

  private static double back(double t, double overshoot) {
    return t * t * (t + overshoot * (t - 1));
  }

  private static double elastic(double t, double period) {
    return easeInExpo(t) * Math.cos(2 * Math.PI * (t - 1) / period);
  }

  private static void name(String family, Easing in, Easing out, Easing inOut) {
    BY_NAME.put("easeIn" + family, in);
    BY_NAME.put("easeOut" + family, out);
    BY_NAME.put("easeInOut" + family, inOut);
  }
}
