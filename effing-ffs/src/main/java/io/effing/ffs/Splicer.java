package io.effing.ffs;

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
final class Splicer {
  private static final int PACKET_BYTES = 188;
  private static final int TS_CLOCK = 90_000;
  private static final int IVF_HEADER_BYTES = 32;

  /** Frames are decoded a little before they show, which must not be before time 0. */
  private static final int LEAD_FRAMES = 32;

  private final boolean ivf;
  private final Rate rate;
  private final OutputStream out;
  private long frames;

  Splicer(Encoding encoding, Rate rate, OutputStream out) {
    this.ivf = encoding.piecesAreIvf();
    this.rate = rate;
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  /** Returns the input that reads what a splicer writes. It starts on the first frame. */
  static Args input(Encoding encoding) {
    return new Args(
        "-analyzeduration",
        1,
        "-fpsprobesize",
        0,
        "-f",
        encoding.piecesAreIvf() ? "ivf" : "mpegts",
        "-i",
        "pipe:0");
  }

  void append(Path piece, int pieceFrames) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(piece), 1 << 16)) {
      if (ivf) {
        appendIvf(in);
      } else {
        appendTransportStream(in);
      }
    }
    frames += pieceFrames;
    out.flush();
  }

  /** After the file's header, each frame is its size, its number and its data. */
  private void appendIvf(InputStream in) throws IOException {
    byte[] fileHeader = in.readNBytes(IVF_HEADER_BYTES);
    if (frames == 0) {
      out.write(fileHeader);
    }
    ByteBuffer header = ByteBuffer.allocate(12).order(ByteOrder.LITTLE_ENDIAN);
    while (in.readNBytes(header.array(), 0, 12) == 12) {
      out.write(header.putLong(4, header.getLong(4) + frames).array());
      out.write(in.readNBytes(header.getInt(0)));
    }
  }

  private void appendTransportStream(InputStream in) throws IOException {
    ByteBuffer packet = ByteBuffer.allocate(PACKET_BYTES);
    long origin = -1;
    while (in.readNBytes(packet.array(), 0, PACKET_BYTES) == PACKET_BYTES) {
      boolean startsUnit = (packet.get(1) & 0x40) != 0;
      int unit =
          (packet.get(3) & 0x20) != 0 ? 5 + (packet.get(4) & 0xff) : 4; // past any adaptation field
      if (startsUnit
          && unit + 14 <= PACKET_BYTES
          && packet.getInt(unit) == 0x1e0) { // a video frame's PES header
        origin = origin < 0 ? timestamp(packet, unit + 9) : origin;
        int stamps =
            (packet.get(unit + 7) & 0x40) != 0 ? 2 : 1; // when to show it, then when to decode it
        for (int at = unit + 9; at < unit + 9 + 5 * stamps; at += 5) {
          long frame = Math.round((timestamp(packet, at) - origin) * rate.perSecond() / TS_CLOCK);
          setTimestamp(packet, at, rate.ticks(LEAD_FRAMES + frames + frame, TS_CLOCK));
        }
      }
      out.write(packet.array());
    }
  }

  /** The 33 bits lie in groups of 3, 15 and 15, each followed by a marker bit. */
  private static long timestamp(ByteBuffer packet, int at) {
    return (packet.get(at) & 0x0eL) << 29
        | (packet.getShort(at + 1) & 0xfffeL) << 14
        | (packet.getShort(at + 3) & 0xfffeL) >> 1;
  }

  private static void setTimestamp(ByteBuffer packet, int at, long ticks) {
    packet
        .put(at, (byte) ((packet.get(at) & 0xf1) | (ticks >> 29 & 0x0e)))
        .putShort(at + 1, (short) (ticks >> 14 | 1))
        .putShort(at + 3, (short) (ticks << 1 | 1));
  }
}
