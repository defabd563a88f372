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
      FilterGraph graph, WorkFolder folder, VideoFile file, double from, double fps, int frames)
      throws IOException {
    double start = Math.min(from, file.lastFrame());
    VideoFile.FirstFrame common = file.firstFrame();
    List<VideoFile.Stretch> stretches = file.stretches();
    if (stretches.isEmpty()) {
      return pick(graph, file, common.interlaced() ? asDescribed(common) : List.of(), start, fps)
          .then(inFirstShape(common))
          .then(toUsualPrimaries(common))
          .held()
          .first(frames);
    }

    List<FilterGraph.Pad> parts = new ArrayList<>();
    for (int i = 0, done = 0; done < frames; i++) {
      double end =
          i + 1 < stretches.size() ? stretches.get(i + 1).start() : Double.POSITIVE_INFINITY;
      int count =
          (int) Math.min(frames, Math.max(0, Math.ceil((end - start - EARLY_SECONDS) * fps)))
              - done;
      if (count > 0) {
        VideoFile.FirstFrame own = stretches.get(i).firstFrame();
        parts.add(
            pick(graph, file, asDescribed(own), Math.min(start + done / fps, file.lastFrame()), fps)
                .then(toUsualPrimaries(own))
                .held()
                .first(count)
                .then(
                    PixelFilters.cropToShape(
                        own.size(), own.pixelAspect(), common.shownSize(), 0.5, 0.5))
                .then(toYuv(folder, own, common.size())));
        done += count;
      }
    }
    return graph
        .combine(parts, Filter.of("concat", "n", parts.size()))
        .numbered()
        .held()
        .first(frames);
  }

  /** The filters see every frame that is decoded, before any is picked. */
  private static FilterGraph.Pad pick(
      FilterGraph graph, VideoFile file, List<Filter> filters, double start, double fps) {
    String frame = "(T-(" + Wording.number(file.origin() + start + EARLY_SECONDS) + "))*" + fps;
    return graph
        .input(file.inputFrom(start), file.stream())
        .then(filters)
        .then(
            Filter.of("settb", "expr", "AVTB"),
            Filter.of("setpts", "expr", frame + "/" + FilterGraph.RATE + "/TB"),
            Filter.of("fps", "fps", FilterGraph.RATE, "start_time", 0, "round", "up"));
  }

  /**
   * Returns filters to progressive frames of this size and pixel format. The graph is otherwise set
   * up for whichever frame is decoded first, which may be of an earlier stretch.
   */
  private static List<Filter> asDescribed(VideoFile.FirstFrame first) {
    String range = isFullRange(first) ? "pc" : "tv";
    Filter scale =
        Filter.of(
            "scale",
            "w",
            first.size().width(),
            "h",
            first.size().height(),
            "in_range",
            range,
            "out_range",
            range,
            "in_color_matrix",
            scalersMatrix(first),
            "out_color_matrix",
            scalersMatrix(first));
    Filter format = Filter.format(first.pixelFormat());
    return first.interlaced() ? List.of(scale, format, Filter.of("yadif")) : List.of(scale, format);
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

    return isYuv(first)
        ? Filter.of(
            "scale",
            "w",
            width,
            "h",
            height,
            "in_color_matrix",
            scalersMatrix(first),
            "in_range",
            isFullRange(first) ? "pc" : "tv",
            "flags",
            PixelFilters.EXACT)
        : Filter.of("scale", "w", width, "h", height);
  }

  private static String scalersMatrix(VideoFile.FirstFrame first) {
    return matrix(first).replaceFirst("(bg|nc)$", "");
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
