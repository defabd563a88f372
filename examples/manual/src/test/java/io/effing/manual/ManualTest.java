package io.effing.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compiles and runs each Java snippet of the manual. */
class ManualTest {
  private static final Path ROOT = Path.of(System.getProperty("project.root"));

  /** A picture right below a snippet is named after the variable that it shows. */
  private static final Pattern SNIPPET =
      Pattern.compile(
          "```java\\n(.*?)```(?:\\s*<img src=\"canvas/(\\w+)\\.jpg\")?", Pattern.DOTALL);

  private static final String IMPORTS =
      Stream.of(
              "static io.effing.canvas.Element",
              "io.effing.canvas",
              "java.nio.file",
              "java.util.function",
              "java.util.stream")
          .map(name -> "import " + name + ".*;")
          .collect(joining());

  private final Path classes = Path.of("classes");

  @TestFactory
  List<DynamicTest> snippetsRun() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : List.of(ROOT.resolve("docs/canvas.md"))) {
      String text = Files.readString(page);
      for (Matcher found = SNIPPET.matcher(text); found.find(); ) {
        String name =
            page.getFileName().toString().replaceAll("\\W", "_")
                + text.substring(0, found.start()).lines().count();
        String code = found.group(1);
        String picture = found.group(2);
        tests.add(dynamicTest(name, () -> run(name, code, picture)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void run(String name, String code, String picture) throws Exception {
    String last = picture == null ? "" : "picture(\"" + picture + "\", " + picture + ");";
    Path source =
        Files.writeString(
            Files.createDirectories(classes).resolve(name + ".java"),
            "package io.effing.manual;"
                + IMPORTS
                + "public class "
                + name
                + " extends Given { public "
                + name
                + "() throws Exception {} protected void run() throws Exception {\n"
                + code
                + last
                + "}}");
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
      loader
          .loadClass("io.effing.manual." + name)
          .asSubclass(Given.class)
          .getConstructor()
          .newInstance()
          .run();
    }
  }
}
