package io.effing.ffs;

import io.effing.effie.Effie;
import io.effing.effie.Timeline;
import io.effing.media.internal.decode.ImageSequence;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Sha256;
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
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One render, from composition to output: fetch, plan pieces, encode them, and join them with
 * sound.
 *
 * <p>The stages overlap. Sources are fetched in the order in which they are needed, and each piece
 * starts when its own have arrived.
 */
final class VideoRender {
  /** Part of every key in the cache. Raise it when a change makes the same plan look different. */
  private static final int DRAWING_VERSION = 1;

  private final Job job;
  private final Effie effie;
  private final RenderOptions.Values options;
  private final Timeline timeline;
  private final OutputFormat stage;
  private final SourceLoader sources;
  private final Planner planner;
  private final ProgressMeter progress;

  private record Pending(Future<Path> file, int frames) {}

  VideoRender(Job job, Effie effie, RenderOptions options, Map<String, ImageSequence> given)
      throws IOException {
    this.job = job;
    this.effie = effie;
    this.options = options.values;
    stage =
        OutputFormat.of(effie, options.values.scale, job.config.pixels(), job.config.maxDuration());
    timeline = effie.timeline();
    if (timeline.frameCount() == 0) {
      throw new MediaException(
          "the video lasts "
              + Wording.number(effie.duration())
              + " s, which is less than one frame");
    }
    // Finds FFmpeg while the first sources arrive. A failure ends the job.
    Future<?> unused = job.lifetime.workers(1).start(() -> job.ffmpeg.install());
    sources = new SourceLoader(job, given);
    planner = new Planner(effie, timeline, stage, sources);
    progress = new ProgressMeter(options.values.progress, timeline.frameCount());
  }

  /** Returns a key for the cache, given all else that decides a file's bytes. */
  static String key(Job job, List<Object> parts) throws IOException {
    return Sha256.of(
        List.of(
                DRAWING_VERSION,
                String.valueOf(VideoRender.class.getPackage().getImplementationVersion()),
                job.ffmpeg.install().description(),
                parts)
            .toString());
  }

  RenderResult toFile(EncoderSettings encoding, Path file) throws IOException {
    return toFile(encoding, () -> startPieces(encoding, ranges()), file);
  }

  /** Encodes one piece, for {@link #join} in this or another process. */
  RenderResult piece(EncoderSettings encoding, Cuts.Range range, OutputStream out)
      throws IOException {
    Waits.copy(Waits.await(startPieces(encoding, List.of(range)).get(0).file()), out);
    out.flush();
    return new RenderResult(range.frames(), progress.reused(), job.warnings());
  }

