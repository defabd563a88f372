package io.effing.media.internal.ffmpeg;

import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A whole number for each frame. All movement and timing is worked out in Java and reaches FFmpeg
 * as tables, so it is the same on every version and on both sides of a cut.
 */
public record FrameValues(List<Integer> values) {
  public static FrameValues of(int size, IntUnaryOperator valueAt) {
    return new FrameValues(IntStream.range(0, size).map(valueAt).boxed().toList());
  }

  int size() {
    return values.size();
  }

  public int at(int frame) {
    return values.get(frame);
  }

  public int min() {
    return Collections.min(values);
  }

  public int max() {
    return Collections.max(values);
  }

  public boolean isConstant() {
    return min() == max();
  }

  public boolean isAll(int value) {
    return isConstant() && at(0) == value;
  }

  public FrameValues map(IntUnaryOperator change) {
    return of(size(), frame -> change.applyAsInt(at(frame)));
  }

  /** Returns an expression of the time {@code t} in a {@link FilterGraph}. */
  public String byTime() {
    return search("t*" + FilterGraph.RATE, 0, size());
  }

  /** Returns an expression of the count {@code N} of frames so far. */
  public String byCount() {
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
