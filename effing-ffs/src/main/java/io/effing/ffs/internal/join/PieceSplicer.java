package io.effing.ffs.internal.join;

import io.effing.ffs.internal.encode.PieceFormat;
import io.effing.ffs.internal.encode.SequenceHeader;
import io.effing.ffs.internal.encode.TsPacket;
import io.effing.media.internal.ffmpeg.Args;
import io.effing.media.internal.ffmpeg.FrameRate;
import io.effing.media.internal.work.MediaException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Strings encoded pieces together into one stream, by moving their timestamps to their place in the
 * video. Nothing is encoded again, and a muxer can take each piece as soon as it is ready.
 */
final class PieceSplicer {
  private static final int IVF_HEADER_BYTES = 32;

  /** Frames are decoded a little before they show, which must not be before time 0. */
  private static final int LEAD_FRAMES = 32;

  private final boolean ivf;
  private final FrameRate rate;
  private final OutputStream out;
  private long frames;
  private String header = "";

  PieceSplicer(PieceFormat format, FrameRate rate, OutputStream out) {
    this.ivf = format == PieceFormat.IVF;
    this.rate = rate;
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  /** Returns the input that reads what a splicer writes. It starts on the first frame. */
  static Args input(PieceFormat format) {
    return new Args(
        "-dts_delta_threshold",
        1000, // or a very low rate would be taken for gaps in the stream
        "-analyzeduration",
        1,
        "-fpsprobesize",
        0,
        "-f",
        format.muxer,
        "-i",
        "pipe:0");
  }

  void append(Path piece, int pieceFrames) throws IOException {
    String own = ivf ? "" : SequenceHeader.of(piece);
    if (frames > 0 && !own.isEmpty() && !own.equals(header)) {
      throw new MediaException(
          "the piece from frame "
              + frames
              + " has another sequence header than those before it ("
              + own
              + " after "
              + header
              + "); all must be made with the same FFmpeg and options");
    }
    header = own;
    try (InputStream in = new BufferedInputStream(Files.newInputStream(piece), 1 << 16)) {
      long found = ivf ? appendIvf(in) : appendTransportStream(in);
      if (found != pieceFrames) {
        throw new MediaException(
            "the piece from frame "
                + frames
                + " should have "
                + pieceFrames
                + " frames, but has "
                + found);
      }
    }
    frames += pieceFrames;
    out.flush();
  }

  /** After the file's header, each frame is its size, its number and its data. */
  private long appendIvf(InputStream in) throws IOException {
    byte[] fileHeader = in.readNBytes(IVF_HEADER_BYTES);
    if (frames == 0) {
      out.write(fileHeader);
    }
    ByteBuffer header = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    long found = 0;
    for (; in.readNBytes(header.array(), 0, 12) == 12; found++) {
      out.write(header.putLong(4, header.getLong(4) + frames).array());
      out.write(in.readNBytes(header.getInt(0)));
    }
    return found;
  }

  private long appendTransportStream(InputStream in) throws IOException {
    long origin = -1;
    long found = 0;
    for (TsPacket packet = new TsPacket(); packet.read(in); packet.write(out)) {
      if (packet.startsFrame()) {
        long first = origin < 0 ? packet.shownAt() : origin;
        packet.retime(time -> place(time - first));
        origin = first;
        found++;
      }
    }
    return found;
  }

  /** Goes by way of the frame's number, so that rounding never adds up. */
  private long place(long ticksInPiece) {
    long frame = Math.round(ticksInPiece * rate.perSecond() / TsPacket.TICKS_PER_SECOND);
    return rate.ticks(LEAD_FRAMES + frames + frame, TsPacket.TICKS_PER_SECOND);
  }
}
