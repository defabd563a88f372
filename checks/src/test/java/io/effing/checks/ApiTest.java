package io.effing.checks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * Holds the libraries and the command to what has been released. The lists are text, so that a
 * change to them shows in a review. The rule is strict: even a harmless change of a line fails.
 */
class ApiTest {
  /**
   * What no type that was released may gain, since it breaks implementers, switches or patterns.
   */
  private static final Pattern BREAKS_IF_ADDED =
      Pattern.compile(
          ".*: (public abstract |protected abstract |constant |components |required ).*");

  static List<String> libraries() {
    return Project.LIBRARIES;
  }

  static List<String> breaks(Collection<String> released, Collection<String> now) {
    Set<String> owners = released.stream().map(ApiTest::owner).collect(Collectors.toSet());
    return Stream.concat(
            released.stream().filter(line -> !now.contains(line)).map(line -> "gone: " + line),
            now.stream()
                .filter(
                    line ->
                        !released.contains(line)
                            && owners.contains(owner(line))
                            && BREAKS_IF_ADDED.matcher(line).matches())
                .map(line -> "added: " + line))
        .toList();
  }

  @Test
  void breaksAreToldFromGrowth() {
    List<String> released = List.of("A: public interface A", "A: public abstract void a()");

    assertThat(
            breaks(
                released,
                List.of(
                    released.get(0),
                    released.get(1),
                    "A: public default void b()",
                    "B: public abstract void c()")))
        .isEmpty();
    assertThat(
            breaks(
                released,
                List.of(
                    released.get(0),
                    "A: public abstract void a() throws IOException",
                    "A: constant C")))
        .containsExactly(
            "gone: A: public abstract void a()",
            "added: A: public abstract void a() throws IOException",
            "added: A: constant C");
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void aLibraryKeepsWhatItReleased(String library) throws Exception {
    Set<String> lines = new TreeSet<>();
    for (Path source : sources(library)) {
      String name =
          source.toString().replaceFirst(".*/java/(io/effing/.*)\\.java", "$1").replace('/', '.');
      if (!name.endsWith("package-info")) {
        describe(Class.forName(name, false, getClass().getClassLoader()), lines);
      }
    }
    if (library.equals("fxr")) {
      describe(Class.forName("io.effing.fxr.FxrActions"), lines); // It is generated.
    }
    hold(library, lines);
    assertThat(lines).as("internal types").noneMatch(line -> line.contains("internal."));
    assertThat(lines)
        .as("third-party types")
        .noneMatch(
            line ->
                line.matches(
                    "(?!FnServlet|FfsServlet|FfsMetrics|S3Store|SkiaPainter|Spark).*\\b(com\\.(?!sun\\.net)|software\\.|io\\.micrometer\\.|org\\.|okhttp3\\.|io\\.github\\.|jakarta\\.).*"));
  }

  @Test
  void theCommandKeepsItsFlags() throws Exception {

    Set<String> lines = new TreeSet<>();
    describe(Project.command(), lines);
    hold("cli", lines);
  }

  /**
   * The build's doclint leaves out what is missing, since it would want a tag for each parameter.
   */
  @ParameterizedTest
  @MethodSource("libraries")
  void everyPublicMemberHasJavadoc(String library) throws IOException {
    JavaCompiler compiler = javax.tools.ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      List<String> options =
          List.of(
              "-proc:none",
              "-Xdoclint:missing/protected",
              "-Xmaxwarns",
              "9999",
              "-d",
              Files.createDirectories(Path.of("linted")).toString());
      assertThat(
              compiler
                  .getTask(
                      null,
                      files,
                      found,
                      options,
                      null,
                      files.getJavaFileObjectsFromPaths(sources(library)))
                  .call())
          .as("%s", found.getDiagnostics())
          .isTrue();
    }

    assertThat(found.getDiagnostics())
        .filteredOn(
            each ->
                each.getMessage(Locale.ROOT).equals("no comment")
                    && !lineOf(each).strip().matches("(private|final) .*"))
        .map(each -> Path.of(each.getSource().getName()).getFileName() + ":" + each.getLineNumber())
        .isEmpty();
  }

  /** Doclint also asks about the hidden fields of serializable classes. */
  private static String lineOf(javax.tools.Diagnostic<? extends JavaFileObject> finding) {
    try {
      return Files.readAllLines(Path.of(finding.getSource().toUri()))
          .get((int) finding.getLineNumber() - 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void hold(String name, Set<String> now) throws IOException {
    Path file = Project.ROOT.resolve("checks/api/" + name + ".txt");
    assertThat(breaks(Files.readAllLines(file), now)).isEmpty();
    if (Boolean.getBoolean("api.record")) {
      Files.write(file, now);
    }
    assertThat(file).isNotEmptyFile();
  }

  private static List<Path> sources(String library) throws IOException {
    try (Stream<Path> files = Files.walk(Project.sources(library))) {
      return files
          .filter(
              file ->
                  file.toString().endsWith(".java")
                      && !Project.ROOT.relativize(file).toString().contains("/internal/"))
          .sorted()
          .toList();
    }
  }

  private static void describe(Class<?> type, Set<String> lines) {
    if (!Modifier.isPublic(type.getModifiers()) && !Modifier.isProtected(type.getModifiers())) {
      return;
    }
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    URL file = type.getResource("/" + type.getName().replace('.', '/') + ".class");
    assertThat(
            ToolProvider.findFirst("javap")
                .orElseThrow()
                // Without a class path of its own, it would open every jar for each class.
                .run(out, out, "-cp", "none", "-protected", "-constants", file.toString()))
        .isZero();
    String own = type.getPackageName() + ".";
    String owner = type.getName().replace(own, "") + ": ";
    text.toString()
        .lines()
        .map(
            line ->
                line.strip()
                    .replaceFirst("( \\{|;)$", "")
                    .replace(own, "")
                    .replaceAll("java\\.lang\\.(?=[A-Z])|synchronized ", ""))
        .filter(line -> line.matches("(public|protected) .*"))
        .forEach(line -> lines.add(owner + line));
    Stream.ofNullable(type.getEnumConstants())
        .flatMap(Stream::of)
        .forEach(each -> lines.add(owner + "constant " + ((Enum<?>) each).name()));
    if (type.isRecord()) {
      lines.add(
          owner
              + "components "
              + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
    }
    Stream.of(type.getDeclaredClasses()).forEach(inner -> describe(inner, lines));
  }

  private static void describe(CommandLine command, Set<String> lines) {
    String owner = command.getCommandSpec().qualifiedName() + ": ";
    for (var option : command.getCommandSpec().options()) {
      Stream.of(option.names())
          .forEach(
              name ->
                  lines.add(
                      owner
                          + (option.required() ? "required " : "")
                          + name
                          + (option.arity().max() > 0 ? " VALUE" : "")));
    }
    command
        .getCommandSpec()
        .positionalParameters()
        .forEach(
            each ->
                lines.add(
                    owner + (each.required() ? "required " : "") + "argument " + each.index()));
    command.getSubcommands().values().forEach(inner -> describe(inner, lines));
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(": "));
  }
}
