package io.effing.media.internal.decode;

import io.effing.annie.Frames;
import io.effing.media.internal.ffmpeg.Size;

/** A rectangle, which may be empty. */
public record Box(int left, int top, int right, int bottom) {
  public static final Box EMPTY = new Box(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0);

  public static Box of(Size size) {
    return new Box(0, 0, size.width(), size.height());
  }

  static Box of(Frames.Area area) {
    return new Box(
        area.x(),
        area.y(),
        (int) Math.min(Integer.MAX_VALUE, (long) area.x() + area.width()),
        (int) Math.min(Integer.MAX_VALUE, (long) area.y() + area.height()));
  }

  Box within(Box outer) {
    Box shared =
        new Box(
            Math.max(left, outer.left),
            Math.max(top, outer.top),
            Math.min(right, outer.right),
            Math.min(bottom, outer.bottom));
    return shared.left < shared.right && shared.top < shared.bottom ? shared : EMPTY;
  }

  Box plus(Box other) {
    return new Box(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** Grows to even edges, and an empty box to the least that is a picture. */
  public Box even() {
    return equals(EMPTY)
        ? new Box(0, 0, 2, 2)
        : new Box(left & ~1, top & ~1, right + right % 2, bottom + bottom % 2);
  }

  public Size size() {
    return new Size(Math.max(0, right - left), Math.max(0, bottom - top));
  }
}
