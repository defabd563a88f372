package io.effing.ffs.internal.render;

import io.effing.effie.Effie;
import io.effing.effie.Timeline;
import io.effing.ffs.internal.encode.AnimatedImageWriter;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.encode.PieceEncoder;
import io.effing.ffs.internal.join.Joiner;
import io.effing.ffs.internal.join.PendingPiece;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.plan.Excerpt;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.ffs.internal.plan.Piece;
import io.effing.ffs.internal.plan.Planner;
import io.effing.ffs.internal.sound.Soundtrack;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/**
 * One render, from composition to output: fetch, plan pieces, encode them, and join them with
 * sound.
 *
 * <p>The steps overlap. Sources are fetched in the order in which they are needed, and each piece
 * starts when its own have arrived.
 */
final class VideoRender {
  private final RenderJob job;
  private final Effie effie;
  private final Timeline timeline;
  private final OutputFormat format;

  private final Cuts.Range part;
  private final PieceEncoder encoder;
  private final ProgressMeter progress;

  VideoRender(RenderJob job, Effie effie, Excerpt excerpt) throws IOException {
    this.job = job;
    this.effie = effie;
    format = job.setup.format(effie, job.settings.scale());
    timeline = effie.timeline();

    if (timeline.frameCount() == 0) {
      throw new MediaException(
          "the video lasts "
              + Wording.number(effie.duration())
              + " s, which is less than one frame");
    }
    part = excerpt.frames(timeline.frameCount(), format.fps());
    // Finds FFmpeg while the first sources arrive. A failure ends the job.
    Future<?> unused = job.lifetime.start(job.ffmpeg::install);

    encoder = new PieceEncoder(job.ffmpeg, job.folder, job.lifetime, job::warn);
    progress = new ProgressMeter(job.settings.progress(), part.frames());
  }

  RenderReport toFile(EncoderSettings encoding, Path file) throws IOException {
    return toFile(encoding, () -> startPieces(encoding, ranges()), file);
  }

  RenderReport toStream(EncoderSettings encoding, OutputStream out) throws IOException {
    if (encoding.container.isVideo()) {
      Future<Path> sound = startSound(encoding);
      joiner(encoding, startPieces(encoding, ranges()))
          .toStream(Waits.await(sound), out, job.setup.ffmpeg().processes());
    } else {
      Path file = job.folder.newFile();
      toFile(encoding, file);
      Waits.copy(file, out);
      out.flush();
    }
    return job.report(part.frames(), progress.reused());
  }

  byte[] frameAt(double seconds) throws IOException {
    long frame = Math.min(timeline.frameCount() - 1, (long) (seconds * format.fps() + 1e-6));
    Planner planner = new Planner(effie, timeline, format, /* forCache= */ false);
    return encoder.toPng(
        planner.plan(new Cuts.Range(frame, frame + 1), job.sources.new OfPiece(0)).run());
  }

  /** Encodes one piece, for {@link #join} in this or another process. */
  RenderReport piece(EncoderSettings encoding, Cuts.Range range, OutputStream out)
      throws IOException {
    Waits.copy(Waits.await(startPieces(encoding, List.of(range)).get(0).file()), out);
    out.flush();
    return job.report(range.frames(), progress.reused());
  }

  RenderReport join(EncoderSettings encoding, RenderEngine.PieceReader reader, Path file)
      throws IOException {
    Lifetime.Workers workers = job.lifetime.workers(1);
    List<PendingPiece> pieces = new ArrayList<>();
    for (Cuts.Range range : ranges()) {
      int index = pieces.size();
      Task<Path> copy =
          () -> {
            Path piece = job.folder.newFile();
            try (InputStream in = reader.open(index)) {
              Files.copy(in, piece);
            }
            progress.add(0, range.frames());
            return piece;
          };
      pieces.add(new PendingPiece(workers.start(copy), range.frames()));
    }
    return toFile(encoding, () -> pieces, file);
  }

  private RenderReport toFile(EncoderSettings encoding, Task<List<PendingPiece>> starter, Path file)
      throws IOException {
    if (encoding.container.isVideo()) {
      Future<Path> sound = startSound(encoding);
      joiner(encoding, starter.run()).toFile(Waits.await(sound), file);
    } else {
      joiner(encoding, starter.run())
          .toAnimatedImage(new AnimatedImageWriter(job.ffmpeg, job.folder), file);
    }
    return job.report(part.frames(), progress.reused());
  }

  private Joiner joiner(EncoderSettings encoding, List<PendingPiece> pieces) {
    return new Joiner(job.ffmpeg, encoding, format.rate(), pieces);
  }

  private Future<Path> startSound(EncoderSettings encoding) throws IOException {
    Soundtrack soundtrack = new Soundtrack(effie, timeline, format.rate(), part, job.sources);
    return job.lifetime.start(
        () -> soundtrack.encode(encoding, job.ffmpeg, job.folder, job.outputs));
  }

  private List<Cuts.Range> ranges() {
    return Cuts.within(
        part, Cuts.of(timeline, effie.segments().size(), job.settings.separateTransitions()));
  }

  private List<PendingPiece> startPieces(EncoderSettings encoding, List<Cuts.Range> ranges)
      throws IOException {
    Integer cores = job.settings.cores();
    int atOnce =
        Math.min(
            Math.min(job.setup.ffmpeg().processes().max, ranges.size()),
            cores == null ? Integer.MAX_VALUE : cores);
    Lifetime.Workers workers = job.lifetime.workers(atOnce);
    int threads =
        Math.min(
            16,
            cores != null
                ? cores / atOnce
                : (int) Math.ceil(1.5 * Runtime.getRuntime().availableProcessors() / atOnce));
    Planner planner = new Planner(effie, timeline, format, job.outputs.lasts());
    List<Task<Path>> tasks = new ArrayList<>();
    for (Cuts.Range range : ranges) {
      SourceLoader.OfPiece sources = job.sources.new OfPiece(tasks.size());
      Task<Piece> plan = planner.plan(range, sources);
      tasks.add(() -> sources.during(() -> obtain(plan.run(), encoding, threads)));
    }
    progress.add(0, 0);
    return IntStream.range(0, ranges.size())
        .mapToObj(i -> new PendingPiece(workers.start(tasks.get(i)), ranges.get(i).frames()))
        .toList();
  }

  private Path obtain(Piece piece, EncoderSettings encoding, int threads) throws IOException {
    Args output = encoding.picture(format);
    ProgressMeter.OfPiece report = progress.new OfPiece(piece.frames());
    Path file =
        job.outputs.obtain(
            List.of(output, piece),
            () -> encoder.toVideo(piece, encoding, output, threads, report),
            piece::isTrueToItsText);
    report.finish();
    return file;
  }
}
