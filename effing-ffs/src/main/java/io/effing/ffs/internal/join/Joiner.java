package io.effing.ffs.internal.join;

import io.effing.ffs.internal.encode.AnimatedImageWriter;
import io.effing.ffs.internal.encode.EncoderSettings;
import io.effing.media.internal.decode.PixelFilters;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FfmpegProcess;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.ffmpeg.ProcessLimit;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Waits;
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
  private final FrameRate rate;
  private final List<PendingPiece> pieces;

  public Joiner(
      Ffmpeg ffmpeg, EncoderSettings encoding, FrameRate rate, List<PendingPiece> pieces) {
    this.ffmpeg = ffmpeg;
    this.encoding = encoding;
    this.rate = rate;
    this.pieces = pieces;
  }

  public void toFile(Path sound, Path file) throws IOException {
    awaitAll();
    muxer(sound, new Args(encoding.muxer(rate, false), file)).run().check("join the pieces");
  }

  /** Starts with the first piece, if the limit on processes has room for one that waits. */
  public void toStream(Path sound, OutputStream out, ProcessLimit processes) throws IOException {
    Guard leave = awaitTurn(processes);
    try (leave) {
      muxer(sound, new Args(encoding.muxer(rate, true), "pipe:1"))
          .reading(in -> relay(in, out))
          .run()
          .check("join the pieces");
    }
  }

  public void toAnimatedImage(AnimatedImageWriter writer, Path file) throws IOException {
    awaitAll();
    AnimatedImageWriter.Frames frames =
        graph -> graph.input(PieceSplicer.input(encoding)).then(PixelFilters.toRgb("rgb24"));
    writer.write(encoding.container, rate, frames, this::splice, file);
  }

  private FfmpegProcess muxer(Path sound, Args output) throws IOException {
    Args streams = new Args("-map", "0:v", "-map", "1:a", "-c", "copy", "-map_metadata", -1);
    return ffmpeg
        .prepare(new Args(PieceSplicer.input(encoding), "-i", sound, streams, output))
        .feeding(this::splice);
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
    PieceSplicer splicer = new PieceSplicer(encoding, rate, out);
    for (PendingPiece piece : pieces) {
      splicer.append(Waits.await(piece.file()), piece.frames());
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
