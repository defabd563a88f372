package io.effing.ffs;

import java.io.IOException;
import java.nio.file.Path;

/** Makes a GIF or an APNG from RGB frames that can be read more than once. */
final class Animation {
  /** Browsers show a GIF frame of less than 20 ms for 100. */
  private static final int MAX_GIF_FPS = 50;

  private Animation() {}

  /** Adds the frames to a graph as its first input. */
  interface Frames {
    Graph.Pad addTo(Graph graph);
  }

  /** The feed writes standard input, for frames that come from there. */
  static void write(
      Job job, Format format, Rate rate, Frames frames, Subprocess.Feed feed, Path file)
      throws IOException {
    Graph graph = new Graph();
    Graph.Pad pad =
        frames
            .addTo(graph)
            .then(
                Filter.of("settb", "expr", rate.seconds() + "/" + rate.frames()),
                Filter.of("setpts", "expr", "N"));
    Args output = new Args("-r", rate, "-pred", "mixed", "-plays", 0);
    if (format == Format.GIF) {
      // Two passes, since in one FFmpeg would hold every frame in memory until it has the palette.
      Graph.Pad palette = graph.input(new Args("-f", "png_pipe", "-i", palette(job, frames, feed)));
      Rate shown = rate.perSecond() > MAX_GIF_FPS ? Rate.of(MAX_GIF_FPS) : rate;
      pad = shown.equals(rate) ? pad : pad.then(Filter.of("fps", "fps", shown));
      pad = pad.join(Filter.of("paletteuse", "diff_mode", "rectangle"), palette);
      output = new Args("-r", shown, "-loop", 0);
    }
    Subprocess.ffmpeg(job, new Args(graph.toArgs(job, pad), output, "-f", format, file))
        .feeding(feed)
        .run()
        .check("write the " + format);
  }

  private static Path palette(Job job, Frames frames, Subprocess.Feed feed) throws IOException {
    Graph graph = new Graph();
    Path file = job.newFile();
    Args args =
        graph
            .toArgs(job, frames.addTo(graph).then(Filter.of("palettegen")))
            .add("-frames:v", 1, "-c:v", "png", "-f", "image2pipe", file);
    Subprocess.ffmpeg(job, args).feeding(feed).run().check("choose the GIF's colours");
    return file;
  }
}
