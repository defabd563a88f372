package io.effing.ffs.internal.join;

import io.effing.ffs.internal.encode.AnimatedImageWriter;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.ffs.internal.encode.PieceFormat;
import io.effing.ffs.internal.plan.OutputFormat;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.ProcessLimit;
import io.effing.media.internal.filter.PixelFilters;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes the pieces of one video, in order, into its container. */
public final class Joiner {
  private final Ffmpeg ffmpeg;
  private final EncoderSettings encoding;
  private final OutputFormat format;
  private final WorkFolder folder;
  private final List<PendingPiece> pieces;

  public Joiner(
      Ffmpeg ffmpeg,
      WorkFolder folder,
      EncoderSettings encoding,
      OutputFormat format,
      List<PendingPiece> pieces) {
    this.ffmpeg = ffmpeg;
    this.encoding = encoding;
    this.folder = folder;
    this.format = format;
    this.pieces = pieces;
  }

  public void toFile(Path sound, List<SubtitleFile> subtitles, Path file) throws IOException {
    awaitAll();
    muxer(sound, subtitles, new Args(encoding.muxer(format, false), file))
        .run()
        .check("join the pieces");
  }

  /** Starts with the first piece, if the limit on processes has room for one that waits. */
  public void toStream(
      Path sound, List<SubtitleFile> subtitles, OutputStream out, ProcessLimit processes)
      throws IOException {
    Guard leave = awaitTurn(processes);
    try (leave) {
      muxer(sound, subtitles, new Args(encoding.muxer(format, true), "pipe:1"))
          .reading(in -> relay(in, out))
          .run()
          .check("join the pieces");
    }
  }

  public void toAnimatedImage(Path file) throws IOException {
    awaitAll();
    Args input = input();
    AnimatedImageWriter.Frames frames =
        graph -> graph.input(input).then(PixelFilters.toRgb(format.hasAlpha() ? "rgba" : "rgb24"));
    new AnimatedImageWriter(ffmpeg, folder)
        .write(encoding, format.rate(), frames, this::splice, file);
  }

  private FfmpegProcess muxer(Path sound, List<SubtitleFile> subtitles, Args output)
      throws IOException {
    Args inputs = new Args(input(), "-i", sound);
    Args streams =
        new Args("-map", "0:v", "-map", "1:a", "-c:v", "copy", "-c:a", "copy", "-map_metadata", -1);
    for (int i = 0; i < subtitles.size(); i++) {
      inputs.add(encoding.subtitleInput(), "-i", subtitles.get(i).webVtt());
      streams.add(
          "-map",
          (2 + i) + ":s",
          "-metadata:s:s:" + i,
          "language=" + subtitles.get(i).language(),
          "-disposition:s:" + i,
          0);
    }
    return ffmpeg
        .prepare(
            new Args(
                inputs, streams, subtitles.isEmpty() ? new Args() : encoding.subtitles(), output))
        .feeding(this::splice);
  }

  private Args input() throws IOException {
    PieceFormat kind = encoding.pieces(format);
    return kind.isSpliced()
        ? PieceSplicer.input(kind)
        : PieceList.input(pieces, kind, format.rate(), ffmpeg, folder.newFile());
  }

  /**
   * Waits until there is room for a muxer that waits, or else until no piece is left to wait for.
   */
  private Guard awaitTurn(ProcessLimit processes) throws IOException {
    for (PendingPiece piece : pieces) {
      Waits.await(piece.file());
      Optional<Guard> leave = processes.tryWaitingMuxer();
      if (leave.isPresent()) {
        return leave.get();
      }
    }
    return () -> {};
  }

  private void awaitAll() throws IOException {
    for (PendingPiece piece : pieces) {
      Waits.await(piece.file());
    }
  }

  private void splice(OutputStream out) throws IOException {
    if (encoding.pieces(format).isSpliced()) {
      PieceSplicer splicer = new PieceSplicer(encoding.pieces(format), format.rate(), out);
      for (PendingPiece piece : pieces) {
        splicer.append(Waits.await(piece.file()), piece.frames());
      }
    }
  }

  private static void relay(InputStream in, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    for (int count; (count = in.read(buffer)) >= 0; ) {
      out.write(buffer, 0, count);
      out.flush();
    }
  }
}
