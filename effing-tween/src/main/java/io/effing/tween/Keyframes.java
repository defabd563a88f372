package io.effing.tween;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/**
 * A number that passes through given values at given times.
 *
 * <pre>{@code
 * Keyframes opacity = Keyframes.from(0, 0).to(0.2, 1, Easings::easeOutQuad).to(0.8, 1).to(1, 0);
 * double now = opacity.at(interval.lower());
 * }</pre>
 *
 * <p>Times are in any unit you like. Instances are immutable and safe to share between threads.
 */
public final class Keyframes {
  private final List<Key> keys;

  /** The easing shapes the way to this key. */
  private record Key(double time, double value, Easing easing) {
    Key {
      if (!Double.isFinite(time) || !Double.isFinite(value)) {
        throw new IllegalArgumentException(
            "time and value must be finite, got " + time + " and " + value);
      }
      requireNonNull(easing, "easing");
    }
  }

  private Keyframes(List<Key> keys) {
    this.keys = keys;
  }

  /** Starts with {@code value} at {@code time}. */
  public static Keyframes from(double time, double value) {
    return new Keyframes(List.of(new Key(time, value, Easings::linear)));
  }

  /** Returns a copy that goes on to {@code value} in a straight line. */
  public Keyframes to(double time, double value) {
    return to(time, value, Easings::linear);
  }

  /**
   * Returns a copy that goes on to {@code value} by {@code easing}. At the same time as the
   * keyframe before, it jumps.
   *
   * @throws IllegalArgumentException if {@code time} is before the last keyframe's
   */
  public Keyframes to(double time, double value, Easing easing) {
    double last = keys.get(keys.size() - 1).time();
    if (time < last) {
      throw new IllegalArgumentException("times must not go back, got " + time + " after " + last);
    }
    List<Key> longer = new ArrayList<>(keys);
    longer.add(new Key(time, value, easing));
    return new Keyframes(longer);
  }

  /** Returns the value at {@code time}. The first value holds before, and the last after. */
  public double at(double time) {
    if (Double.isNaN(time)) {
      throw new IllegalArgumentException("time must be a number, got NaN");
    }
    Key before = keys.get(0);
    for (Key key : keys) {
      if (time < key.time()) {
        if (time <= before.time()) {
          break;
        }
        double progress = (time - before.time()) / (key.time() - before.time());
        return before.value() + (key.value() - before.value()) * key.easing().apply(progress);
      }
      before = key;
    }
    return before.value();
  }
}
