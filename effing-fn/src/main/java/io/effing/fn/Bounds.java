package io.effing.fn;

/**
 * The size that a function is asked to fill.
 *
 * @param width in pixels, from 1 to 8192
 * @param height in pixels, from 1 to 8192
 */
public record Bounds(int width, int height) {
  static final int MAX = 8192;

  /** Checks the range. */
  public Bounds {
    if (width < 1 || width > MAX || height < 1 || height > MAX) {
      throw new IllegalArgumentException(
          "width and height must be from 1 to " + MAX + ", got " + width + "x" + height);
    }
  }
}
