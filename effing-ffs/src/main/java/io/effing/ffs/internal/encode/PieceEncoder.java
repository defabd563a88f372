package io.effing.ffs.internal.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.effing.ffs.internal.draw.PieceGraph;
import io.effing.ffs.internal.draw.PieceInputs;
import io.effing.ffs.internal.draw.PixelPipe;
import io.effing.ffs.internal.plan.Content;
import io.effing.ffs.internal.plan.Piece;
import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.decode.FrameFileWriter;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.ffmpeg.ProcessLimit;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.WorkFolder;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs FFmpeg on one piece, and holds it to its number of frames. */
public final class PieceEncoder {
  /** For each layer. Each holds a frame in memory. */
  private static final int MOST_DRAWING_THREADS = 4;

  private final Ffmpeg ffmpeg;
  private final WorkFolder folder;
  private final Lifetime lifetime;
  private final FrameFileWriter frameFiles;
  private final Consumer<String> warnings;

  /** Hears how far a piece has come, from several threads. */
  public interface Listener {
    /** This part of its live pictures, from 0 to 1, has been drawn. */
    default void drew(double part) {}

    void encoded(int more);
  }

  /** Reads FFmpeg's standard output, and counts the frames that are done. */
  private interface Counter {
    void read(InputStream in, AtomicInteger done) throws IOException;
  }

  private record Output(Args args, Counter counter) {}

  public PieceEncoder(
      Ffmpeg ffmpeg, WorkFolder folder, Lifetime lifetime, Consumer<String> warnings) {
    this.ffmpeg = ffmpeg;
    this.folder = folder;
    this.lifetime = lifetime;
    this.warnings = warnings;
    frameFiles = new FrameFileWriter(folder);
  }

  /** Returns a file for the splicer. */
  public Path toVideo(
      Piece piece, EncoderSettings settings, Args output, int threads, Listener progress)
      throws IOException {
    if (output.toString().contains("libx264") && !ffmpeg.install().writesH264()) {
      throw new MediaException(
          ffmpeg.install().executable()
              + " has no libx264; install an FFmpeg that has, or add the dependency org.bytedeco:ffmpeg");
    }
    int held = settings.heldFrames(piece);
    // Left to its sources, this would differ between pieces, which must share one header.
    List<Filter> siting =
        ffmpeg.install().setsChromaLocation()
            ? List.of(Filter.of("setparams", "chroma_location", "left"))
            : List.of();
    Path file =
        encodeToFile(
            piece,
            piece.frames() - held,
            siting,
            new Args(output, settings.threads(threads)),
            threads,
            progress);
    if (held > 0) {
      H264Hold.append(file, held, piece.rate());
      progress.encoded(held);
    }
    return file;
  }

  /** Returns the first frame. */
  public byte[] toPng(Piece piece) throws IOException {
    PictureFormat png = PictureFormat.png(piece.hasAlpha());
    return Files.readAllBytes(
        encodeToFile(
            piece, 1, png.filters(), new Args(png.encoder(), "-f", "image2pipe"), 1, frames -> {}));
  }

  /** Puts each frame in a queue as it comes: as a JPEG, or as a PNG if it may be transparent. */
  public void toPictures(Piece piece, int threads, BlockingQueue<byte[]> pictures)
      throws IOException {
    PictureFormat format = piece.hasAlpha() ? PictureFormat.png(true) : PictureFormat.jpeg();
    Output output =
        new Output(
            format.streamed(),
            (in, done) -> {
              InputStream buffered = new BufferedInputStream(in);
              for (Optional<byte[]> picture = format.next(buffered);
                  picture.isPresent();
                  picture = format.next(buffered)) {
                try {
                  pictures.put(picture.get());
                  done.incrementAndGet();
                } catch (InterruptedException e) {
                  throw Waits.interrupted();
                }
              }
            });
    encode(piece, piece.frames(), format.filters(), output, threads, frames -> {});
  }

  private Path encodeToFile(
      Piece piece, int count, List<Filter> last, Args options, int threads, Listener progress)
      throws IOException {
    Path file = folder.newFile();
    encode(
        piece,
        count,
        last,
        new Output(
            new Args("-progress", "pipe:1", options, file),
            (in, done) -> follow(in, count, done, progress)),
        threads,
        progress);
    return file;
  }

