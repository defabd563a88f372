package io.effing.ffs.internal.encode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the sequence parameter set of an H.264 or HEVC piece. An MP4 keeps only the first piece's,
 * so all must have the same.
 */
public final class SequenceHeader {
  /** It comes before the first picture, well within this. */
  private static final int MOST_BYTES = 4096;

  /** After a start code, H.264's unit of type 7 or HEVC's of type 33, up to the next. */
  private static final Pattern UNIT = Pattern.compile("(?s)\0\0\1((?:['Gg]|B\1).*?)\0*\0\0\1");

  private SequenceHeader() {}

  /** Returns it in hexadecimal. */
  public static String of(Path piece) throws IOException {
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    try (InputStream in = new BufferedInputStream(Files.newInputStream(piece))) {
      for (TsPacket packet = new TsPacket(); start.size() < MOST_BYTES && packet.read(in); ) {
        if (packet.isVideo()) {
          packet.writeData(start);
        }
      }
    }
    Matcher unit = UNIT.matcher(start.toString(ISO_8859_1));
    return unit.find() ? HexFormat.of().formatHex(unit.group(1).getBytes(ISO_8859_1)) : "";
  }
}
