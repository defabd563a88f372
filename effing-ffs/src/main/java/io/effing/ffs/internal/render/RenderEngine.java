package io.effing.ffs.internal.render;

import io.effing.annie.Frames;
import io.effing.effie.Effie;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.media.internal.work.AtomicFile;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Warnings;
import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Each kind of render, as one call that blocks until all that it started has ended. */
public final class RenderEngine {
  private final RendererSetup setup;

  /** Opens what {@link #piece} wrote. */
  public interface PieceReader {
    InputStream open(int index) throws IOException;
  }

  private interface Work<T> {
    T run(RenderJob job) throws IOException;
  }

  private interface FileWork {
    RenderReport run(RenderJob job, Path part) throws IOException;
  }

  public RenderEngine(RendererSetup setup) {
    this.setup = setup;
  }

  public RenderReport toFile(
      Effie effie, RenderSettings settings, EncoderSettings encoding, Path file)
      throws IOException {
    return write(file, settings, (job, part) -> new VideoRender(job, effie, encoding).toFile(part));
  }

  public RenderReport toStream(
      Effie effie, RenderSettings settings, EncoderSettings encoding, OutputStream out)
      throws IOException {
    return run(settings, job -> new VideoRender(job, effie, encoding).toStream(out));
  }

  public RenderReport toAnnie(Effie effie, RenderSettings settings, OutputStream out)
      throws IOException {
    return run(settings, job -> new AnnieRender(job, effie).toStream(out));
  }

  public byte[] frame(Effie effie, RenderSettings settings, double seconds) throws IOException {
    Warnings warnings = Warnings.current();
    return run(
        settings,
        job -> {
          byte[] png = StillRender.toPng(job, effie, seconds);
          job.report(1, 0).warnings().forEach(warnings::report);
          return png;
        });
  }

  public RenderReport convertAnnie(
      Path annie, double fps, RenderSettings settings, EncoderSettings encoding, Path file)
      throws IOException {
    return write(
        file, settings, (job, part) -> new AnnieConversion(job, fps, encoding, part).ofFile(annie));
  }

  public RenderReport convertFrames(
      Frames frames, double fps, RenderSettings settings, EncoderSettings encoding, Path file)
      throws IOException {
    return write(
        file,
        settings,
        (job, part) -> new AnnieConversion(job, fps, encoding, part).ofFrames(frames));
  }

  public List<Cuts.Range> cut(Effie effie, RenderSettings settings, EncoderSettings encoding)
      throws MediaException {
    double fps =
        setup
            .format(effie, settings.scale(), false)
            .fps(); // the limits, before a list as long as the video
    return VideoRender.ranges(
        effie, settings.excerpt().frames(effie.timeline().frameCount(), fps), settings, encoding);
  }

  public RenderReport piece(
      Effie effie,
      Cuts.Range range,
      RenderSettings settings,
      EncoderSettings encoding,
      OutputStream out)
      throws IOException {
    return run(settings, job -> new VideoRender(job, effie, encoding).piece(range, out));
  }

  public RenderReport join(
      Effie effie, PieceReader pieces, RenderSettings settings, EncoderSettings encoding, Path file)
      throws IOException {
    return write(
        file, settings, (job, part) -> new VideoRender(job, effie, encoding).join(pieces, part));
  }

  private <T> T run(RenderSettings settings, Work<T> work) throws IOException {
    try (Workspace workspace = open(settings)) {
      RenderJob job = new RenderJob(setup, settings, workspace);
      return job.run(() -> work.run(job));
    }
  }

  /** The file gets its name on the caller's thread, so never after the call has failed. */
  private RenderReport write(Path file, RenderSettings settings, FileWork work) throws IOException {
    try (Workspace workspace = open(settings)) {
      RenderJob job = new RenderJob(setup, settings, workspace);
      AtomicFile output = workspace.output(file);
      RenderReport report = job.run(() -> work.run(job, output.part()));
      try {
        output.commit();
      } catch (IOException e) {
        throw AtomicFile.cannotWrite(file, e);
      }
      return report;
    }
  }

  private Workspace open(RenderSettings settings) throws MediaException {
    Duration limit = settings.deadline();
    return new Workspace(
        setup.temporaryFolder(), limit == null ? Deadline.NONE : Deadline.after(limit));
  }
}
