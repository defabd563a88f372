package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.media.internal.work.WorkFolder;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A user's project. Its own Maven runs when its POM has changed, and shows how to compile it; its
 * Java is then compiled here. Not safe to share between threads.
 */
public final class MavenProject implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  public final Path folder;
  private final Consumer<String> notes;
  private @Nullable BuildPlan plan;
  private @Nullable SourceCompiler compiler;
  private String compilerStamp = "";

  /** The listener hears when Maven starts, which takes a while. */
  public MavenProject(Path folder, Consumer<String> notes) throws IOException {
    if (!Files.isRegularFile(folder.resolve("pom.xml"))) {
      throw new IOException("--project " + folder + " has no pom.xml");
    }
    this.folder = folder.toRealPath();
    this.notes = notes;
  }

  /**
   * Returns the folder of the nearest POM, if that is of a project that uses Effing and is no part
   * of it.
   */
  public static Optional<Path> around(Path place) throws IOException {
    for (Path folder = place.toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve("pom.xml"))) {
        String pom = Files.readString(folder.resolve("pom.xml"), ISO_8859_1);
        return Optional.of(folder)
            .filter(
                own ->
                    pom.contains("io.effing")
                        && !pom.contains("effing-parent")
                        && Files.isDirectory(own.resolve("src/main")));
      }
    }
    return Optional.empty();
  }

  /** Changes whenever a source is saved, added or removed. */
  public String stamp() {
    Stream<Path> elsewhere =
        Stream.ofNullable(plan)
            .flatMap(own -> own.sourceRoots().stream())
            .map(Path::of)
            .filter(
                root ->
                    !root.startsWith(folder.resolve("src/main"))
                        && !root.startsWith(folder.resolve("target")));
    return stamp(Scope.ALL)
        + SourceFiles.stamp(elsewhere.map(Path::toFile).flatMap(SourceFiles::below));
  }

  /**
   * Returns its class path, and builds it unless nothing has changed since any command last did.
   */
  public List<Path> classpath() throws IOException, InterruptedException {
    Path own = Files.createDirectories(folder.resolve("target/effing"));
    Path classes = own.resolve("classes");
    Path built = own.resolve("classes.stamp");
    try (FileChannel lock =
        FileChannel.open(
            own.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      BuildPlan now = plan();
      String stamp = now.stamp() + stamp();
      if (Files.notExists(built) || !Files.readString(built).equals(stamp)) {
        Files.deleteIfExists(built);
        WorkFolder.delete(classes);
        buildInto(classes);
        Files.writeString(built, stamp);
      }
      return classpath(now, classes);
    }
  }

  /** Builds it into a new folder, and returns its class path. */
  public List<Path> buildInto(Path classes) throws IOException, InterruptedException {
    BuildPlan now = plan();
    Files.createDirectories(classes);
    if (!now.isPlain() || !compilesHere(now)) {
      copyMavensOutput(classes, !compilesHere(now));
    }
    if (compilesHere(now)) {
      List<Path> sources =
          now.sourceRoots().stream()
              .map(File::new)
              .flatMap(SourceFiles::below)
              .filter(SourceFiles::isJava)
              .map(File::toPath)
              .toList();
      compiler(now).compile(sources, classes);
    }
    return classpath(now, classes);
  }

  @Override
  public void close() throws IOException {
    if (compiler != null) {
      compiler.close();
      compiler = null;
    }
  }

  private List<Path> classpath(BuildPlan plan, Path classes) {
    Path resources = folder.resolve("src/main/resources");
    return Stream.of(
            Stream.of(classes),
            Stream.of(resources).filter(own -> plan.isPlain() && Files.isDirectory(own)),
            plan.dependencies().stream().map(Path::of))
        .flatMap(places -> places)
        .toList();
  }

  /** Returns the last one that any command made, if that still holds. */
  private BuildPlan plan() throws IOException, InterruptedException {
    Path file = folder.resolve("target/effing/plan.json");
    BuildPlan known = plan == null ? stored(file) : plan;
    if (known != null && holds(known)) {
      plan = known;
      return known;
    }
    plan = null;
    Files.deleteIfExists(file);
    notes.accept("Asking Maven how to build " + folder.getFileName() + "...");
    // From before Maven runs, so that what is saved meanwhile is noticed.
    Map<Scope, String> stamps =
        Stream.of(Scope.values()).collect(Collectors.toMap(scope -> scope, this::stamp));
    MavenRun maven = new MavenRun(folder);
    BuildPlan fresh = BuildPlan.of(maven, folder);
    if (!compilesHere(fresh)) {
      maven.check();
    }
    plan = fresh.withStamp(requireNonNull(stamps.get(scope(fresh))) + fresh.stampOfDependencies());
    Files.createDirectories(folder.resolve("target/effing"));
    JSON.writeValue(file.toFile(), plan);
    return plan;
  }

  private static @Nullable BuildPlan stored(Path file) {
    try {
      return JSON.readValue(file.toFile(), BuildPlan.class);
    } catch (IOException e) {
      return null; // Maven will make another
    }
  }

  private boolean holds(BuildPlan plan) {
    return plan.stamp().equals(stamp(scope(plan)) + plan.stampOfDependencies())
        && (scope(plan) == Scope.POM || Files.exists(folder.resolve("target/classes")));
  }

  /** What Maven must run again for. */
  private enum Scope {
    POM,
    /** All but an edit of a Java file. */
    ALL_BUT_EDITS,
    ALL
  }

  private Scope scope(BuildPlan plan) {
    return !compilesHere(plan) ? Scope.ALL : plan.isPlain() ? Scope.POM : Scope.ALL_BUT_EDITS;
  }

  private String stamp(Scope scope) {
    Stream<File> poms =
        Stream.of("../pom.xml", "pom.xml", ".mvn/maven.config")
            .map(name -> folder.resolve(name).toFile());
    return switch (scope) {
      case POM -> SourceFiles.stamp(poms);
      // What a processor wrote among Maven's resources may name a class that has gone.
      case ALL_BUT_EDITS ->
          SourceFiles.stamp(
                  Stream.concat(poms, sources().filter(file -> !SourceFiles.isJava(file))))
              + sources().toList().hashCode();
      case ALL -> SourceFiles.stamp(Stream.concat(poms, sources()));
    };
  }

  private Stream<File> sources() {
    return SourceFiles.below(folder.resolve("src/main").toFile());
  }

  private boolean compilesHere(BuildPlan plan) {
    return !plan.sourceRoots().isEmpty()
        && SourceCompiler.isAvailable()
        && sources().noneMatch(file -> file.getName().matches(".*\\.(kt|scala|groovy)"));
  }

  private SourceCompiler compiler(BuildPlan plan) throws IOException {
    String stamp = plan.options() + plan.stampOfDependencies();
    if (compiler == null || !stamp.equals(compilerStamp)) {
      close();
      compiler = new SourceCompiler(plan.options(), folder);
      compilerStamp = stamp;
    }
    return compiler;
  }

  private void copyMavensOutput(Path into, boolean withClasses) throws IOException {
    Path from = Files.createDirectories(folder.resolve("target/classes"));
    try (Stream<Path> all = Files.walk(from)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        if (withClasses || !file.toString().endsWith(".class")) {
          Path copy = into.resolve(from.relativize(file));
          Files.createDirectories(copy.getParent());
          Files.copy(file, copy);
        }
      }
    }
  }
}
