package io.effing.media.internal.decode;

import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.filter.VideoFilters;
import io.effing.media.internal.photo.PhotoReader;
import io.effing.media.internal.probe.VideoFile;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Makes up for what FFmpeg passes over in an image that plays as a video: its profile, and an
 * AVIF's track of alpha.
 */
final class ImageAsVideo {
  private static final String IMAGES =
      "(?s)(\u00ff\u00d8|\u0089PNG|RIFF....WEBP|II\\*\0|MM\0\\*|BM|....ftypavi[fs]).*";

  private ImageAsVideo() {}

  /**
   * Returns the video that was read from the content, or a copy without loss that shows it right.
   */
  static VideoFile complete(VideoFile file, WorkFile content, Ffmpeg ffmpeg, WorkFolder folder)
      throws IOException {
    if (!content.start(16).matches(IMAGES)) {
      return file;
    }
    PhotoReader.checkBytes(Files.size(content.file()));
    Optional<Filter> toSrgb = PhotoReader.toSrgb(Files.readAllBytes(content.file()), folder);
    boolean hasAlphaTrack =
        content.start(1 << 20).matches("(?s)....ftypavis(?=.*auxiliary:alpha).*hdlr.{8}auxv.*");
    if (toSrgb.isEmpty() && !hasAlphaTrack) {
      return file;
    }
    VideoFile.FirstFrame first = file.firstFrame();
    FilterGraph graph = new FilterGraph();
    FilterGraph.Pad frames =
        graph
            .input(file.inputFrom(0), file.stream())
            .then(VideoFilters.toRgb(folder, first, first.size()))
            .then(Filter.format("rgba"))
            .then(toSrgb.stream().toList());
    if (hasAlphaTrack) {
      String next = "V:" + (Integer.parseInt(file.stream().substring("V:".length())) + 1);
      frames =
          frames.join(
              Filter.of("alphamerge"),
              graph.input(file.inputFrom(0), next).then(Filter.of("extractplanes", "planes", "y")));
    }
    String pixels = hasAlphaTrack || first.hasAlpha() ? "rgba" : "rgb24";
    Path copy = folder.newFile();
    Args args =
        new Args(
                "-copyts",
                ffmpeg.graphArgs(
                    graph, frames.then(Filter.format(pixels), PixelFilters.NO_SIDE_DATA)))
            .add(
                "-fps_mode",
                "passthrough",
                "-enc_time_base",
                "1/100000",
                "-c:v",
                "png",
                "-compression_level",
                1,
                "-f",
                "nut",
                copy);
    ffmpeg.prepare(args).run().check("decode its frames");
    return new VideoFile(
        new LocalSource(file.source().origin(), new WorkFile(copy), file.source().identity()),
        "V:0",
        new VideoFile.FirstFrame(
            first.timestamp(),
            first.size(),
            first.pixelAspect(),
            pixels,
            false,
            "pc",
            "gbr",
            "unknown",
            "unknown"),
        file.origin(),
        file.duration(),
        file.lastFrame(),
        file.fps(),
        VideoFile.Seeking.FROM_THE_START,
        new Args(),
        List.of());
  }
}
