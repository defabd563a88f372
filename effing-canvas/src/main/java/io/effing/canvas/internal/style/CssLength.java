package io.effing.canvas.internal.style;

/** A length in pixels, a percentage of another length, or auto. */
public record CssLength(float value, Unit unit) {
  public static final CssLength AUTO = new CssLength(0, Unit.AUTO);
  public static final CssLength ZERO = pixels(0);
  public static final CssLength HALF = new CssLength(50, Unit.PERCENT);

  /** What the value counts. */
  public enum Unit {
    PIXELS,
    PERCENT,
    AUTO
  }

  public static CssLength pixels(double pixels) {
    return new CssLength(Checks.number("a length", pixels), Unit.PIXELS);
  }

  /** In pixels, given what a percentage is of. Auto is 0. */
  public float of(float whole) {
    return unit == Unit.PERCENT ? value / 100 * whole : value;
  }

  /** Returns it, unless it is negative. */
  public CssLength asSize(String name) {
    Checks.size(name, value);
    return this;
  }

  @Override
  public String toString() {
    return unit == Unit.AUTO ? "auto" : value + (unit == Unit.PERCENT ? "%" : "px");
  }
}
