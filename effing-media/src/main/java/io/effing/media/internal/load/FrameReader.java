package io.effing.media.internal.load;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.VideoFilters;
import io.effing.media.internal.probe.VideoFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Gives any frame of a video to any thread. A renderer reads in order at a few places at once, so
 * each of those has a {@link FrameRun} of its own, and only a jump costs a seek.
 */
public final class FrameReader {
  private static final int MOST_RUNS = 8;

  /** Decoding this many frames to pass over them takes about as long as a seek. */
  private static final int WORTH_A_SEEK = 30;

  private final Decoding decoding;

  /** The one used last comes last. Guarded by this. */
  private final List<FrameRun> runs = new ArrayList<>();

  /** Which frames are taken from a file, and at what size. */
  public record Decoding(VideoFile file, double fps, Size size) {
    /** A rate that is rounded must not add a frame. */
    public int count() {
      return (int) Math.max(1, Math.ceil((file.duration() - 2 * VideoFilters.EARLY_SECONDS) * fps));
    }

    Args args(MediaSession session, int first) throws IOException {
      FilterGraph graph = new FilterGraph();
      FilterGraph.Pad frames =
          VideoFilters.sample(graph, file, first / fps, fps, count() - first)
              .then(VideoFilters.toRgb(session.workspace.folder(), file.firstFrame(), size))
              .then(Filter.format("bgra"));
      return new Args(
          Args.despiteDamage(),
          "-copyts",
          session.ffmpeg.graphArgs(graph, frames),
          "-fps_mode",
          "passthrough",
          "-f",
          "rawvideo",
          "-");
    }
  }

  public FrameReader(Decoding decoding) {
    this.decoding = decoding;
  }

  /** Returns BGRA with straight alpha, which others may be given too. */
  public byte[] read(int index) throws IOException {
    Optional<byte[]> frame = Optional.empty();
    while (frame.isEmpty()) {
      frame = runFor(index).await(index);
    }
    return frame.get();
  }

  private synchronized FrameRun runFor(int index) {
    FrameRun best = null;
    int nearest = WORTH_A_SEEK;
    for (FrameRun run : runs) {
      int distance = run.distanceTo(index);
      if (distance >= 0 && distance < nearest) {
        best = run;
        nearest = distance;
      }
    }
    if (best == null) {
      best = new FrameRun(decoding, Math.max(0, index - FrameRun.KEPT / 2));
    }
    runs.remove(best);
    runs.add(best);
    if (runs.size() > MOST_RUNS) {
      runs.remove(0).retire();
    }
    return best;
  }
}
