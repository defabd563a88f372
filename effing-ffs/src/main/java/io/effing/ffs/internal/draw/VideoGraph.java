package io.effing.ffs.internal.draw;

import io.effing.ffs.internal.plan.Piece;
import io.effing.ffs.internal.plan.VideoLoop;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.decode.ToneMap;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Draws a video background: picks a source frame for each of ours, loops, covers and converts. */
final class VideoGraph {

  private VideoGraph() {}

  /**
   * Each pass through the source is an input of its own. FFmpeg's -stream_loop has another period
   * for trimmed files, loses frames in some containers, and hangs in others.
   */
  static FilterGraph.Pad draw(
      WorkFolder folder, FilterGraph graph, Piece piece, Piece.Video video, int frames)
      throws IOException {
    VideoFile file = video.file();
    double fps = piece.rate().perSecond();
    double period = VideoLoop.period(file, fps);
    List<Filter> fit = new ArrayList<>(convert(folder, file.firstFrame(), piece.size()));
    fit.add(
        0,
        PixelFilters.cropToShape(
            file.firstFrame().size(), file.firstFrame().pixelAspect(), piece.size()));
    if (frames > VideoLoop.MOST_PASSES * period * fps) {
      int length = (int) Math.round(period * fps);
      int first = (int) ((video.seconds() + 1e-6) * fps);
      return sample(graph, file, video.seconds() - first / fps, fps, length)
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
                      frames - done, Math.ceil((period - from - VideoLoop.EARLY_SECONDS) * fps)));
      passes.add(sample(graph, file, from, fps, count));
      done += count;
    }
    return graph
        .combine(passes, Filter.of("concat", "n", passes.size()))
        .numbered()
        .held()
        .first(frames)
        .then(fit);
  }

  /** Each frame shows what the source has on screen at its time, whatever the source's rates. */
  private static FilterGraph.Pad sample(
      FilterGraph graph, VideoFile file, double from, double fps, int frames) {
    FilterGraph.Pad input = graph.input(file.inputFrom(from));
    String frame =
        "(T-("
            + Wording.number(file.firstFrame().timestamp() + from + VideoLoop.EARLY_SECONDS)
            + "))*"
            + Wording.number(fps);
    FilterGraph.Pad whole = file.firstFrame().interlaced() ? input.then(Filter.of("yadif")) : input;
    return whole
        .then(
            Filter.of("settb", "expr", "AVTB"),
            Filter.of("setpts", "expr", frame + "/" + FilterGraph.RATE + "/TB"),
            Filter.of("fps", "fps", FilterGraph.RATE, "start_time", 0, "round", "up"),
            PixelFilters.scale(
                file.firstFrame().size())) // does nothing unless the size changes midway
        .held()
        .first(frames);
  }

  private static List<Filter> convert(WorkFolder folder, VideoFile.FirstFrame first, Size size)
      throws IOException {
    List<Filter> filters = new ArrayList<>();
    String format = first.pixelFormat();
    if (first.transfer().equals(ToneMap.HLG) || first.transfer().equals(ToneMap.PQ)) {
      filters.addAll(ToneMap.filters(folder, first.transfer(), size));
    } else if (format.matches("(yuv[^a]|nv|uyvy|yuyv|p[024]1).*")) {
      return PixelFilters.fromYuv(
          size, matrix(first), first.range().equals("pc") || format.startsWith("yuvj"));
    } else {
      filters.addAll(PixelFilters.overBlack());
      filters.add(PixelFilters.scale(size));
    }
    filters.addAll(PixelFilters.fromRgb(false));
    return filters;
  }

  /** Without a tag, players take high definition for BT.709 and the rest for BT.601. */
  private static String matrix(VideoFile.FirstFrame first) {
    if (Set.of("bt709", "bt470bg", "smpte170m", "smpte240m", "fcc", "bt2020nc")
        .contains(first.matrix())) {
      return first.matrix();
    }
    Size size = first.size();
    return Math.min(size.width(), size.height()) > 576
            || Math.max(size.width(), size.height()) >= 1280
        ? "bt709"
        : "smpte170m";
  }
}
