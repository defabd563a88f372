package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.WorkFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a project's own Maven up to compiling. */
final class MavenRun {
  private static final Pattern NOISE =
      Pattern.compile(
          "COMPILATION ERROR.*|-> \\[Help.*|To see the full.*|Re-run Maven.*|For more information.*|\\[Help \\d].*|");

  /** At the level debug, where Maven tells how it calls each plugin. */
  final String log;

  final List<String> dependencies;
  private final Path folder;
  private final boolean hasSucceeded;

  MavenRun(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    // Or Maven would find nothing to compile, and would keep the copies of deleted resources.
    File classes = folder.resolve("target/classes").toFile();
    File aside = folder.resolve("target/effing-earlier-classes").toFile();
    WorkFolder.delete(aside.toPath());
    classes.renameTo(aside);
    try (WorkFolder work = WorkFolder.create()) {
      Path output = work.newFile();
      Path list = work.newFile();
      Process maven = start(list, output);
      try {
        maven.getOutputStream().close();
        hasSucceeded = maven.waitFor() == 0;
      } finally {
        maven.destroy();
      }
      log = new String(Files.readAllBytes(output), UTF_8).replaceAll("\u001b\\[[\\d;]*m", "");
      if (Files.notExists(list)) {
        throw failure();
      }
      dependencies =
          Stream.of(Files.readString(list).strip().split(File.pathSeparator, -1))
              .filter(entry -> !entry.isEmpty())
              .toList();
    } finally {
      if (!classes.exists()) {
        aside.renameTo(classes); // Maven did not get as far
      }
      WorkFolder.delete(aside.toPath());
    }
  }

  void check() throws IOException {
    if (!hasSucceeded) {
      throw failure();
    }
  }

  private Process start(Path list, Path output) throws IOException {
    String ending = File.separatorChar == '\\' ? ".cmd" : "";
    Path wrapper = folder.resolve("mvnw" + ending);
    ProcessBuilder command =
        new ProcessBuilder(
            Files.isExecutable(wrapper) ? wrapper.toString() : "mvn" + ending,
            "-B",
            "-X",
            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
            "compile",
            "-DincludeScope=runtime",
            "-Dmdep.outputEncoding=UTF-8",
            "-DoutputEncoding=UTF-8",
            "-Dmdep.outputFile=" + list);
    // Maven runs for a few seconds, in which the optimising compiler only gets in its way.
    command
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, ours) -> ours + " " + own);
    try {
      return command
          .directory(folder.toFile())
          .redirectErrorStream(true)
          .redirectOutput(output.toFile())
          .start();
    } catch (IOException e) {
      throw new IOException("a project needs Maven, and mvn is not on the PATH", e);
    }
  }

  /** Maven says each compiler error twice, between lines of advice. */
  private IOException failure() {
    List<String> all = log.replace(folder + File.separator, "").lines().toList();
    List<String> lines =
        all.stream()
            .filter(line -> line.startsWith("[ERROR]") || !log.contains("[ERROR]"))
            .map(line -> line.replaceFirst("^\\[ERROR] ?", "").stripTrailing())
            .filter(line -> !NOISE.matcher(line).matches())
            .toList();
    List<String> compiler =
        lines.stream().takeWhile(line -> !line.startsWith("Failed to execute goal")).toList();
    String text = (compiler.isEmpty() ? lines : compiler).stream().limit(40).collect(joining("\n"));
    return new IOException(
        "the project does not build:\n"
            + text
            + (text.matches("(?s).*resol(ve|ution).*io\\.effing:.*")
                ? "\nTo install Effing's libraries, run 'mvn install -Dquick' in its checkout."
                : ""));
  }
}
