package io.effing.media.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;

/** Reads the URLs that need no server, as people and tools write them. */
public final class LocalUrls {
  private LocalUrls() {}

  public static boolean isData(String url) {
    return url.regionMatches(true, 0, "data:", 0, 5);
  }

  public static boolean isFile(String url) {
    return url.startsWith("file:");
  }

  public static byte[] decodeData(String url) throws MediaException {
    int comma = url.indexOf(',');
    if (comma < 0) {
      throw new MediaException("a data: URL needs a comma before its data");
    }
    byte[] data = unescape(url.substring(comma + 1));
    if (!url.substring(0, comma).strip().toLowerCase(Locale.ROOT).endsWith("base64")) {
      return data;
    }
    int length = 0;
    for (byte b : data) { // as tools wrap it, and in either alphabet
      if (!Character.isWhitespace(b)) {
        data[length++] = b == '-' ? (byte) '+' : b == '_' ? (byte) '/' : b;
      }
    }
    try {
      return Base64.getDecoder().decode(Arrays.copyOf(data, length));
    } catch (IllegalArgumentException e) {
      throw new MediaException("its data is not Base64: " + e.getMessage(), e);
    }
  }

  /** People write file URLs with spaces, and relative ones, so this is looser than URI. */
  public static Path pathOf(String url) throws MediaException {
    String path = url.replaceFirst("^file:(//(localhost)?(?=/))?", "");
    if (path.startsWith("//")) {
      throw new MediaException(
          "it names a host; a local file is file:///absolute/path or file:relative/path");
    }
    String plain =
        new String(unescape(path), UTF_8)
            .replaceFirst("^/(?=[A-Za-z]:/)", File.separatorChar == '\\' ? "" : "/");
    try {
      return Path.of(plain);
    } catch (InvalidPathException e) {
      throw new MediaException(Wording.reason(e), e);
    }
  }

  /** Decodes percent escapes, and leaves a stray percent sign as it is. */
  private static byte[] unescape(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    int length = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] == '%'
          && i + 2 < bytes.length
          && HexFormat.isHexDigit(bytes[i + 1])
          && HexFormat.isHexDigit(bytes[i + 2])) {
        bytes[length++] =
            (byte)
                (HexFormat.fromHexDigit(bytes[i + 1]) << 4 | HexFormat.fromHexDigit(bytes[i + 2]));
        i += 2;
      } else {
        bytes[length++] = bytes[i];
      }
    }
    return length == bytes.length ? bytes : Arrays.copyOf(bytes, length);
  }
}
