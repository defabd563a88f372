package io.effing.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  /** A comment after a declaration is its value, with any run of whitespace as one space. */
  @Test
  void theExamplesRunAndGiveWhatTheySay(@TempDir Path folder) throws Exception {
    String page = Files.readString(Path.of("../../docs/glsl.md"));
    List<String> examples =
        Pattern.compile("(?s)```java\\n(.*?)```")
            .matcher(page)
            .results()
            .map(found -> found.group(1))
            .toList();
    String body =
        String.join("", examples)
            .replaceAll(
                "(?m)^\\S+ (\\w+) = .*(?:\\n .*)*;\\n// (.*)$",
                "$0\nassertEquals(\"$2\", $1.toString().strip().replaceAll(\"[ \\\\n]+\", \" \"));");
    Path source =
        Files.writeString(
            folder.resolve("Page.java"),
            """
            import static org.junit.jupiter.api.Assertions.assertEquals;
            import io.effing.glsl.*;
            import io.effing.glsl.tree.*;
            import java.util.*;
            public class Page { public static void run() throws Exception { %s } }
            """
                .formatted(body));

    assertThat(body.split("assertEquals", -1)).hasSizeGreaterThan(examples.size());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      loader.loadClass("Page").getMethod("run").invoke(null);
    }
  }
}
