package io.effing.media.internal.ffmpeg;

/** A width and a height in pixels. */
public record Size(int width, int height) {
  /** Sizes of layers, which are at least one pixel. */
  public Size times(double scale) {
    return new Size(
        (int) Math.max(1, Math.round(width * scale)),
        (int) Math.max(1, Math.round(height * scale)));
  }

  /** Rounds up to what 4:2:0 can hold. */
  public Size even() {
    return new Size(width + width % 2, height + height % 2);
  }

  public boolean isEven() {
    return equals(even());
  }

  public long pixels() {
    return (long) width * height;
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
