package io.effing.ffs;

import io.effing.ffs.internal.render.RenderReport;
import io.effing.media.internal.work.Task;
import java.io.IOException;
import java.util.List;

/** What a finished render has to tell. */
public final class RenderResult {
  private final long frameCount;
  private final long framesReused;
  private final List<String> warnings;

  private RenderResult(RenderReport report) {
    frameCount = report.frameCount();
    framesReused = report.framesReused();
    warnings = report.warnings();
  }

  static RenderResult of(Task<RenderReport> render) throws IOException {
    return new RenderResult(RenderException.translating(render));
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
