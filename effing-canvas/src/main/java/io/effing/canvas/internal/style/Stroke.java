package io.effing.canvas.internal.style;

/** A border, or the outline of letters. */
public record Stroke(float width, int color) {
  static final Stroke NONE = new Stroke(0, 0);

  public static Stroke of(double width, String color) {
    return new Stroke(Checks.size("width", width), Colors.parse(color));
  }
}
