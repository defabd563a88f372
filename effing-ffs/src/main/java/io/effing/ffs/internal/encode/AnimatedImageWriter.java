package io.effing.ffs.internal.encode;

import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;

/** Makes a GIF, an APNG or a WebP from RGB frames that can be read more than once. */
public final class AnimatedImageWriter {
  /** Browsers show a GIF frame of less than 20 ms for 100. */
  private static final int MAX_GIF_FPS = 50;

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;

  public AnimatedImageWriter(Ffmpeg ffmpeg, WorkFolder folder) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
  }

  /** Adds the frames to a graph as its first input. */
  public interface Frames {
    FilterGraph.Pad addTo(FilterGraph graph);
  }

  /** The feed writes standard input, for frames that come from there. */
  public void write(
      EncoderSettings settings, FrameRate rate, Frames frames, FfmpegProcess.Feed feed, Path file)
      throws IOException {
    Container format = settings.container;
    FilterGraph graph = new FilterGraph();
    FilterGraph.Pad pad =
        frames
            .addTo(graph)
            .then(
                Filter.of("settb", "expr", rate.seconds() + "/" + rate.frames()),
                Filter.of("setpts", "expr", "N"),
                PixelFilters.NO_SIDE_DATA);
    Args output =
        format == Container.WEBP
            ? new Args(
                "-r",
                rate,
                "-c:v",
                "libwebp",
                "-pix_fmt",
                "bgra",
                "-quality",
                settings.webpQuality(),
                "-loop",
                0)
            : new Args("-r", rate, "-pred", "mixed", "-plays", 0);
    if (format == Container.GIF) {
      // Two passes, since in one FFmpeg would hold every frame in memory until it has the palette.
      FilterGraph.Pad palette =
          graph.input(new Args("-f", "png_pipe", "-i", palette(frames, feed)));
      FrameRate shown = rate.perSecond() > MAX_GIF_FPS ? FrameRate.of(MAX_GIF_FPS) : rate;
      pad = shown.equals(rate) ? pad : pad.then(Filter.of("fps", "fps", shown));
      pad = pad.join(Filter.of("paletteuse", "diff_mode", "rectangle"), palette);
      output = new Args("-r", shown, "-loop", 0);
    }
    Args args = new Args(ffmpeg.graphArgs(graph, pad), output, "-f", format);
    ffmpeg.prepare(new Args(args, file)).feeding(feed).run().check("write the " + format);
    if (format == Container.WEBP) {
      WebpFrames.mend(file);
    }
    if (format == Container.GIF && !GifDisposal.faults(file).isEmpty()) {
      ffmpeg
          .prepare(new Args(args, "-gifflags", "-offsetting", file))
          .feeding(feed)
          .run()
          .check("write the gif");
      GifDisposal.mend(file);
    }
  }

  private Path palette(Frames frames, FfmpegProcess.Feed feed) throws IOException {
    FilterGraph graph = new FilterGraph();
    Path file = folder.newFile();
    Args args =
        ffmpeg
            .graphArgs(graph, frames.addTo(graph).then(Filter.of("palettegen")))
            .add("-frames:v", 1, "-c:v", "png", "-f", "image2pipe", file);
    ffmpeg.prepare(args).feeding(feed).run().check("choose the GIF's colours");
    return file;
  }
}
