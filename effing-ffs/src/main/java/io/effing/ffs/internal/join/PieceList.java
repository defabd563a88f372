package io.effing.ffs.internal.join;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.ffs.internal.encode.PieceFormat;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Has FFmpeg read pieces one after the other, for the formats that cannot be spliced. */
final class PieceList {
  private PieceList() {}

  /** Waits for all the pieces, and returns the input that reads them. */
  static Args input(
      List<PendingPiece> pieces, PieceFormat format, FrameRate rate, Ffmpeg ffmpeg, Path list)
      throws IOException {
    StringBuilder text = new StringBuilder("ffconcat version 1.0\n");
    long frames = 0;
    for (PendingPiece piece : pieces) {
      String url = "file:" + Waits.await(piece.file()).toAbsolutePath();
      // Going by way of the frame's number, rounding never adds up.
      long micros = rate.ticks(frames + piece.frames(), 1_000_000) - rate.ticks(frames, 1_000_000);
      text.append("file '")
          .append(url.replace("'", "'\\''"))
          .append("'\nduration ")
          .append(micros)
          .append("us\n");
      frames += piece.frames();
    }
    Args input =
        new Args(
            "-protocol_whitelist",
            "file",
            "-format_whitelist",
            "concat," + format.muxer,
            "-safe",
            0,
            "-f",
            "concat",
            "-i",
            Files.writeString(list, text));
    long found = count(input, ffmpeg);
    if (found != frames) {
      throw new MediaException("the pieces should have " + frames + " frames, but have " + found);
    }
    return input;
  }

  /** FFmpeg passes over what is missing from a piece that was cut short. */
  private static long count(Args input, Ffmpeg ffmpeg) throws IOException {
    AtomicLong packets = new AtomicLong();
    ffmpeg
        .prepare(new Args(input, "-map", "0:v", "-c", "copy", "-f", "framecrc", "-"))
        .reading(
            in ->
                packets.set(
                    new BufferedReader(new InputStreamReader(in, ISO_8859_1))
                        .lines()
                        .filter(line -> line.startsWith("0,"))
                        .count()))
        .run()
        .check("read the pieces");
    return packets.get();
  }
}
