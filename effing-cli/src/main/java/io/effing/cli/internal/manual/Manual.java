package io.effing.cli.internal.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.effing.cli.internal.console.Resources;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The pages of the manual, which the build copies into this jar. */
public final class Manual {
  public static final List<String> FOR_AUTHORS =
      List.of("fn", "frames", "canvas", "tween", "effie", "sound", "media", "dev");

  private static final Pattern LISTED =
      Pattern.compile("(?m)^\\| \\[.*?]\\(docs/(\\w+)\\.md\\) \\| (.*) \\|$");

  private Manual() {}

  /** Returns the title, and a list of all pages. */
  public static String opening() throws IOException {
    return text("opening")
            .replace("@version@", Resources.version())
            .replace(
                "@pages@",
                LISTED
                    .matcher(text("README"))
                    .results()
                    .map(page -> "| `" + page.group(1) + "` | " + page.group(2) + " |")
                    .collect(joining("\n")))
        + "\n";
  }

  /** Pictures are left out, and a link to another page names it. */
  public static String page(String name) throws IOException {
    List<String> all = LISTED.matcher(text("README")).results().map(page -> page.group(1)).toList();
    if (!all.contains(name)) {
      throw new IllegalArgumentException(
          "there is no page '" + name + "'; the pages are " + String.join(", ", all));
    }
    return text(name)
            .replaceAll("(?m)^(<img [^>]*>|!\\[.*\\))\\n\\n?", "")
            .replaceAll("<img [^>]*alt=\"([^\"]*)\"[^>]*>", "$1")
            .replaceAll("\\[([^\\[\\]]*)]\\((\\w+)\\.md[^)]*\\)", "$1 (page `$2`)")
            .replaceAll("\\[([^\\[\\]]*)]\\((#|\\.\\./)[^)]*\\)", "$1")
        + "\n";
  }

  private static String text(String name) throws IOException {
    return new String(Resources.read("manual/" + name + ".md"), UTF_8);
  }
}
