package io.effing.checks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the code to the picture in docs/architecture.md. */
class ArchitectureTest {
  private static final int MOST_FILES = 30;
  private static final Set<String> WORDS =
      Set.of(
          "Default",
          "Description",
          "Min",
          "Max",
          "MediaSource",
          "SkiaPainter",
          "ShaderException",
          "SourceLocation",
          "IncludeResolver",
          "Token");

  /** The internal packages of each module, lowest first. Its public package is on top. */
  private static final Map<String, List<String>> ROOMS =
      Map.ofEntries(
          Map.entry("effie", List.of("json")),
          Map.entry("fn", List.of("props", "hosting")),
          Map.entry(
              "media",
              List.of(
                  "work",
                  "fetch",
                  "cache",
                  "ffmpeg",
                  "probe",
                  "filter",
                  "photo",
                  "decode",
                  "sound",
                  "captions",
                  "load")),
          Map.entry("ffs", List.of("plan", "draw", "encode", "sound", "join", "render")),
          Map.entry(
              "canvas",
              List.of(
                  "natives", "asset", "style", "font", "text", "layout", "image", "lottie",
                  "markup", "svg", "shape", "paint")),
          Map.entry("server", List.of("protocol", "storage", "source", "job", "http")),
          Map.entry("cli", List.of("console", "project", "serve", "manual", "preview")),
          Map.entry("glsl", List.of("lex", "macro", "syntax", "minify")),
          Map.entry(
              "shader", List.of("wire", "driver", "process", "code", "uniform", "program", "lab")),
          Map.entry(
              "effects",
              List.of(
                  "raster",
                  "curve",
                  "json",
                  "stage",
                  "asset",
                  "particle",
                  "look",
                  "content",
                  "read")),
          Map.entry("spine", List.of("image", "rig", "timeline", "pose", "draw", "read")),
          Map.entry("fxr", List.of("table", "binary")));

  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages(
              Stream.concat(Project.LIBRARIES.stream(), Stream.of("cli"))
                  .map(name -> "io.effing." + name)
                  .toList());

  private static final String[] HEART = {
    "io.effing.serde..",
    "io.effing.tween..",
    "io.effing.annie..",
    "io.effing.effie..",
    "io.effing.fn.."
  };

  static Set<String> modules() {
    Set<String> modules = new TreeSet<>(ROOMS.keySet());
    modules.removeIf(name -> !Project.WITH_EXTRAS && Project.EXTRAS.contains(name));
    return modules;
  }

  private static String room(String module, String name) {
    return "io.effing." + module + ".internal." + name;
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aRoomUsesOnlyThoseBelowIt(String module) {
    List<String> rooms = ROOMS.get(module).stream().map(name -> room(module, name)).toList();
    // Public enums and WORDS are what every room may use: they use nothing themselves.
    DescribedPredicate<JavaClass> top =
        resideInAPackage("io.effing." + module)
            .and(
                DescribedPredicate.describe(
                    "are more than a word",
                    type ->
                        !type.getBaseComponentType().isEnum()
                            && !WORDS.contains(type.getSimpleName())));

    for (int i = 0; i < rooms.size(); i++) {
      String[] above = rooms.subList(i + 1, rooms.size()).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(rooms.get(i))
          .should()
          .dependOnClassesThat(resideInAnyPackage(above).or(top))
          .check(CODE);
    }
  }

  @Test
  void everyRoomIsInTheOrderAndInThePictureAndSaysWhatItIsFor() throws IOException {
    String picture = Files.readString(Project.ROOT.resolve("docs/architecture.md"));
    List<String> listed = new ArrayList<>();
    modules()
        .forEach(
            module -> {
              List<String> names = ROOMS.get(module);
              assertThat(picture)
                  .containsPattern(module + " +" + String.join(" < ", names) + "\\b");
              for (String name : names) {
                listed.add(room(module, name));
                assertThat(
                        Project.sources(module)
                            .resolve(room(module, name).replace('.', '/') + "/package-info.java"))
                    .content()
                    .startsWith("/**")
                    .contains("@NullMarked");
              }
            });

    assertThat(
            CODE.stream()
                .map(JavaClass::getPackageName)
                .filter(
                    name -> name.contains(".internal") && !name.matches(".*\\.(command|service)"))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  /** Most types in the heart's public packages are released, and so cannot move. */
  @Test
  void noPackageIsCrowded() {
    assertThat(
            CODE.stream()
                .filter(JavaClass::isTopLevelClass)
                .filter(resideInAnyPackage(HEART).negate())
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ffs", "canvas", "server", "cli"})
  void onlyTheHeartAndMediaLendTheirRooms(String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.effing." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(room(module, "."))
        .check(CODE);
  }

  @Test
  void planningRunsNothingAndTouchesNoFile() {
    noClasses()
        .that()
        .resideInAPackage(room("ffs", "plan"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Files|Ffmpeg|FfmpegProcess|WorkFolder|Workspace|Fetcher|Cache)")
        .check(CODE);
  }

  @Test
  void thereIsOneHttpClient() {
    noClasses()
        .that()
        .resideOutsideOfPackage(room("media", "fetch"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "okhttp3\\..*|java\\.net\\.http\\.HttpRe.*|java\\.net\\.HttpURLConnection")
        .check(CODE);
  }

  /** A working folder renames its lock, which has no content. */
  @Test
  void aboveTheHeartThereIsOneWriterOfWholeFilesAndOneDecoderOfDataUrls() {
    var above = noClasses().that().resideOutsideOfPackages(HEART).and();

    above
        .haveNameNotMatching(".*\\.(AtomicFile|WorkFolder)")
        .should()
        .callMethod(Files.class, "move", Path.class, Path.class, CopyOption[].class)
        .check(CODE);
    above
        .haveNameNotMatching(".*\\.LocalUrls")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Base64.Decoder.class)
        .check(CODE);
  }

  @Test
  void theBomHasEveryModule() throws IOException {
    String bom = Files.readString(Project.ROOT.resolve("effing-bom/pom.xml"));

    assertThat(Project.ROOT.toFile().list((folder, name) -> name.startsWith("effing-")))
        .hasSizeGreaterThan(10)
        .allSatisfy(name -> assertThat(bom).contains("<artifactId>" + name + "<"));
  }
}
