package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.console.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The Maven project that a user starts from. */
public final class StarterProject {
  /** Each of the starter's resources, and where it goes. */
  private static final Map<String, String> FILES =
      Map.of(
          "pom.xml",
          "pom.xml",
          "README.md",
          "README.md",
          "gitignore",
          ".gitignore",
          "AGENTS.md",
          "AGENTS.md",
          "Dockerfile",
          "Dockerfile",
          "dockerignore",
          ".dockerignore",
          "Card.java",
          "src/main/java/videos/Card.java",
          "Title.java",
          "src/main/java/videos/Title.java",
          "Promo.java",
          "src/main/java/videos/Promo.java",
          "PromoTest.java",
          "src/test/java/videos/PromoTest.java");

  private StarterProject() {}

  /** Writes all of it or nothing, into a folder that is empty or not there yet. */
  public static void write(Path folder) throws IOException {
    Path root = folder.toAbsolutePath().normalize();
    String[] present = root.toFile().list((parent, name) -> !name.equals(".git"));
    if (Files.exists(root) && (present == null || present.length > 0)) {
      throw new IOException(folder + " is there already, and is not an empty folder");
    }
    String name =
        String.valueOf(root.getFileName())
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-")
            .replaceAll("^-|-$", "");
    Deque<Path> made = new ArrayDeque<>();
    try {
      for (Map.Entry<String, String> file : FILES.entrySet()) {
        String text = new String(Resources.read("starter/" + file.getKey()), UTF_8);
        Path path = root.resolve(file.getValue());
        Stream.iterate(path, Files::notExists, Path::getParent).forEach(made::add);
        Files.createDirectories(requireNonNull(path.getParent()));
        Files.writeString(
            path,
            text.replace("@name@", name.isEmpty() ? "videos" : name)
                .replace("@version@", Resources.version()));
      }
    } catch (IOException e) {
      made.stream().sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
      throw new IOException("cannot write to " + folder + ": " + Failures.describe(e), e);
    }
  }
}
