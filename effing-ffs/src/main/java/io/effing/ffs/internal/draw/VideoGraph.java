package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Content;
import io.effing.ffs.internal.plan.Playback;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.filter.VideoFilters;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Plays a video: picks a source frame for each of ours, and loops. */
final class VideoGraph {
  private VideoGraph() {}

  /**
   * Each pass through the source is an input of its own. FFmpeg's -stream_loop has another period
   * for trimmed files, loses frames in some containers, and hangs in others.
   *
   * @param fit filters for each frame, which are applied before any is kept in memory
   */
  static FilterGraph.Pad play(
      FilterGraph graph, WorkFolder folder, Content.Video video, List<Filter> fit, int frames)
      throws IOException {
    VideoFile file = video.file();
    double fps = video.fps();
    if (!video.loops()) {
      return once(graph, folder, video, frames).then(fit);
    }
    double period = Playback.period(file, fps);
    if (frames > Playback.MOST_PASSES * period * fps) {
      int length = (int) Math.round(period * fps);
      int first = (int) ((video.seconds() + 1e-6) * fps);
      return VideoFilters.sample(graph, folder, file, video.seconds() - first / fps, fps, length)
          .then(fit)
          .then(
              Filter.of("loop", "loop", -1, "size", length),
              Filter.of("trim", "start_frame", first))
          .numbered()
          .first(frames);
    }
    List<FilterGraph.Pad> passes = new ArrayList<>();
    for (int done = 0; done < frames; ) {
      double from = video.seconds() + done / fps - passes.size() * period;
      int count =
          (int)
              Math.max(
                  1,
                  Math.min(
                      frames - done,
                      Math.ceil((period - from - VideoFilters.EARLY_SECONDS) * fps)));
      passes.add(VideoFilters.sample(graph, folder, file, from, fps, count));
      done += count;
    }
    return graph
        .combine(passes, Filter.of("concat", "n", passes.size()))
        .numbered()
        .held()
        .first(frames)
        .then(fit);
  }

  /** The last frame is held even if, at this rate, none of ours falls on it. */
  private static FilterGraph.Pad once(
      FilterGraph graph, WorkFolder folder, Content.Video video, int frames) throws IOException {
    VideoFile file = video.file();
    int moving =
        (int)
            Math.min(
                frames,
                Math.ceil(
                    (file.lastFrame() - video.seconds() - VideoFilters.EARLY_SECONDS)
                        * video.fps()));
    if (moving == frames) {
      return VideoFilters.sample(graph, folder, file, video.seconds(), video.fps(), frames);
    }
    FilterGraph.Pad last =
        VideoFilters.sample(graph, folder, file, file.lastFrame(), FilterGraph.RATE, 1);
    FilterGraph.Pad all =
        moving < 1
            ? last
            : VideoFilters.sample(graph, folder, file, video.seconds(), video.fps(), moving)
                .join(Filter.of("concat"), last);
    return all.held().numbered().first(frames);
  }
}
