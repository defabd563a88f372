package io.effing.spark;

import java.util.List;

/** What a finished render on Spark has to tell. */
public final class SparkRenderResult {
  private final long frameCount;
  private final List<String> warnings;

  SparkRenderResult(long frameCount, List<String> warnings) {
    this.frameCount = frameCount;
    this.warnings = warnings;
  }

  /** Returns the number of frames in the video. */
  public long frameCount() {
    return frameCount;
  }

  /** Returns what went wrong without stopping the render, in any task or in the join. */
  public List<String> warnings() {
    return warnings;
  }
}
