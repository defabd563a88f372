package io.effing.media.internal.decode;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.VideoFilters;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;

/** Which frames are taken from a video, and at what size. */
public record RawVideo(VideoFile file, double fps, Size size) {
  /** A rate that is rounded must not add a frame. */
  public int count() {
    return (int) Math.max(1, Math.ceil((file.duration() - 2 * VideoFilters.EARLY_SECONDS) * fps));
  }

  /** Prepares the process that writes them from one on, in BGRA with straight alpha. */
  public FfmpegProcess decode(int first, Ffmpeg ffmpeg, WorkFolder folder) throws IOException {
    FilterGraph graph = new FilterGraph();
    FilterGraph.Pad frames =
        VideoFilters.sample(graph, folder, file, first / fps, fps, count() - first)
            .then(VideoFilters.toRgb(folder, file.firstFrame(), size))
            .then(Filter.format("bgra"));
    return ffmpeg.prepare(
        new Args(
            Args.despiteDamage(),
            "-copyts",
            ffmpeg.graphArgs(graph, frames),
            "-fps_mode",
            "passthrough",
            "-f",
            "rawvideo",
            "-"));
  }
}
