package io.effing.ffs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.decode.FrameFile;
import io.effing.media.internal.fetch.SourceRef;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.Filter;
import io.effing.media.internal.ffmpeg.FilterGraph;
import io.effing.media.internal.work.MediaException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Runs FFmpeg on one piece, and holds it to its number of frames. */
final class PieceEncoder {
  private PieceEncoder() {}

  /**
   * Returns the file made.
   *
   * @param count how many of its frames to encode
   * @param last filters to end the graph with
   * @param progress is told how many more frames are done
   */
  static Path encode(
      Job job, Piece piece, int count, List<Filter> last, Args output, IntConsumer progress)
      throws IOException {
    PieceGraph drawing = new PieceGraph(job, piece);
    FilterGraph.Pad frames = drawing.draw().first(count).then(last);
    Path file = job.folder.newFile();
    Args args =
        new Args(
                "-progress",
                "pipe:1",
                "-copyts",
                "-filter_complex_threads",
                1,
                job.ffmpeg.graphArgs(drawing.graph, frames))
            .add(
                "-r",
                piece.rate(),
                "-fps_mode",
                "cfr",
                "-map_metadata",
                -1,
                "-map_chapters",
                -1,
                output,
                file);
    AtomicInteger done = new AtomicInteger();
    FfmpegProcess.Exit exit =
        job.ffmpeg.prepare(args).reading(in -> follow(in, count, done, progress)).run();
    boolean whole = exit.code() == 0 && done.get() == count;
    if (!whole || !exit.log().isBlank()) {
      blameDamagedPictures(job, drawing.inputs, exit);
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
      videos(piece)
          .forEach(
              video ->
                  job.warn(video.describe("it may be damaged, as FFmpeg had trouble decoding it")));
    }
    for (FrameFile frameFile : drawing.inputs) {
      frameFile.discard();
    }
    return file;
  }

  private static void follow(InputStream in, int frames, AtomicInteger done, IntConsumer progress)
      throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, ISO_8859_1));
    for (String line; (line = lines.readLine()) != null; ) {
      if (line.matches("frame=\\d{1,9}")) {
        int count = Integer.parseInt(line.substring("frame=".length()));
        int more = Math.min(frames, count) - Math.min(frames, done.getAndSet(count));
        if (more > 0) {
          progress.accept(more);
        }
      }
    }
  }

  /** FFmpeg passes over a picture that it cannot decode, and does not say whose it was. */
  private static void blameDamagedPictures(
      Job job, List<FrameFile> inputs, FfmpegProcess.Exit failure) throws IOException {
    if (failure.log().matches("(?is).*(decod|\\[png|\\[mjpeg).*")) {
      for (FrameFile frameFile : inputs) {
        FfmpegProcess.Exit exit =
            job.ffmpeg.prepare(new Args("-xerror", frameFile.input(), "-f", "null", "-")).run();
        if (exit.code() != 0) {
          throw frameFile.pictures().origin().fault("it is damaged: " + exit.lastLines(), null);
        }
      }
    }
  }

  private static String videosOf(Piece piece) {
    return videos(piece)
        .map(origin -> ", with " + origin.pointer() + " (" + origin.shownUrl() + ")")
        .collect(joining());
  }

  private static Stream<SourceRef> videos(Piece piece) {
    return piece.scenes().stream()
        .flatMap(
            scene ->
                scene.backdrop() instanceof Piece.Video video
                    ? Stream.of(video.file().source().origin())
                    : Stream.empty())
        .distinct();
  }
}
