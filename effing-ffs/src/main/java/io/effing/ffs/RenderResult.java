package io.effing.ffs;

import java.util.List;

/** What a finished render has to tell. */
public final class RenderResult {
  private final long frameCount;
  private final long framesReused;
  private final List<String> warnings;

  RenderResult(long frameCount, long framesReused, List<String> warnings) {
    this.frameCount = frameCount;
    this.framesReused = framesReused;
    this.warnings = warnings;
  }

  /** Returns the number of frames rendered. */
  public long frameCount() {
    return frameCount;
  }

  /** Returns how many of those came from the cache. */
  public long framesReused() {
    return framesReused;
  }

  /** Returns what went wrong without stopping the render, such as damage in a video source. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return frameCount + " frames, " + framesReused + " reused";
  }
}
