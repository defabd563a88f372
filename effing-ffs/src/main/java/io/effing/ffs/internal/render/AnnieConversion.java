package io.effing.ffs.internal.render;

import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.internal.encode.AnimatedImageWriter;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.FrameFileWriter;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Turns an annie by itself into a video or an animated picture. */
final class AnnieConversion {
  private AnnieConversion() {}

  static RenderReport run(
      RenderJob job, Path annie, double fps, EncoderSettings encoding, Path file)
      throws IOException {
    SourceRef origin = new SourceRef("", annie.toUri().toString());
    ImageSequence pictures;
    try {
      pictures = job.sources.addAnnie(origin, job.folder.copy(annie, job.setup.sources().limit()));
    } catch (IOException e) {
      throw new MediaException(annie + ": " + Wording.reason(e), e);
    }
    Size size = pictures.header().size();
    Effie effie =
        Effie.builder(Math.min(size.width(), 32768), Math.min(size.height(), 32768), fps)
            .cover(origin.url())
            .segment(Segment.of(pictures.count() / fps, Layer.animation(origin.url())))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    if (encoding.container.isVideo()) {
      return new VideoRender(job, effie).toFile(encoding, file);
    }
    // Not by way of a video, which would lose the alpha and half the colour detail.
    OutputFormat format = job.setup.format(effie, job.settings.scale());
    FrameFile frameFile =
        new FrameFileWriter(job.folder)
            .whole(pictures, IntStream.range(0, pictures.count()).boxed().toList());
    List<Filter> toRgba = PixelFilters.toRgba(pictures.header(), size.times(format.scale()));
    new AnimatedImageWriter(job.ffmpeg, job.folder)
        .write(
            encoding.container,
            format.rate(),
            graph -> graph.input(new Args("-xerror", frameFile.input())).then(toRgba),
            out -> {},
            file);
    new ProgressMeter(job.settings.progress(), pictures.count()).add(pictures.count(), 0);
    return job.report(pictures.count(), 0);
  }
}
