package io.effing.media.internal.probe;

import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;

/**
 * Browsers show a frame of a GIF for 100 ms if it asks for less than 20, or for nothing. FFmpeg's
 * versions differ in that.
 */
final class GifDelays {
  private static final int IMAGE = 0x2c;
  private static final int EXTENSION = 0x21;
  private static final byte CONTROL = (byte) 0xf9;
  private static final byte[] TENTH_OF_A_SECOND = {EXTENSION, CONTROL, 4, 0, 10, 0, 0, 0};
  private static final long MOST_BYTES = 128 << 20;

  private GifDelays() {}

  /**
   * Returns a copy in which each frame says what browsers do, or the content itself if it is no
   * such GIF.
   */
  static WorkFile spelledOut(WorkFile content, WorkFolder folder) throws IOException {
    if (!content.start(4).equals("GIF8") || Files.size(content.file()) > MOST_BYTES) {
      return content;
    }
    byte[] gif = Files.readAllBytes(content.file());
    ByteArrayOutputStream out = new ByteArrayOutputStream(gif.length);
    boolean hasChanged = false;
    try {
      int at = 13 + paletteBytes(gif[10]);
      out.write(gif, 0, at);
      for (boolean hasDelay = false;
          at < gif.length && (gif[at] == IMAGE || gif[at] == EXTENSION); ) {
        boolean isControl = gif[at] == EXTENSION && gif[at + 1] == CONTROL;
        if (isControl && gif[at + 5] == 0 && (gif[at + 4] & 0xff) < 2) {
          gif[at + 4] = 10;
          hasChanged = true;
        } else if (gif[at] == IMAGE && !hasDelay) {
          out.writeBytes(TENTH_OF_A_SECOND);
          hasChanged = true;
        }
        hasDelay = isControl || (hasDelay && gif[at] != IMAGE);
        int end = at + (gif[at] == IMAGE ? 11 + paletteBytes(gif[at + 9]) : 2);
        while (gif[end] != 0) {
          end += 1 + (gif[end] & 0xff);
        }
        out.write(gif, at, end + 1 - at);
        at = end + 1;
      }
      out.write(gif, at, gif.length - at);
    } catch (IndexOutOfBoundsException e) { // FFmpeg will say what is wrong with it
      return content;
    }
    return hasChanged ? new WorkFile(Files.write(folder.newFile(), out.toByteArray())) : content;
  }

  private static int paletteBytes(byte flags) {
    return flags < 0 ? 3 << ((flags & 7) + 1) : 0;
  }
}