  /**
   * Runs FFmpeg, and checks what it made.
   *
   * @param count how many of its frames to encode
   * @param last filters to end the graph with
   * @param threads for each layer that is drawn
   */
  private void encode(
      Piece piece, int count, List<Filter> last, Output output, int threads, Listener progress)
      throws IOException {
    try (PieceInputs inputs = new PieceInputs(frameFiles, folder, ffmpeg, warnings)) {
      PieceGraph drawing = new PieceGraph(piece, inputs);
      FilterGraph.Pad frames = drawing.draw().first(count).then(last);
      Args args =
          new Args(
                  Args.despiteDamage(),
                  "-copyts",
                  "-filter_complex_threads",
                  1,
                  ffmpeg.graphArgs(drawing.graph, frames))
              .add(
                  "-r",
                  piece.rate(),
                  "-fps_mode",
                  "cfr",
                  "-map_metadata",
                  -1,
                  "-map_chapters",
                  -1,
                  output.args());
      AtomicInteger done = new AtomicInteger();
      FfmpegProcess.Exit exit =
          runFed(
              ffmpeg.prepare(args).reading(in -> output.counter().read(in, done)),
              inputs.pipes(),
              threads,
              progress);
      boolean whole = exit.code() == 0 && done.get() == count;
      if (!whole || exit.tellsOfDamage()) {
        blameDamagedPictures(inputs.files(), exit);
        exit.check("encode a piece of the video" + videosOf(piece));
        if (!whole) {
          throw new MediaException(
              "FFmpeg made "
                  + done
                  + " of a piece's "
                  + count
                  + " frames"
                  + videosOf(piece)
                  + ": "
                  + exit.lastLines());
        }
        videos(piece).forEach(inputs::warnOfDamage);
      }
    }
  }

  /**
   * FFmpeg takes a layer that stops early for one that stands still, so every feed must have ended
   * well.
   */
  private FfmpegProcess.Exit runFed(
      FfmpegProcess process, List<PixelPipe> pipes, int threads, Listener progress)
      throws IOException {
    double pictures = pipes.stream().mapToInt(PixelPipe::count).sum();
    AtomicInteger drawn = new AtomicInteger();
    Runnable onDrawn = () -> progress.drew(drawn.incrementAndGet() / pictures);
    List<Future<?>> feeds = new ArrayList<>();
    for (PixelPipe pipe : pipes) {
      feeds.add(
          lifetime.start(
              () -> {
                pipe.feed(Math.min(threads, MOST_DRAWING_THREADS), onDrawn);
                return pipe;
              }));
    }
    for (int i = 0; i < pipes.size(); i++) {
      if (!pipes.get(i).isSocket()) {
        Waits.await(feeds.get(i));
      }
    }
    FfmpegProcess.Exit exit = process.run();
    for (int i = 0; i < pipes.size(); i++) {
      pipes.get(i).close();
      Waits.await(feeds.get(i));
    }
    return exit;
  }

  private static void follow(InputStream in, int frames, AtomicInteger done, Listener progress)
      throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    for (String line; (line = lines.readLine()) != null; ) {
      if (line.matches("frame=\\d{1,9}")) {
        int count = Integer.parseInt(line.substring("frame=".length()));
        int more = Math.min(frames, count) - Math.min(frames, done.getAndSet(count));
        if (more > 0) {
          progress.encoded(more);
        }
      }
    }
  }

  /** FFmpeg passes over a picture that it cannot decode, and does not say whose it was. */
  private void blameDamagedPictures(List<FrameFile> inputs, FfmpegProcess.Exit failure)
      throws IOException {
    if (failure.log().matches("(?is).*(decod|\\[png|\\[mjpeg).*")) {
      for (FrameFile frameFile : inputs) {
        // In the place of the process that has just ended, as the next piece may hold that and wait
        // for this one.
        FfmpegProcess.Exit exit =
            ProcessLimit.feeding(
                ffmpeg.prepare(new Args("-xerror", frameFile.input(), "-f", "null", "-"))::run);
        if (exit.code() != 0) {
          throw frameFile.pictures().origin().fault("it is damaged: " + exit.lastLines(), null);
        }
      }
    }
  }

  private static String videosOf(Piece piece) {
    return videos(piece)
        .map(Content::origin)
        .distinct()
        .map(origin -> ", with " + origin.pointer() + " (" + origin.shownUrl() + ")")
        .collect(joining());
  }

  private static Stream<Content> videos(Piece piece) {
    return piece.contents().filter(Content.Video.class::isInstance);
  }
}
