package io.effing.ffs.internal.render;

import static java.util.Objects.requireNonNull;

import io.effing.annie.Annie;
import io.effing.effie.Effie;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.ffs.internal.plan.Piece;
import io.effing.ffs.internal.plan.Planner;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * Renders a composition to an annie, and sends each frame as soon as it is drawn. The next piece
 * starts once this one has begun to arrive, so that it is ready when its turn comes.
 */
final class AnnieRender {
  /** How many frames a piece may be ahead of their reader. */
  private static final int AHEAD = 8;

  private record Started(int frames, BlockingQueue<byte[]> pictures, Future<?> work) {}

  private final RenderJob job;
  private final Planner planner;
  private final Cuts.Range part;
  private final List<Cuts.Range> ranges;
  private final ProgressMeter progress;
  private final Deque<Started> started = new ArrayDeque<>();
  private int nextPiece;
  private int taken;

  AnnieRender(RenderJob job, Effie effie) throws IOException {
    this.job = job;
    OutputFormat format = job.begin(effie, /* keepsAlpha= */ true);
    planner = job.planner(effie, format, /* forCache= */ false);
    part = job.settings.excerpt().frames(effie.timeline().frameCount(), format.fps());
    ranges = Cuts.within(part, Cuts.of(effie.timeline(), effie.segments().size(), false));
    progress = new ProgressMeter(job.settings.progress(), part.frames());
  }

  RenderReport toStream(OutputStream out) throws IOException {
    startNext();
    try {
      Annie.write(Stream.generate(this::nextFrame).limit(part.frames()), out);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
    return job.report(part.frames(), 0);
  }

  private byte[] nextFrame() {
    try {
      Started piece = started.element();
      byte[] frame = piece.pictures().take();
      if (taken++ == 0 && nextPiece < ranges.size()) {
        startNext();
      }
      if (taken == piece.frames()) {
        Waits.await(started.remove().work());
        taken = 0;
      }
      progress.add(1, 0);
      return frame;
    } catch (InterruptedException e) {
      throw new UncheckedIOException(Waits.interrupted());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void startNext() throws IOException {
    SourceLoader.OfPiece sources = job.sources.new OfPiece(nextPiece);
    Cuts.Range range = ranges.get(nextPiece++);
    Task<Piece> plan = planner.plan(range, sources);
    BlockingQueue<byte[]> pictures = new ArrayBlockingQueue<>(AHEAD);
    int threads =
        Objects.requireNonNullElse(
            job.settings.cores(), Runtime.getRuntime().availableProcessors());
    Task<Piece> work =
        () -> {
          Piece piece = plan.run();
          job.encoder().toPictures(piece, threads, pictures);
          return piece;
        };
    started.add(
        new Started(range.frames(), pictures, job.lifetime.start(() -> sources.during(work))));
  }
}
