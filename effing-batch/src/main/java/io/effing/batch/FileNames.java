package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Gives each row of a batch a file name of its own. */
final class FileNames {
  private static final int MAX_BYTES = 200;
  private static final Pattern UNSAFE =
      Pattern.compile(
          "[\\p{Cc}\\p{Cf}\\p{Cs}\\\\/:*?\"<>|]|^[. -]+|[. ]+$|(?i:^(?=(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$)))");

  private final Map<String, Long> lines = new HashMap<>();

  static String safe(String text) {
    String name = Normalizer.normalize(text.strip(), Normalizer.Form.NFC);
    if (name.isEmpty()) {
      throw new IllegalArgumentException("the name is empty");
    }
    String head = name.substring(0, Math.min(name.length(), MAX_BYTES));
    String clean = UNSAFE.matcher(head).replaceAll("_");
    while (clean.getBytes(UTF_8).length > MAX_BYTES) {
      clean = clean.substring(0, clean.offsetByCodePoints(clean.length(), -1));
    }
    return clean.equals(name) ? name : clean + "~" + Fingerprint.of(name).substring(0, 8);
  }

  /**
   * Returns a safe name as it is, or in ASCII where the locale, such as C, leaves Java no way to
   * write it.
   */
  static String writable(String name) {
    try {
      return Path.of(name).toString();
    } catch (InvalidPathException e) {
      String plain =
          Normalizer.normalize(name, Normalizer.Form.NFD)
              .replaceAll("\\p{M}", "")
              .replaceAll("[^ -~]", "_");
      return plain + "~" + Fingerprint.of(name).substring(0, 8);
    }
  }

  /** Letter case is ignored, as it is by the file systems of Windows and macOS. */
  void claim(String name, long line) {
    Long first = lines.putIfAbsent(name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), line);
    if (first != null) {
      throw new IllegalArgumentException("\"" + name + "\" is also the name of line " + first);
    }
  }
}
