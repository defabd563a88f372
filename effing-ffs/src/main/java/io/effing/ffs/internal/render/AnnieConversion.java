package io.effing.ffs.internal.render;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.internal.encode.AnimatedImageWriter;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.media.internal.decode.Animation;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.FrameFileWriter;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.LiveAnimation;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.tween.Tween;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns an annie or frames, by themselves, into a video or an animated picture. */
final class AnnieConversion {
  private static final SourceRef FRAMES = SourceRef.NAMELESS;

  private final RenderJob job;
  private final double fps;
  private final EncoderSettings encoding;
  private final Path file;

  AnnieConversion(RenderJob job, double fps, EncoderSettings encoding, Path file)
      throws MediaException {
    if (encoding.container.isOnlySound()) {
      throw new MediaException("an annie has no sound to write as " + encoding.container);
    }
    this.job = job;
    this.fps = fps;
    this.encoding = encoding;
    this.file = file;
  }

  RenderReport ofFile(Path annie) throws IOException {
    SourceRef origin = new SourceRef("", annie.toUri().toString());
    ImageSequence pictures;
    try {
      pictures = job.sources.addAnnie(origin, job.folder.copy(annie, job.setup.sources().limit()));
    } catch (IOException e) {
      throw new MediaException(annie + ": " + Wording.reason(e), e);
    }
    Effie effie = showing(origin, pictures, pictures.isOpaque());
    return encoding.container.isVideo()
        ? toVideo(effie)
        : toAnimatedImage(effie, pictures, part(effie));
  }

  RenderReport ofFrames(Frames frames) throws IOException {
    LiveAnimation animation = job.sources.addAnnie(FRAMES, frames);
    Effie effie = showing(FRAMES, animation, !encoding.keepsAlpha() || animation.isOpaque());
    if (encoding.container.isVideo()) {
      return toVideo(effie);
    }
    // A GIF's frames are read twice, and so are kept as PNGs.
    Cuts.Range part = part(effie);
    Stream<byte[]> pngs =
        Tween.frames(
            part.frames(), (interval, index) -> animation.toPng((int) part.start() + index));
    WorkFile annie;
    try {
      annie = job.folder.write(job.setup.sources().limit(), out -> Annie.write(pngs, out));
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return toAnimatedImage(
        effie, job.sources.addAnnie(FRAMES, annie), new Cuts.Range(0, part.frames()));
  }

  private Effie showing(SourceRef origin, Animation animation, boolean isOpaque) {
    Size size = animation.size();
    return Effie.builder(Math.min(size.width(), 32768), Math.min(size.height(), 32768), fps)
        .background(isOpaque ? Background.color("black") : Background.none())
        .segment(Segment.of(animation.count() / fps, Layer.animation(origin.url())))
        .build(EffieOption.ALLOW_LOCAL_FILES);
  }

  /** Checks the limits first. */
  private Cuts.Range part(Effie effie) throws MediaException {
    OutputFormat format = job.setup.format(effie, job.settings.scale(), true);
    return job.settings.excerpt().frames(effie.timeline().frameCount(), format.fps());
  }

  private RenderReport toVideo(Effie effie) throws IOException {
    return new VideoRender(job, effie, encoding).toFile(file);
  }

  /** Not by way of a video, which would lose the alpha and half the colour detail. */
  private RenderReport toAnimatedImage(Effie effie, ImageSequence pictures, Cuts.Range part)
      throws IOException {
    OutputFormat format = job.setup.format(effie, job.settings.scale(), true);
    FrameFile frameFile =
        new FrameFileWriter(job.folder)
            .whole(
                pictures, IntStream.range((int) part.start(), (int) part.end()).boxed().toList());
    List<Filter> toRgba =
        PixelFilters.toRgba(pictures.header(), pictures.size().times(format.scale()));
    new AnimatedImageWriter(job.ffmpeg, job.folder)
        .write(
            encoding,
            format.rate(),
            graph -> graph.input(new Args("-xerror", frameFile.input())).then(toRgba),
            out -> {},
            file);
    new ProgressMeter(job.settings.progress(), part.frames()).add(part.frames(), 0);
    return job.report(part.frames(), 0);
  }
}
