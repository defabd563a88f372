package io.effing.canvas.internal.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/** Tells from its first bytes what a file is, and says so when it is not what it should be. */
public final class FileSignatures {
  private FileSignatures() {}

  public static String notAnImage(byte[] file) {
    if (startsWith(file, "(\u0089PNG|\u00ff\u00d8\u00ff|GIF8|RIFF....WEBP)")) {
      return "it is damaged or cut short";
    }
    return startsWith(file, "....ftyp(hei|hev|mif|avi)")
        ? "it is a HEIC or AVIF image, which a Lottie cannot hold"
        : not("a PNG, JPEG, WebP, GIF, BMP, TIFF, HEIC, AVIF or SVG image", file);
  }

  public static String not(String wanted, byte[] file) {
    return startsWith(file, "(?i)(\u00ef\u00bb\u00bf)?\\s*<(!doctype html|html|head|body)")
        ? "it is an HTML page, not " + wanted
        : "it is not " + wanted;
  }

  public static boolean startsWith(byte[] file, String pattern) {
    String head = new String(file, 0, Math.min(file.length, 256), ISO_8859_1);
    return Pattern.compile(pattern, Pattern.DOTALL).matcher(head).lookingAt();
  }

  /** Reads text in UTF-8, or in UTF-16 after a byte-order mark. */
  public static String text(byte[] file) {
    return startsWith(file, "\u00fe\u00ff|\u00ff\u00fe")
        ? new String(file, UTF_16)
        : new String(file, UTF_8).replaceFirst("^\ufeff", "");
  }

  /** FreeType opens a font whose outlines are missing, and then draws nothing. */
  public static boolean isFontCutShort(byte[] bytes) {
    if (!startsWith(bytes, "(\u0000\u0001\u0000\u0000|OTTO|true).{8}")) {
      return false;
    }
    ByteBuffer file = ByteBuffer.wrap(bytes);
    int end = 12 + 16 * file.getChar(4);
    for (int table = 12; table < end; table += 16) {
      if (end > bytes.length
          || Integer.toUnsignedLong(file.getInt(table + 8))
                  + Integer.toUnsignedLong(file.getInt(table + 12))
              > bytes.length) {
        return true;
      }
    }
    return false;
  }
}
