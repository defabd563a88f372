package io.effing.ffs.internal.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.filter.PixelFilters;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How frames leave FFmpeg as pictures of their own. */
record PictureFormat(List<Filter> filters, Args encoder, boolean isPng) {
  static PictureFormat png(boolean hasAlpha) {
    // A PNG that names BT.709 as its colour space looks different in browsers from one that is
    // silent.
    Filter untagged = Filter.of("setparams", "color_primaries", "unknown", "color_trc", "unknown");
    return new PictureFormat(
        Stream.concat(PixelFilters.toRgb(hasAlpha ? "rgba" : "rgb24").stream(), Stream.of(untagged))
            .toList(),
        new Args("-c:v", "png", "-compression_level", 2, "-pred", "up"),
        true);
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
            "default"),
        false);
  }

  /** Returns the output that {@link #next} reads. More threads would hold frames back. */
  Args streamed() {
    return new Args(
        encoder, "-threads", 1, "-flush_packets", 1, "-f", isPng ? "image2pipe" : "mpjpeg", "-");
  }

  /** Returns nothing at the end, also if that comes within a picture. */
  Optional<byte[]> next(InputStream in) throws IOException {
    return isPng ? nextPng(in) : nextPart(in);
  }

  /** After its signature, each chunk is a length, a name, its data and a checksum. */
  private static Optional<byte[]> nextPng(InputStream in) throws IOException {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    png.write(in.readNBytes(8));
    for (byte[] head = in.readNBytes(8); head.length == 8; head = in.readNBytes(8)) {
      int length = ByteBuffer.wrap(head).getInt() + 4;
      byte[] rest = in.readNBytes(length);
      png.write(head);
      png.write(rest);
      if (rest.length == length && new String(head, 4, 4, ISO_8859_1).equals("IEND")) {
        return Optional.of(png.toByteArray());
      }
    }
    return Optional.empty();
  }

  /** Each JPEG has headers before it, of which the last is its length. */
  private static Optional<byte[]> nextPart(InputStream in) throws IOException {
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
