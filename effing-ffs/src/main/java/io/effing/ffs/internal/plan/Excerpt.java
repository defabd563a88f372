package io.effing.ffs.internal.plan;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;

/**
 * The part of a video that is wanted, in seconds.
 *
 * @param to may lie beyond the end
 */
public record Excerpt(double from, double to) {
  public static final Excerpt ALL = new Excerpt(0, Double.POSITIVE_INFINITY);

  /** A time that is a whole frame on paper may be a hair off in doubles. */
  private static final double SLACK = 1e-6;

  /** Returns the frames that are on screen at any moment of it. */
  public Cuts.Range frames(long frameCount, double fps) throws MediaException {
    long start = (long) (from * fps + SLACK);
    if (start >= frameCount) {
      throw new MediaException(
          "the part starts at "
              + Wording.number(from)
              + " s, but the video lasts "
              + Wording.number(frameCount / fps)
              + " s");
    }
    return new Cuts.Range(
        start,
        Math.max(start + 1, (long) Math.min((double) frameCount, Math.ceil(to * fps - SLACK))));
  }
}
