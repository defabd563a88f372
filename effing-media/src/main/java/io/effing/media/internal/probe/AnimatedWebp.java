package io.effing.media.internal.probe;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.effing.media.internal.ffmpeg.Size;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The frames of an animated WebP, which FFmpeg can decode only one at a time. See RFC 9649. */
public record AnimatedWebp(Size size, List<Patch> patches) {
  private static final int HAS_ALPHA = 0x10;

  /**
   * A frame, which covers a part of the picture.
   *
   * @param blends false if it replaces what is there
   * @param isCleared whether its part is cleared before the next frame
   * @param chunks those of a still WebP, but for its header
   */
  public record Patch(
      int x, int y, Size size, int millis, boolean blends, boolean isCleared, ByteBuffer chunks) {
    /** Returns it as a file of its own. */
    public byte[] toStill() {
      ByteBuffer file = ByteBuffer.allocate(30 + chunks.limit()).order(ByteOrder.LITTLE_ENDIAN);
      file.put("RIFF".getBytes(US_ASCII))
          .putInt(file.limit() - 8)
          .put("WEBPVP8X".getBytes(US_ASCII))
          .putInt(10)
          .putInt(HAS_ALPHA);
      for (int side : new int[] {size.width() - 1, size.height() - 1}) {
        file.putShort((short) side).put((byte) (side >> 16));
      }
      return file.put(chunks.duplicate()).array();
    }
  }

  public static boolean is(WorkFile content) throws IOException {
    String start = content.start(21);
    return start.matches("(?s)RIFF....WEBPVP8X.....") && (start.charAt(20) & 2) != 0;
  }

  public static AnimatedWebp read(byte[] file) throws MediaException {
    ByteBuffer in = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    try {
      Size size = sizeAt(in, 24);
      List<Patch> patches = new ArrayList<>();
      for (int at = 12; at < 8L + in.getInt(4); ) {
        int length = in.getInt(at + 4);
        ByteBuffer data = in.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN);
        if (new String(file, at, 4, US_ASCII).equals("ANMF")) {
          patches.add(patch(data, size));
        }
        at += 8 + length + length % 2;
      }
      Objects.checkIndex(0, patches.size());
      return new AnimatedWebp(size, patches);
    } catch (IndexOutOfBoundsException e) {
      throw new MediaException("it is a WebP that is cut short or damaged", e);
    }
  }

  private static Patch patch(ByteBuffer data, Size within) {
    Size size = sizeAt(data, 6);
    int millis = threeBytes(data, 12);
    return new Patch(
        Objects.checkFromIndexSize(2 * threeBytes(data, 0), size.width(), within.width()),
        Objects.checkFromIndexSize(2 * threeBytes(data, 3), size.height(), within.height()),
        size,
        millis <= 10 ? 100 : millis, // as browsers play it
        (data.get(15) & 2) == 0,
        (data.get(15) & 1) != 0,
        data.slice(16, data.limit() - 16));
  }

  private static Size sizeAt(ByteBuffer in, int at) {
    return new Size(1 + threeBytes(in, at), 1 + threeBytes(in, at + 3));
  }

  private static int threeBytes(ByteBuffer in, int at) {
    return (in.getShort(at) & 0xffff) | (in.get(at + 2) & 0xff) << 16;
  }
}
