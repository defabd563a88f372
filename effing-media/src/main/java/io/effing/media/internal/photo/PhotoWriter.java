package io.effing.media.internal.photo;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Runs a decoding, converts its colours, and keeps the picture as a PNG or a JPEG that says nothing
 * of its source.
 */
final class PhotoWriter {
  /**
   * A larger photo as a PNG would be slow to write, and to read again for each piece of a video.
   */
  private static final long MOST_LOSSLESS_PIXELS = 3_000_000;

  private static final int BLOCK_PIXELS = 1 << 16;

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;

  PhotoWriter(Ffmpeg ffmpeg, WorkFolder folder) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
  }

  Path write(Decoding decoding) throws IOException {
    Path raw = folder.newFile();
    try (OutputStream out = Files.newOutputStream(raw)) {
      FfmpegProcess.Exit exit =
          ffmpeg
              .prepare(
                  new Args(
                      "-xerror",
                      ffmpeg.graphArgs(decoding.graph(), decoding.picture()),
                      "-frames:v",
                      1,
                      "-f",
                      "rawvideo",
                      "-"))
              .reading(in -> convert(in, decoding.profile(), out))
              .run();
      if (exit.code() != 0 || Files.size(raw) != 4 * decoding.size().pixels()) {
        throw new MediaException("it is damaged: " + exit.lastLines());
      }
    }
    return encode(raw, decoding.size(), List.of(), decoding.isOpaque(), decoding.isLossy());
  }

  /** Takes pixels that were decoded here, four bytes each, with the orientation of EXIF. */
  Path write(
      WorkFile.Content samples,
      Size stored,
      int orientation,
      Optional<ColorProfile> profile,
      boolean isOpaque,
      boolean isLossy)
      throws IOException {
    Path own = folder.newFile();
    Path raw = folder.newFile();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(own))) {
      samples.writeTo(out);
    }
    try (InputStream in = Files.newInputStream(own, StandardOpenOption.DELETE_ON_CLOSE);
        OutputStream out = Files.newOutputStream(raw)) {
      convert(in, profile, out);
    }
    return encode(raw, stored, PixelFilters.upright(orientation), isOpaque, isLossy);
  }

  private static void convert(InputStream in, Optional<ColorProfile> profile, OutputStream out)
      throws IOException {
    byte[] block = new byte[4 * BLOCK_PIXELS];
    for (int count; (count = in.readNBytes(block, 0, block.length) / 4) > 0; ) {
      if (profile.isPresent()) {
        profile.get().convert(block, count);
      }
      out.write(block, 0, 4 * count);
    }
  }

  private Path encode(Path raw, Size size, List<Filter> turn, boolean isOpaque, boolean isLossy)
      throws IOException {
    boolean asJpeg = isOpaque && isLossy && size.pixels() > MOST_LOSSLESS_PIXELS;
    List<Filter> filters = new ArrayList<>(turn);
    if (asJpeg) {
      filters.add(
          Filter.of(
              "scale",
              "out_color_matrix",
              "bt601",
              "out_range",
              "pc",
              "flags",
              PixelFilters.EXACT));
    }
    filters.add(Filter.format(asJpeg ? "yuvj420p" : isOpaque ? "rgb24" : "rgba"));
    Path file = folder.newFile();
    ffmpeg
        .prepare(
            new Args(
                    "-f",
                    "rawvideo",
                    "-pix_fmt",
                    "rgba",
                    "-s",
                    size,
                    "-i",
                    raw,
                    "-vf",
                    Filter.chain(filters))
                .add(
                    asJpeg
                        ? new Args("-c:v", "mjpeg", "-qmin", 1, "-q:v", 1, "-huffman", "default")
                        : new Args("-c:v", "png", "-compression_level", 1, "-pred", "up"))
                .add("-f", "image2pipe", file))
        .run()
        .check("convert it");
    Files.delete(raw);
    return file;
  }
}
