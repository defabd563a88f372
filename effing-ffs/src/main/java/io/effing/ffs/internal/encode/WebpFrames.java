package io.effing.ffs.internal.encode;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;

/**
 * Finishes a WebP whose frames were each encoded whole. libwebp's own encoder of animations passes
 * over small changes from one frame to the next, so a slow fade would leave ghosts.
 */
final class WebpFrames {
  private static final int FRAME = 0x464d4e41; // ANMF

  /** Where in a frame's chunk its milliseconds are, which share a word with its flags. */
  private static final int TIMING = 20;

  private static final int PICTURE = TIMING + 4;
  private static final int MILLIS = 0xffffff;
  private static final int REPLACES = 2 << 24;

  private WebpFrames() {}

  /**
   * Has each frame replace the last, which would show through it, and joins those that are equal.
   */
  static void mend(Path webp) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(webp.toFile(), "rw")) {
      long end = 12;
      ByteBuffer last = null;
      for (long at = end; at < file.length(); ) {
        ByteBuffer chunk = read(file, at);
        at += chunk.capacity();
        if (chunk.getInt(0) == FRAME) {
          int millis = chunk.getInt(TIMING) & MILLIS;
          if (last != null
              && picture(last).equals(picture(chunk))
              && millis + (last.getInt(TIMING) & MILLIS) <= MILLIS) {
            millis += last.getInt(TIMING) & MILLIS;
            end -= last.capacity();
          }
          last = chunk.putInt(TIMING, millis | REPLACES);
        }
        file.seek(end);
        file.getChannel().write(chunk.duplicate());
        end += chunk.capacity();
      }
      file.setLength(end);
      file.seek(4);
      file.writeInt(Integer.reverseBytes((int) (end - 8)));
    }
  }

  private static ByteBuffer read(RandomAccessFile file, long at) throws IOException {
    file.seek(at + 4);
    int length = Integer.reverseBytes(file.readInt());
    byte[] chunk = new byte[8 + length + length % 2];
    file.seek(at);
    file.readFully(chunk);
    return ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer picture(ByteBuffer frame) {
    return frame.slice(PICTURE, frame.capacity() - PICTURE);
  }
}
