package io.effing.ffs;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A whole number for each frame. All movement and timing is worked out in Java and reaches FFmpeg
 * as tables, so it is the same on every version and on both sides of a cut.
 */
record FrameValues(List<Integer> values) {
  static FrameValues of(int size, IntUnaryOperator valueAt) {
    return new FrameValues(IntStream.range(0, size).map(valueAt).boxed().toList());
  }

  int size() {
    return values.size();
  }

  int at(int frame) {
    return values.get(frame);
  }

  int min() {
    return Collections.min(values);
  }

  int max() {
    return Collections.max(values);
  }

  boolean isConstant() {
    return min() == max();
  }

  boolean isAll(int value) {
    return isConstant() && at(0) == value;
  }

  FrameValues map(IntUnaryOperator change) {
    return of(size(), frame -> change.applyAsInt(at(frame)));
  }

  /** Returns an expression of the time {@code t} in a {@link FilterGraph}. */
  String byTime() {
    return search("t*" + FilterGraph.RATE, 0, size());
  }

  /** Returns an expression of the count {@code N} of frames so far. */
  String byCount() {
    return search("N", 0, size());
  }

  /** Halving keeps the expression within FFmpeg's limit on nesting. */
  private String search(String frame, int from, int to) {
    if (new FrameValues(values.subList(from, to)).isConstant()) {
      return Integer.toString(at(from));
    }
    int middle = (from + to) / 2;
    return "if(lt("
        + frame
        + ","
        + (middle - 1)
        + ".5),"
        + search(frame, from, middle)
        + ","
        + search(frame, middle, to)
        + ")";
  }
}
