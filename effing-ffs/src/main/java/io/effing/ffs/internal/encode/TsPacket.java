package io.effing.ffs.internal.encode;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** One packet of an MPEG transport stream, which is what H.264 and HEVC pieces are kept in. */
public final class TsPacket {
  public static final int TICKS_PER_SECOND = 90_000;

  private static final int SIZE = 188;
  private static final int VIDEO_START_CODE = 0x1e0;

  /** FFmpeg's for the first stream. */
  private static final int VIDEO_ID = 0x100;

  private final byte[] bytes = new byte[SIZE];
  private final ByteBuffer view = ByteBuffer.wrap(bytes);

  /** Becomes the next packet, or returns false at the end. */
  public boolean read(InputStream in) throws IOException {
    return in.readNBytes(bytes, 0, SIZE) == SIZE;
  }

  public void write(OutputStream out) throws IOException {
    out.write(bytes);
  }

  /** Writes a frame as the packets that follow this one, which must be of the video. */
  void writeFrame(byte[] frame, long shownAt, long decodedAt, OutputStream out) throws IOException {
    ByteBuffer unit =
        ByteBuffer.allocate(19 + frame.length)
            .putInt(VIDEO_START_CODE)
            .putShort((short) 0)
            .put(new byte[] {(byte) 0x80, (byte) 0xc0, 10});
    putTime(unit.put(9, (byte) 0x30), 9, shownAt);
    putTime(unit.put(14, (byte) 0x10), 14, decodedAt);
    for (unit.put(19, frame).rewind(); unit.hasRemaining(); write(out)) {
      int padding = Math.max(0, SIZE - 4 - unit.remaining());
      int counter = (bytes[3] + 1) & 0x0f;
      Arrays.fill(bytes, (byte) 0xff);
      view.put(0, (byte) 0x47)
          .putShort(1, (short) ((unit.position() == 0 ? 0x4000 : 0) | VIDEO_ID))
          .put(3, (byte) ((padding > 0 ? 0x30 : 0x10) | counter));
      view.put(4, (byte) (padding - 1))
          .put(5, (byte) 0); // an adaptation field, as far as the data leaves it
      unit.get(bytes, 4 + padding, SIZE - 4 - padding);
    }
  }

  boolean isVideo() {
    return (view.getShort(1) & 0x1fff) == VIDEO_ID;
  }

  public boolean startsFrame() {
    return isVideo() && (bytes[1] & 0x40) != 0;
  }

  /** Writes the part of a coded frame that this packet carries. */
  void writeData(OutputStream out) throws IOException {
    int start = payload() + (startsFrame() ? 9 + (bytes[payload() + 8] & 0xff) : 0);
    out.write(bytes, start, SIZE - start);
  }

  public long shownAt() {
    return time(payload() + 9);
  }

  long decodedAt() {
    return time(payload() + (hasTwoTimes() ? 14 : 9));
  }

  public void retime(LongUnaryOperator change) {
    if (hasTwoTimes()) {
      putTime(view, payload() + 14, change.applyAsLong(decodedAt()));
    }
    putTime(view, payload() + 9, change.applyAsLong(shownAt()));
  }

  private int payload() {
    return (bytes[3] & 0x20) != 0 ? 5 + (bytes[4] & 0xff) : 4;
  }

  private boolean hasTwoTimes() {
    return (bytes[payload() + 7] & 0x40) != 0;
  }

  /** The 33 bits lie in groups of 3, 15 and 15, each followed by a marker bit. */
  private long time(int at) {
    return (bytes[at] & 0x0eL) << 29
        | (view.getShort(at + 1) & 0xfffeL) << 14
        | (view.getShort(at + 3) & 0xfffeL) >> 1;
  }

  private static void putTime(ByteBuffer into, int at, long ticks) {
    into.put(at, (byte) ((into.get(at) & 0xf0) | (ticks >> 29 & 0x0e) | 1))
        .putShort(at + 1, (short) (ticks >> 14 | 1))
        .putShort(at + 3, (short) (ticks << 1 | 1));
  }
}
