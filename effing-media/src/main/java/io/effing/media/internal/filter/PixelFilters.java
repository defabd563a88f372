package io.effing.media.internal.filter;

import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.probe.ImageHeader;
import java.util.ArrayList;
import java.util.List;

/** Brings every kind of source to what the graph works in: limited-range BT.709, 4:2:0. */
public final class PixelFilters {
  /** Without this, FFmpeg 7 and later convert between streams that merely lack a tag. */
  public static final Filter TAG =
      Filter.of(
          "setparams",
          "range",
          "tv",
          "colorspace",
          "bt709",
          "color_primaries",
          "bt709",
          "color_trc",
          "bt709",
          "field_mode",
          "prog");

  /**
   * Drops what a frame carries beside its pixels: EXIF, profiles, closed captions, and notes on HDR
   * and 3D.
   */
  public static final Filter NO_SIDE_DATA = Filter.of("sidedata", "mode", "delete");

  public static final Filter SQUARE_PIXELS = Filter.of("setsar", "sar", 1);

  public static final String EXACT = "bicubic+accurate_rnd+full_chroma_int";

  private PixelFilters() {}

  /** Turns a picture upright and scales it. */
  public static List<Filter> toRgba(ImageHeader header, Size size) {
    return toRgba(header, List.of(), size);
  }

  /** As {@link #toRgba(ImageHeader, Size)}, with any crop of the upright picture. */
  public static List<Filter> toRgba(ImageHeader header, List<Filter> crop, Size size) {
    List<Filter> filters =
        new ArrayList<>(List.of(Filter.of("scale", "flags", EXACT), Filter.format("rgba")));
    filters.addAll(upright(header));
    filters.addAll(crop);
    if (!size.equals(header.size())) {
      filters.addAll(scaleWithAlpha(size));
    }
    return filters;
  }

  /** Scaling straight alpha would mix the colour of invisible pixels into the edges. */
  public static List<Filter> scaleWithAlpha(Size size) {
    return List.of(
        Filter.format("gbrap"),
        Filter.of("premultiply", "inplace", 1),
        scale(size),
        Filter.of("unpremultiply", "inplace", 1),
        Filter.format("rgba"));
  }

  /** Converts RGB of an even size to a kind of YCbCr. */
  public static List<Filter> fromRgb(String pixelFormat) {
    return List.of(
        Filter.of("scale", "out_color_matrix", "bt709", "out_range", "tv", "flags", EXACT),
        Filter.format(pixelFormat),
        TAG,
        SQUARE_PIXELS);
  }

  /** Scales YCbCr to an even size, and converts it without the detour through RGB. */
  public static List<Filter> fromYuv(Size size, String matrix, boolean fullRange) {
    String range = fullRange ? "pc" : "tv";
    List<Filter> filters = new ArrayList<>();
    filters.add(
        Filter.of(
            "scale", "w", size.width(), "h", size.height(), "in_range", range, "out_range", range));
    filters.add(Filter.format(fullRange ? "yuvj420p" : "yuv420p"));
    if (fullRange || !matrix.equals("bt709")) {
      filters.add(
          Filter.of(
              "colorspace",
              "iall",
              "bt709",
              "ispace",
              matrix,
              "irange",
              range,
              "all",
              "bt709",
              "range",
              "tv",
              "format",
              "yuv420p",
              "fast",
              1));
    }
    filters.addAll(List.of(TAG, SQUARE_PIXELS));
    return filters;
  }

  public static List<Filter> toRgb(String pixelFormat) {
    return List.of(
        Filter.of("scale", "in_color_matrix", "bt709", "in_range", "tv", "flags", EXACT),
        Filter.format(pixelFormat));
  }

  public static List<Filter> overBlack() {
    return List.of(Filter.format("gbrap"), Filter.of("premultiply", "inplace", 1));
  }

  public static List<Filter> upright(ImageHeader header) {
    return upright(header.orientation());
  }

  /** Takes the orientation of EXIF. */
  public static List<Filter> upright(int orientation) {
    return switch (orientation) {
      case 2 -> List.of(Filter.of("hflip"));
      case 3 -> List.of(Filter.of("hflip"), Filter.of("vflip"));
      case 4 -> List.of(Filter.of("vflip"));
      case 5 -> List.of(Filter.of("transpose", "dir", "cclock_flip"));
      case 6 -> List.of(Filter.of("transpose", "dir", "clock"));
      case 7 -> List.of(Filter.of("transpose", "dir", "clock_flip"));
      case 8 -> List.of(Filter.of("transpose", "dir", "cclock"));
      default -> List.of();
    };
  }

  /**
   * Crops to the shape of the frame, so that only what shows is scaled. The focus is the share of
   * what goes that lies to the left, and above.
   */
  public static Filter cropToShape(
      Size source, double pixelAspect, Size frame, double focusX, double focusY) {
    double wider =
        source.width() * pixelAspect / source.height() / ((double) frame.width() / frame.height());
    long width = Math.max(1, Math.round(source.width() / Math.max(1, wider)));
    long height = Math.max(1, Math.round(source.height() * Math.min(1, wider)));
    return Filter.of(
        "crop",
        "w",
        width,
        "h",
        height,
        "x",
        (long) ((source.width() - width) * focusX) & ~1,
        "y",
        (long) ((source.height() - height) * focusY) & ~1,
        "exact",
        1);
  }

  public static Filter scale(Size size) {
    return Filter.of("scale", "w", size.width(), "h", size.height());
  }

  /** Returns a filter that paints every pixel. */
  public static Filter paint(int rgb) {
    double red = (rgb >> 16) / 255.0;
    double blue = (rgb & 0xff) / 255.0;
    double luma = 0.2126 * red + 0.7152 * (rgb >> 8 & 0xff) / 255.0 + 0.0722 * blue;
    return Filter.of(
        "lutyuv",
        "y",
        Math.round(16 + 219 * luma),
        "u",
        Math.round(128 + 224 * (blue - luma) / 1.8556),
        "v",
        Math.round(128 + 224 * (red - luma) / 1.5748));
  }
}
