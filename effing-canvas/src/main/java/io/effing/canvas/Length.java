package io.effing.canvas;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A length in pixels, a percentage of another length, or auto. */
public final class Length {
  enum Unit {
    PIXELS,
    PERCENT,
    AUTO
  }

  /** Leaves the length to the layout. Where that has no meaning, it is 0. */
  public static final Length AUTO = new Length(0, Unit.AUTO);

  static final Length ZERO = pixels(0);
  static final Length HALF = percent(50);

  final float value;
  final Unit unit;

  private Length(float value, Unit unit) {
    this.value = value;
    this.unit = unit;
  }

  /** This many pixels. */
  public static Length pixels(double pixels) {
    return new Length(Checks.number("a length", pixels), Unit.PIXELS);
  }

  /** A percentage, where 100 is the whole. */
  public static Length percent(double percent) {
    return new Length(Checks.number("a percentage", percent), Unit.PERCENT);
  }

  float of(float whole) {
    return unit == Unit.PERCENT ? value / 100 * whole : value;
  }

  Length asSize(String name) {
    Checks.size(name, value);
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Length that
        && Float.compare(value, that.value) == 0
        && unit == that.unit;
  }

  @Override
  public int hashCode() {
    return Objects.hash(value, unit);
  }

  @Override
  public String toString() {
    return unit == Unit.AUTO ? "auto" : value + (unit == Unit.PERCENT ? "%" : "px");
  }
}
