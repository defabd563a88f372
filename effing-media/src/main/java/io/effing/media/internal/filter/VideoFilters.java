package io.effing.media.internal.filter;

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
    FilterGraph.Pad input = graph.input(file.inputFrom(start), file.stream());
    String frame = "(T-(" + Wording.number(file.origin() + start + EARLY_SECONDS) + "))*" + fps;
    FilterGraph.Pad whole = file.firstFrame().interlaced() ? input.then(Filter.of("yadif")) : input;
    return whole
        .then(
            Filter.of("settb", "expr", "AVTB"),
            Filter.of("setpts", "expr", frame + "/" + FilterGraph.RATE + "/TB"),
            Filter.of("fps", "fps", FilterGraph.RATE, "start_time", 0, "round", "up"))
        .then(inFirstShape(file.firstFrame()))
        .then(toUsualPrimaries(file.firstFrame()))
        .held()
        .first(frames);
  }

  /**
   * Returns filters that do nothing unless the picture changes size midway. Then it is made to
   * cover the size that it had.
   *
   * <p>A crop does not follow a change of size, but it does stay inside the picture. So it is given
   * a fixed place, and a picture that is too large is padded until its middle is there.
   */
  private static List<Filter> inFirstShape(VideoFile.FirstFrame first) {
    Size size = first.size();
    if (!first.pixelFormat().matches("yuv[aj]?4(20|22|44)p(1.le)?") || !size.equals(size.even())) {
      return List.of(PixelFilters.scale(size));
    }
    int width = size.width();
    int height = size.height();
    String wider = "clip(dar/" + Wording.number(width * first.pixelAspect() / height) + ",1/5,5)";
    String left = "if(gt(iw,W),2*W-(iw-W)/2,0)";
    String top = left.replace("iw", "ih").replace("W", String.valueOf(height));
    left = left.replace("W", String.valueOf(width));
    return List.of(
        Filter.of(
            "scale",
            "w",
            width + "+4*round(" + width + "*max(0," + wider + "-1.005)/4)",
            "h",
            height + "+4*round(" + height + "*max(0,1/" + wider + "-1.005)/4)",
            "eval",
            "frame"),
        Filter.of("pad", "w", "iw+" + left, "h", "ih+" + top, "x", left, "y", top, "eval", "frame"),
        Filter.of("crop", "w", width, "h", height, "x", 2 * width, "y", 2 * height));
  }

  /**
   * Returns any filter that brings the colours of Display P3 or BT.2020 into BT.709's, and keeps
   * the matrix and the range.
   */
  private static List<Filter> toUsualPrimaries(VideoFile.FirstFrame first) {
    if (!first.primaries().matches("smpte43[12]|bt2020")
        || isHdr(first)
        || !isYuv(first)
        || first.hasAlpha()) {
      return List.of();
    }
    String range = isFullRange(first) ? "pc" : "tv";
    return List.of(
        Filter.of(
            "scale",
            "w",
            first.size().even().width(),
            "h",
            first.size().even().height(),
            "in_range",
            range,
            "out_range",
            range),
        Filter.of(
            "colorspace",
            "iprimaries",
            first.primaries(),
            "primaries",
            "bt709",
            "itrc",
            "srgb",
            "trc",
            "srgb",
            "ispace",
            matrix(first),
            "space",
            matrix(first),
            "irange",
            range,
            "range",
            range),
        PixelFilters.scale(first.size()));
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
