package io.effing.ffs.internal.encode;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.filter.PixelFilters;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How frames leave FFmpeg as pictures of their own. */
record PictureFormat(List<Filter> filters, Args encoder) {
  static PictureFormat png(boolean hasAlpha) {
    // A PNG that names BT.709 as its colour space looks different in browsers from one that is
    // silent.
    Filter untagged = Filter.of("setparams", "color_primaries", "unknown", "color_trc", "unknown");
    return new PictureFormat(
        Stream.concat(PixelFilters.toRgb(hasAlpha ? "rgba" : "rgb24").stream(), Stream.of(untagged))
            .toList(),
        new Args("-c:v", "png", "-compression_level", 2, "-pred", "up"));
  }

  /** A JPEG is full-range BT.601, whatever it says. */
  static PictureFormat jpeg() {
    return new PictureFormat(
        List.of(
            Filter.of(
                "colorspace",
                "iall",
                "bt709",
                "irange",
                "tv",
                "all",
                "bt709",
                "space",
                "bt470bg",
                "range",
                "pc",
                "format",
                "yuv420p",
                "fast",
                1)),
        new Args(
            "-c:v",
            "mjpeg",
            "-color_range",
            "pc",
            "-strict",
            "unofficial",
            "-q:v",
            2,
            "-huffman",
            "default"));
  }

  /** Returns the output that {@link #next} reads. More threads would hold frames back. */
  Args streamed() {
    return new Args(encoder, "-threads", 1, "-flush_packets", 1, "-f", "mpjpeg", "-");
  }

  /** Returns nothing at the end, also if that comes within a picture. */
  static Optional<byte[]> next(InputStream in) throws IOException {
    StringBuilder line = new StringBuilder();
    int length = 0;
    for (int letter; (letter = in.read()) >= 0; ) {
      if (letter != '\n') {
        line.append((char) letter);
      } else if (length > 0) {
        byte[] picture = in.readNBytes(length);
        return picture.length == length ? Optional.of(picture) : Optional.empty();
      } else {
        String[] header = line.toString().strip().split(": ", -1);
        length = header[0].equalsIgnoreCase("Content-length") ? Integer.parseInt(header[1]) : 0;
        line.setLength(0);
      }
    }
    return Optional.empty();
  }
}
