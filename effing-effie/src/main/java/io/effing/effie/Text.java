package io.effing.effie;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** Decodes a file the way editors and shells save it. */
final class Text {
  private Text() {}

  /** JSON starts with an ASCII character, so without a byte-order mark its zeros tell the width. */
  static String decode(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    String charset =
        start.matches("fffe0000|..000000")
            ? "UTF-32LE"
            : start.matches("0000....")
                ? "UTF-32BE"
                : start.matches("(fffe|..00).*")
                    ? "UTF-16LE"
                    : start.matches("(feff|00).*") ? "UTF-16BE" : "UTF-8";
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      return Charset.forName(charset).newDecoder().decode(buffer).toString();
    } catch (CharacterCodingException e) {
      long line = 1 + IntStream.range(0, buffer.position()).filter(i -> bytes[i] == '\n').count();
      throw new InvalidEffieException(
          "line " + line + " is not " + charset + " text; save the file as UTF-8");
    }
  }
}
