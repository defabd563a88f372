package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** A user's project, which its own Maven compiles. */
public final class MavenProject {
  private static final Pattern NOISE =
      Pattern.compile(
          "COMPILATION ERROR.*|-> \\[Help.*|To see the full.*|Re-run Maven.*|For more information.*|\\[Help \\d].*|");

  private final Path folder;

  public MavenProject(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve("pom.xml"))) {
      throw new IOException("--project " + folder + " has no pom.xml");
    }
    this.folder = folder.toRealPath();
  }

  /** Changes whenever a source is saved, added or removed. */
  public String stamp() {
    CRC32 checksum = new CRC32();
    for (String source : List.of("../pom.xml", "pom.xml", "src/main")) {
      addStamps(folder.resolve(source).toFile(), checksum);
    }
    return Long.toHexString(checksum.getValue());
  }

  /** Compiles it, unless nothing has changed since this last did. */
  public List<Path> classpath() throws IOException, InterruptedException {
    Path dependencies = folder.resolve("target/effing/classpath");
    Path built = folder.resolve("target/effing/built");
    String stamp = stamp();
    if (!Files.exists(built)
        || !Files.readString(built).equals(stamp)
        || !read(dependencies).stream().allMatch(Files::exists)) {
      Files.deleteIfExists(built);
      removeResources(
          folder.resolve("target/classes").toFile(), folder.resolve("target/effing/resources"));
      compile(dependencies);
      Files.writeString(built, stamp);
    }
    return read(dependencies);
  }

  private List<Path> read(Path dependencies) throws IOException {
    return Stream.concat(
            Stream.of(folder.resolve("target/classes")),
            Stream.of(Files.readString(dependencies).strip().split(File.pathSeparator, -1))
                .filter(entry -> !entry.isEmpty())
                .map(Path::of))
        .toList();
  }

  private void compile(Path dependencies) throws IOException, InterruptedException {
    System.err.println("Compiling " + folder.getFileName() + "...");
    String ending = File.separatorChar == '\\' ? ".cmd" : "";
    Path wrapper = folder.resolve("mvnw" + ending);
    Path log = Files.createDirectories(folder.resolve("target/effing")).resolve("build.log");
    ProcessBuilder command =
        new ProcessBuilder(
            Files.isExecutable(wrapper) ? wrapper.toString() : "mvn" + ending,
            "-B",
            "-q",
            "compile",
            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath",
            "-DincludeScope=runtime",
            "-Dmdep.outputEncoding=UTF-8",
            "-DoutputEncoding=UTF-8",
            "-Dmdep.outputFile=" + dependencies);
    // Maven runs for a few seconds, in which the optimising compiler only gets in its way.
    command
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1", (own, ours) -> ours + " " + own);
    Process maven;
    try {
      maven =
          command
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new IOException("--project needs Maven, and mvn is not on the PATH", e);
    }
    try {
      maven.getOutputStream().close();
      if (maven.waitFor() != 0) {
        throw new IOException(
            "the project does not build:\n" + errors(new String(Files.readAllBytes(log), UTF_8)));
      }
    } finally {
      maven.destroy();
    }
  }

  /** Maven would leave the copy of a resource that has been deleted since it last ran. */
  private void removeResources(File classes, Path list) throws IOException {
    Path resources = folder.resolve("src/main/resources");
    List<String> now = List.of();
    if (Files.isDirectory(resources)) {
      try (Stream<Path> files = Files.walk(resources)) {
        now =
            files
                .filter(Files::isRegularFile)
                .map(file -> resources.relativize(file).toString())
                .toList();
      }
    }
    for (String name : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      if (Files.notExists(resources.resolve(name))) {
        new File(classes, name).delete();
      }
    }
    Files.createDirectories(folder.resolve("target/effing"));
    Files.write(list, now);
  }

  /** Maven says each compiler error twice, between lines of advice. */
  private String errors(String log) {
    List<String> lines =
        log.replaceAll("\u001b\\[[\\d;]*m", "")
            .replace(folder + File.separator, "")
            .lines()
            .map(line -> line.replaceFirst("^\\[ERROR] ?", "").stripTrailing())
            .filter(line -> !NOISE.matcher(line).matches())
            .toList();
    List<String> compiler =
        lines.stream().takeWhile(line -> !line.startsWith("Failed to execute goal")).toList();
    String text = (compiler.isEmpty() ? lines : compiler).stream().limit(40).collect(joining("\n"));
    return text.matches("(?s).*resolve.*io\\.effing:.*")
        ? text + "\nTo install Effing's libraries, run 'mvn install -Dquick' in its checkout."
        : text;
  }

  /** Unlike a walk, this does not mind a file that an editor removes meanwhile. */
  private static void addStamps(File file, CRC32 checksum) {
    File[] inside = file.listFiles();
    if (inside == null) {
      checksum.update((file + " " + file.lastModified() + " " + file.length()).getBytes(UTF_8));
    } else {
      Stream.of(inside)
          .filter(each -> !each.getName().matches("[.#].*|.*~"))
          .sorted()
          .forEach(each -> addStamps(each, checksum));
    }
  }
}
