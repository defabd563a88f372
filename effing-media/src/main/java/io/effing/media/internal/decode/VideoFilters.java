package io.effing.media.internal.decode;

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

/** Picks frames from a video, and brings them to a size and to known colours. */
public final class VideoFilters {
  /** Matroska rounds timestamps to milliseconds, which must not make a frame late. */
  public static final double EARLY_SECONDS = 0.0006;

  private VideoFilters() {}

  /**
   * Returns frames that each show what the source has on screen at its time, whatever the source's
   * rates. FFmpeg must run with {@code -copyts}.
   *
   * @param fps how many are taken from each second of the source
   */
  public static FilterGraph.Pad sample(
      FilterGraph graph, VideoFile file, double from, double fps, int frames) {
    double start = Math.min(from, file.lastFrame());
    FilterGraph.Pad input = graph.input(file.inputFrom(start));
    String frame = "(T-(" + Wording.number(file.origin() + start + EARLY_SECONDS) + "))*" + fps;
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

  /** Returns filters to an even size in 4:2:0. What is transparent becomes black. */
  public static List<Filter> toYuv(WorkFolder folder, VideoFile.FirstFrame first, Size size)
      throws IOException {
    if (isYuv(first) && !isHdr(first) && !first.hasAlpha()) {
      return PixelFilters.fromYuv(size, matrix(first), isFullRange(first));
    }
    List<Filter> filters = new ArrayList<>();
    if (isHdr(first)) {
      filters.addAll(ToneMap.filters(folder, first.transfer(), size));
    } else {
      filters.add(byOwnMatrix(first, "iw", "ih"));
      filters.addAll(PixelFilters.overBlack());
      filters.add(PixelFilters.scale(size));
    }
    filters.addAll(PixelFilters.fromRgb("yuv420p"));
    return filters;
  }

  /**
   * Returns filters to RGB of any size and of no fixed layout, with straight alpha if it has any.
   */
  public static List<Filter> toRgb(WorkFolder folder, VideoFile.FirstFrame first, Size size)
      throws IOException {
    if (isHdr(first)) {
      return ToneMap.filters(folder, first.transfer(), size);
    }
    if (first.hasAlpha()) {
      List<Filter> filters =
          new ArrayList<>(List.of(byOwnMatrix(first, "iw", "ih"), Filter.format("gbrap")));
      filters.addAll(PixelFilters.scaleWithAlpha(size));
      return filters;
    }
    return List.of(byOwnMatrix(first, size.width(), size.height()));
  }

  /** Returns a filter that converts to whichever RGB the next one takes. */
  private static Filter byOwnMatrix(VideoFile.FirstFrame first, Object width, Object height) {
    String matrix = matrix(first).replaceFirst("(bg|nc)$", "");
    return isYuv(first)
        ? Filter.of(
            "scale",
            "w",
            width,
            "h",
            height,
            "in_color_matrix",
            matrix,
            "in_range",
            isFullRange(first) ? "pc" : "tv",
            "flags",
            PixelFilters.EXACT)
        : Filter.of("scale", "w", width, "h", height);
  }

  private static boolean isYuv(VideoFile.FirstFrame first) {
    return first.pixelFormat().matches("(yuv|nv|uyvy|yuyv|p[024]1).*");
  }

  private static boolean isHdr(VideoFile.FirstFrame first) {
    return first.transfer().equals(ToneMap.HLG) || first.transfer().equals(ToneMap.PQ);
  }

  private static boolean isFullRange(VideoFile.FirstFrame first) {
    return first.range().equals("pc") || first.pixelFormat().startsWith("yuvj");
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
