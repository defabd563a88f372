package io.effing.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;

/** The checkout. Spark's module and page are checked in its profile. */
final class Project {
  static final Path ROOT = Path.of(System.getProperty("project.root")).normalize();
  static final boolean WITH_SPARK = Boolean.getBoolean("with.spark");

  static final List<String> LIBRARIES =
      Stream.of(
              "serde", "tween", "annie", "effie", "fn", "testing", "media", "canvas", "ffs",
              "batch", "server", "spark")
          .filter(name -> WITH_SPARK || !name.equals("spark"))
          .toList();

  private Project() {}

  static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(ROOT.resolve("README.md")), files("docs", ".md").stream())
        .toList();
  }

  static CommandLine command() throws ReflectiveOperationException {
    var factory = Class.forName("io.effing.cli.Main").getDeclaredMethod("commandLine", Map.class);
    factory.setAccessible(true);
    return (CommandLine) factory.invoke(null, Map.of());
  }
}
