package io.effing.effie;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a composition's segments lie, in seconds and in frames. Segments are counted from 0.
 *
 * <p>A segment with a transition starts that long before the previous one ends. Each boundary in
 * frames is its time multiplied by the rate and rounded, so nothing drifts however many segments
 * there are. Times are added as the decimals that they are written as: 0.1 and 0.2 make 0.3.
 */
public final class Timeline {
  private static final BigDecimal MOST_FRAMES = BigDecimal.valueOf(Long.MAX_VALUE);

  private final List<BigDecimal> starts = new ArrayList<>();
  private final List<BigDecimal> ends = new ArrayList<>();
  private final BigDecimal fps;

  Timeline(List<Segment> segments, double fps) {
    this.fps = BigDecimal.valueOf(fps);
    BigDecimal end = BigDecimal.ZERO;
    for (Segment segment : segments) {
      double overlap =
          starts.isEmpty() ? 0 : segment.transition().map(Transition::duration).orElse(0.0);
      BigDecimal start = end.subtract(BigDecimal.valueOf(overlap));
      end = start.add(BigDecimal.valueOf(segment.duration()));
      starts.add(start);
      ends.add(end);
    }
  }

  /** Returns the length of the video in seconds. */
  public double duration() {
    return end(ends.size() - 1);
  }

  /** Returns the number of frames in the video. */
  public long frameCount() {
    return endFrame(ends.size() - 1);
  }

  /** Returns when a segment starts, which is when the transition into it does. */
  public double start(int segment) {
    return starts.get(segment).doubleValue();
  }

  /** Returns when a segment ends, which is when the transition out of it does. */
  public double end(int segment) {
    return ends.get(segment).doubleValue();
  }

  /** Returns a segment's first frame. */
  public long startFrame(int segment) {
    return frameAt(starts.get(segment));
  }

  /** Returns the frame after a segment's last. */
  public long endFrame(int segment) {
    return frameAt(ends.get(segment));
  }

  /** Returns the number of frames in which a segment shows, alone or in a transition. */
  public long frameCount(int segment) {
    return endFrame(segment) - startFrame(segment);
  }

  private long frameAt(BigDecimal seconds) {
    return seconds.multiply(fps).setScale(0, RoundingMode.HALF_UP).min(MOST_FRAMES).longValue();
  }
}
