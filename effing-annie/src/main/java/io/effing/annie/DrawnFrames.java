package io.effing.annie;

import java.util.Objects;
import java.util.function.IntFunction;

/** Frames of which nothing is known but how to draw them. */
record DrawnFrames(int width, int height, int count, IntFunction<Pixels> drawing)
    implements Frames {
  DrawnFrames {
    if (width < 1 || height < 1 || count < 0) {
      throw new IllegalArgumentException(
          "width and height must be at least 1, and count at least 0, got "
              + count
              + " frames of "
              + width
              + "x"
              + height);
    }
  }

  @Override
  public Frame frame(int index) {
    Objects.checkIndex(index, count);
    return () -> drawing.apply(index);
  }

  @Override
  public String toString() {
    return count + " frames of " + width + "x" + height;
  }
}
