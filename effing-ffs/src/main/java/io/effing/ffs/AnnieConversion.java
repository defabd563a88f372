package io.effing.ffs;

import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.fetch.LocalSource;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns an annie by itself into a video or an animated picture. */
final class AnnieConversion {
  private AnnieConversion() {}

  static RenderResult run(
      Job job, Path annie, double fps, RenderOptions options, EncoderSettings encoding, Path file)
      throws IOException {
    SourceRef origin = new SourceRef("", annie.toUri().toString());
    ImageSequence pictures;
    try {
      WorkFile copy = job.folder.copy(annie, job.config.sources().limit());
      pictures = job.imageReader().annie(new LocalSource(origin, copy, job.cache.identify(copy)));
    } catch (IOException e) {
      throw new MediaException(annie + ": " + Wording.reason(e), e);
    }
    Size size = pictures.header().size();
    Effie effie =
        Effie.builder(Math.min(size.width(), 32768), Math.min(size.height(), 32768), fps)
            .cover(origin.url())
            .segment(Segment.of(pictures.count() / fps, Layer.animation(origin.url())))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    if (encoding.format.isVideo()) {
      return new VideoRender(job, effie, options, Map.of(origin.url(), pictures))
          .toFile(encoding, file);
    }
    // Not by way of a video, which would lose the alpha and half the colour detail.
    OutputFormat stage =
        OutputFormat.of(effie, options.values.scale, job.config.pixels(), job.config.maxDuration());
    FrameFile frameFile =
        job.frameFiles.whole(pictures, IntStream.range(0, pictures.count()).boxed().toList());
    List<Filter> toRgba = PixelFilters.toRgba(pictures.header(), size.times(stage.scale()));
    AnimatedImage.write(
        job,
        encoding.format,
        stage.rate(),
        graph -> graph.input(new Args("-xerror", frameFile.input())).then(toRgba),
        out -> {},
        file);
    new ProgressMeter(options.values.progress, pictures.count()).add(pictures.count(), 0);
    return new RenderResult(pictures.count(), 0, job.warnings());
  }
}
