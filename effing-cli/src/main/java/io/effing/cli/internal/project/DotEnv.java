package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.cli.internal.console.LocalFiles;
import io.effing.media.internal.work.TextEncodings;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The variables of a .env file, for the commands that are used while developing. */
public final class DotEnv {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?m)^[ \\t]*(?:(?:export[ \\t]+)?([A-Za-z_][\\w.-]*)[ \\t]*=[ \\t]*(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|'([^']*+)'|(.*?))[ \\t]*(?:(?<![^\\s\"'])#.*)?|(?:#.*)?|(.*))$");

  private DotEnv() {}

  /**
   * Returns nothing if there is no such file. A line that is not understood is warned of by its
   * number.
   */
  public static Map<String, String> read(Path file, Consumer<String> warnings) throws IOException {
    if (!Files.isRegularFile(file)) {
      return Map.of();
    }
    byte[] bytes = LocalFiles.read(file);
    Charset marked =
        TextEncodings.marked(HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length)));
    String text = new String(bytes, Objects.requireNonNullElse(marked, UTF_8));
    text =
        (marked == null && text.contains("\ufffd")
                ? new String(bytes, TextEncodings.WESTERN)
                : text)
            .replace("\ufeff", "")
            .replaceAll("\\r\\n?", "\n");
    Map<String, String> variables = new LinkedHashMap<>();
    for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
      if (entry.group(1) != null) {
        variables.put(
            entry.group(1),
            entry.group(2) != null
                ? unescaped(entry.group(2))
                : Objects.requireNonNullElse(entry.group(3), entry.group(4)));
      } else if (entry.group(5) != null) {
        warnings.accept(
            file
                + ":"
                + (text.substring(0, entry.start()) + " ").lines().count()
                + ": it is not NAME=value, and is passed over");
      }
    }
    return variables;
  }

  /**
   * Lets functions see variables in {@link System#getenv}, and tells whether that worked. Java has
   * no way to set one, so the launchers open the map behind it.
   */
  @SuppressWarnings("unchecked") // it is that map
  public static boolean export(Map<String, String> variables) {
    try {
      Field map = System.getenv().getClass().getDeclaredField("m");
      map.setAccessible(true);
      ((Map<String, String>) map.get(System.getenv())).putAll(variables);
    } catch (ReflectiveOperationException
        | InaccessibleObjectException
        | IllegalArgumentException e) {
      return variables.isEmpty();
    }
    return variables.keySet().stream().allMatch(name -> System.getenv(name) != null);
  }

  private static String unescaped(String quoted) {
    return Pattern.compile("\\\\([n\"\\\\])")
        .matcher(quoted)
        .replaceAll(found -> found.group(1).equals("n") ? "\n" : "$1");
  }
}
