package io.effing.ffs.internal.plan;

import io.effing.media.internal.probe.VideoFile;

/** When a video background starts again. */
public final class VideoLoop {
  /** Matroska rounds timestamps to milliseconds, which must not make a frame late. */
  public static final double EARLY_SECONDS = 0.0006;

  /** How often one piece may decode a video. */
  public static final int MOST_PASSES = 5;

  private VideoLoop() {}

  /**
   * Returns the seconds after which a video starts again. A short one is stretched to whole frames,
   * so that a piece that needs it many times can decode it once and repeat it from memory.
   */
  public static double period(VideoFile file, double fps) {
    double frames = Math.max(1, Math.ceil((file.duration() - 2 * EARLY_SECONDS) * fps));
    return (frames - 1) * MOST_PASSES <= Cuts.MOST_FRAMES ? frames / fps : file.duration();
  }
}