  RenderResult join(EncoderSettings encoding, Pieces.Reader reader, Path file) throws IOException {
    Lifetime.Workers workers = job.lifetime.workers(1);
    List<Pending> pieces = new ArrayList<>();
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
      pieces.add(new Pending(workers.start(copy), range.frames()));
    }
    return toFile(encoding, () -> pieces, file);
  }

  private RenderResult toFile(EncoderSettings encoding, Task<List<Pending>> starter, Path file)
      throws IOException {
    if (encoding.format.isVideo()) {
      mux(encoding, starter, new Args(encoding.container(stage.rate(), false), file), null);
    } else {
      List<Pending> pieces = starter.run();
      awaitAll(pieces);
      AnimatedImage.Frames frames =
          graph -> graph.input(PieceSplicer.input(encoding)).then(PixelFilters.toRgb("rgb24"));
      AnimatedImage.write(
          job, encoding.format, stage.rate(), frames, out -> splice(encoding, pieces, out), file);
    }
    return result();
  }

  RenderResult toStream(EncoderSettings encoding, OutputStream out) throws IOException {
    if (encoding.format.isVideo()) {
      mux(
          encoding,
          () -> startPieces(encoding, ranges()),
          new Args(encoding.container(stage.rate(), true), "pipe:1"),
          out);
    } else {
      Path file = job.folder.newFile();
      toFile(encoding, file);
      Waits.copy(file, out);
      out.flush();
    }
    return result();
  }

  byte[] frameAt(double seconds) throws IOException {
    long frame = Math.min(timeline.frameCount() - 1, (long) (seconds * stage.fps() + 1e-6));
    Piece piece = planner.plan(new Cuts.Range(frame, frame + 1)).run();
    Args png = new Args("-c:v", "png", "-compression_level", 2, "-pred", "up", "-f", "image2pipe");
    // A PNG that names BT.709 as its colour space looks different in browsers from one that is
    // silent.
    Filter untagged = Filter.of("setparams", "color_primaries", "unknown", "color_trc", "unknown");
    List<Filter> last =
        Stream.concat(PixelFilters.toRgb("rgb24").stream(), Stream.of(untagged)).toList();
    return Files.readAllBytes(PieceEncoder.encode(job, piece, 1, last, png, frames -> {}));
  }

  private void mux(
      EncoderSettings encoding,
      Task<List<Pending>> starter,
      Args output,
      @Nullable OutputStream stream)
      throws IOException {
    Soundtrack soundtrack = new Soundtrack(job, effie, timeline, stage.rate(), sources);
    Future<Path> sound = job.lifetime.workers(1).start(() -> soundtrack.encode(encoding));
    List<Pending> pieces = starter.run();
    Args args =
        new Args(
            PieceSplicer.input(encoding),
            "-i",
            Waits.await(sound),
            "-map",
            "0:v",
            "-map",
            "1:a",
            "-c",
            "copy",
            "-map_metadata",
            -1,
            output);
    FfmpegProcess muxer = job.ffmpeg.prepare(args).feeding(out -> splice(encoding, pieces, out));
    Guard leave = awaitTurn(pieces, stream != null);
    try (leave) {
      if (stream != null) {
        muxer.reading(in -> relay(in, stream));
      }
      muxer.run().check("join the pieces");
    }
  }

  /**
   * Waits until the muxer may start: after all pieces, or sooner if it streams and there is room.
   */
  private Guard awaitTurn(List<Pending> pieces, boolean streams) throws IOException {
    for (Pending piece : pieces) {
      Waits.await(piece.file());
      Optional<Guard> leave =
          streams ? job.config.ffmpeg().processes().tryWaitingMuxer() : Optional.empty();
      if (leave.isPresent()) {
        return leave.get();
      }
    }
    return () -> {};
  }

  private List<Cuts.Range> ranges() {
    return Cuts.of(timeline, effie.segments().size(), options.separateTransitions);
  }

  private List<Pending> startPieces(EncoderSettings encoding, List<Cuts.Range> ranges)
      throws IOException {
    Integer cores = options.cores;
    int atOnce =
        Math.min(
            Math.min(job.config.ffmpeg().processes().max, ranges.size()),
            cores == null ? Integer.MAX_VALUE : cores);
    Lifetime.Workers workers = job.lifetime.workers(atOnce);
    int threads =
        Math.min(
            16,
            cores != null
                ? cores / atOnce
                : (int) Math.ceil(1.5 * Runtime.getRuntime().availableProcessors() / atOnce));
    List<Task<Piece>> plans = ranges.stream().map(planner::plan).toList();
    progress.add(0, 0);
    List<Pending> pieces = new ArrayList<>();
    for (int i = 0; i < ranges.size(); i++) {
      Task<Piece> plan = plans.get(i);
      pieces.add(
          new Pending(
              workers.start(() -> obtain(plan.run(), encoding, threads)), ranges.get(i).frames()));
    }
    return pieces;
  }

  /** Returns the piece's file: from earlier in this video, from the cache, or newly encoded. */
  private Path obtain(Piece piece, EncoderSettings encoding, int threads) throws IOException {
    Args output = encoding.picture(stage);
    String key = key(job, List.of(output, piece));
    AtomicInteger encoded = new AtomicInteger();
    IntConsumer report =
        frames -> {
          encoded.addAndGet(frames);
          progress.add(frames, 0);
        };
    Task<Path> encoder =
        () -> encode(piece, encoding, new Args(output, "-threads", threads), report);
    Path file = job.once(key, () -> job.cache.make(key, encoder));
    if (encoded.get() == 0) {
      progress.add(0, piece.frames());
    }
    return file;
  }

  private Path encode(Piece piece, EncoderSettings encoding, Args output, IntConsumer report)
      throws IOException {
    int held = encoding.heldFrames(piece);
    Path file = PieceEncoder.encode(job, piece, piece.frames() - held, List.of(), output, report);
    if (held > 0) {
      H264Hold.append(file, held, piece.rate());
      report.accept(held);
    }
    return file;
  }

  private void splice(EncoderSettings encoding, List<Pending> pieces, OutputStream out)
      throws IOException {
    PieceSplicer splicer = new PieceSplicer(encoding, stage.rate(), out);
    for (Pending piece : pieces) {
      splicer.append(Waits.await(piece.file()), piece.frames());
    }
  }

  private static void awaitAll(List<Pending> pieces) throws IOException {
    for (Pending piece : pieces) {
      Waits.await(piece.file());
    }
  }

  private static void relay(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      out.write(buffer, 0, count);
      out.flush();
    }
  }

  private RenderResult result() {
    return new RenderResult(timeline.frameCount(), progress.reused(), job.warnings());
  }
}
