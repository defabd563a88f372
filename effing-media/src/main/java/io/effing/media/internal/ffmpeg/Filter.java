package io.effing.media.internal.ffmpeg;

import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.Wording;
import java.util.List;
import java.util.StringJoiner;

/** One FFmpeg filter with its options, as text. */
public record Filter(String text) {
  /** Makes a filter from its name, then keys and values in turn. */
  public static Filter of(String name, Object... options) {
    StringJoiner text = new StringJoiner(":", name + "=", "").setEmptyValue(name);
    for (int i = 0; i < options.length; i += 2) {
      text.add(
          options[i]
              + "="
              + (options[i + 1] instanceof Double number
                  ? Wording.number(number)
                  : escape(options[i + 1].toString())));
    }
    return new Filter(text.toString());
  }

  /** Returns filters in a row, as text. */
  public static String chain(List<Filter> filters) {
    return filters.stream().map(Filter::text).collect(joining(","));
  }

  public static Filter format(String pixelFormats) {
    return of("format", "pix_fmts", pixelFormats);
  }

  /** Returns a crop that moves from frame to frame, to odd pixels too. */
  public static Filter window(Size size, FrameValues x, FrameValues y) {
    return of(
        "crop",
        "w",
        size.width(),
        "h",
        size.height(),
        "x",
        x.byTime(),
        "y",
        y.byTime(),
        "exact",
        1);
  }

  /** A value is unescaped twice: by the graph's parser, and then by the filter's. */
  private static String escape(String value) {
    return value.replaceAll("[\\\\':]", "\\\\$0").replaceAll("[\\\\'\\[\\],;]", "\\\\$0");
  }
}
