package io.effing.ffs.internal.encode;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Mends a GIF in which a frame with clear pixels follows an opaque one. FFmpeg leaves the opaque
 * one in place, where it shows through.
 */
final class GifDisposal {
  private static final int EXTENSION = 0x21;
  private static final int IMAGE = 0x2c;
  private static final int GRAPHIC_CONTROL = 0xf9;

  /** The bits of a frame's flags that say what becomes of it, and those that have it cleared. */
  private static final int DISPOSAL = 0x1c;

  private static final int CLEARED = 0x08;

  private GifDisposal() {}

  /** Returns where the flags lie of each frame that stays, though the next one is cleared. */
  static List<Long> faults(Path gif) throws IOException {
    List<Long> faults = new ArrayList<>();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(gif))) {
      long at = 13 + skipColours(in, in.readNBytes(13)[10]);
      long staying = -1;
      for (int kind; (kind = in.read()) == EXTENSION || kind == IMAGE; ) {
        if (kind == IMAGE) {
          at += 11 + skipColours(in, in.readNBytes(9)[8]);
          in.skipNBytes(1); // the size of its codes
        } else if (in.read() == GRAPHIC_CONTROL) {
          boolean isCleared = (in.readNBytes(5)[1] & DISPOSAL) == CLEARED;
          if (isCleared && staying >= 0) {
            faults.add(staying);
          }
          staying = isCleared ? -1 : at + 3;
          at += 7;
        } else {
          at += 2;
        }
        at += skipData(in);
      }
    }
    return faults;
  }

  /** Clearing a frame clears its own rectangle, so each must cover the whole picture. */
  static void mend(Path gif) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(gif.toFile(), "rw")) {
      for (long at : faults(gif)) {
        file.seek(at);
        int flags = file.read();
        file.seek(at);
        file.write((flags & ~DISPOSAL) | CLEARED);
      }
    }
  }

  private static long skipColours(InputStream in, byte flags) throws IOException {
    long bytes = flags < 0 ? 3L << ((flags & 7) + 1) : 0;
    in.skipNBytes(bytes);
    return bytes;
  }

  private static long skipData(InputStream in) throws IOException {
    long bytes = 1;
    for (int length; (length = in.read()) > 0; bytes += 1 + length) {
      in.skipNBytes(length);
    }
    return bytes;
  }
}
