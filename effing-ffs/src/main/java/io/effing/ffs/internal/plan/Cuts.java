package io.effing.ffs.internal.plan;

import io.effing.effie.Timeline;
import io.effing.ffs.internal.encode.H264Hold;
import java.util.ArrayList;
import java.util.List;

/**
 * Decides where the timeline is cut into pieces: where a segment starts, so that a piece is the
 * transition into a segment and then its body, which often ends in a {@link H264Hold}. Short ones
 * are grouped, and long ones cut further.
 */
public final class Cuts {
  /** x264 puts a keyframe this often anyway, so cutting here costs no bytes. */
  static final int MOST_FRAMES = 250;

  /** Below this, starting a process and a keyframe cost more than parallelism and reuse gain. */
  private static final int WORTHWHILE_FRAMES = 24;

  /** An encoder that sees fewer leaves out the delay for B-frames, and the join would stumble. */
  private static final int FEWEST_FRAMES = 8;

  /** Bounds the inputs that one process holds open. */
  private static final int MOST_SEGMENTS = 8;

  private Cuts() {}

  /** The frames from {@code start} up to {@code end}. */
  public record Range(long start, long end) {

    public int frames() {
      return Math.toIntExact(end - start);
    }
  }

  public static List<Range> of(Timeline timeline, int segments, boolean separateTransitions) {
    List<Range> ranges = new ArrayList<>();
    long start = 0;
    int grouped = 0;
    for (int next = 1; next <= segments; next++) {
      long end = next < segments ? timeline.startFrame(next) : timeline.frameCount();
      grouped++;
      boolean enough = end - start >= (grouped < MOST_SEGMENTS ? WORTHWHILE_FRAMES : FEWEST_FRAMES);
      if (next == segments || (enough && timeline.frameCount() - end >= FEWEST_FRAMES)) {
        int first = next - grouped;
        if (separateTransitions && first > 0 && timeline.endFrame(first - 1) > start) {
          long body = Math.max(timeline.endFrame(first - 1), start + FEWEST_FRAMES);
          if (end - body >= FEWEST_FRAMES) {
            addEvenly(start, body, ranges);
            start = body;
          }
        }
        addEvenly(start, end, ranges);
        start = end;
        grouped = 0;
      }
    }
    return ranges;
  }

  /**
   * Cuts a part where the whole is cut, so that the pieces inside it are the same, and are reused.
   */
  public static List<Range> within(Range part, List<Range> whole) {
    List<Range> ranges = new ArrayList<>();
    long start = part.start();
    for (Range range : whole) {
      if (range.end() - start >= FEWEST_FRAMES && part.end() - range.end() >= FEWEST_FRAMES) {
        addEvenly(start, range.end(), ranges);
        start = range.end();
      }
    }
    addEvenly(start, part.end(), ranges);
    return ranges;
  }

  private static void addEvenly(long start, long end, List<Range> ranges) {
    long parts = (end - start + MOST_FRAMES - 1) / MOST_FRAMES;
    for (long part = 0; part < parts; part++) {
      ranges.add(
          new Range(
              start + (end - start) * part / parts, start + (end - start) * (part + 1) / parts));
    }
  }
}
