package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.cli.SmallProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MavenProjectTest {
  @TempDir Path parent;
  private SmallProject files;

  @BeforeEach
  void start() throws IOException {
    files = new SmallProject(parent);
    files.function("Card", "\"red\"");
  }

  /**
   * As a command would, that has no memory of those before it. Returns nothing if there is no such
   * file.
   */
  private Optional<String> onClassPath(String name) throws Exception {
    try (MavenProject project = new MavenProject(files.folder, note -> {})) {
      Path file =
          project.classpath().stream()
              .map(place -> place.resolve(name))
              .filter(Files::exists)
              .findFirst()
              .orElse(null);
      return file == null ? Optional.empty() : Optional.of(Files.readString(file, ISO_8859_1));
    }
  }

  @Test
  void mavenRunsOnlyWhenThePomHasChanged() throws Exception {
    Path resource = files.write("src/main/resources/brand/old.svg", "<svg/>");
    Path source = files.function("Old", "\"red\"");
    assertThat(onClassPath("brand/old.svg")).isPresent();

    Files.delete(resource);
    Files.delete(source);
    files.function("Added", "\"rgb(1 2 3)\"");

    assertThat(onClassPath("brand/old.svg")).isEmpty();
    assertThat(onClassPath("videos/Old.class")).isEmpty();
    assertThat(onClassPath("META-INF/services/io.effing.fn.found"))
        .hasValue("videos.Added\nvideos.Card\n");
    assertThat(onClassPath("videos/Card.class").orElseThrow()).doesNotContain("MethodParameters");
    assertThat(files.mavenRuns()).isOne();

    files.edit(
        "pom.xml",
        "<properties>",
        "<properties><maven.compiler.parameters>true</maven.compiler.parameters>");

    assertThat(onClassPath("videos/Card.class").orElseThrow()).contains("MethodParameters");
    assertThat(files.mavenRuns()).isEqualTo(2);
  }

  @Test
  void resourcesThatMavenFiltersAreLeftToItButJavaIsNot() throws Exception {
    files.edit(
        "pom.xml",
        "<build>",
        "<build><resources><resource><directory>src/main/resources</directory><filtering>true</filtering></resource></resources>");
    files.write("src/main/resources/name.txt", "${project.artifactId}");
    assertThat(onClassPath("name.txt")).hasValue("videos");

    files.function("Card", "\"teal\"");
    assertThat(onClassPath("videos/Card.class").orElseThrow()).contains("teal");
    assertThat(files.mavenRuns()).isOne();

    files.write("src/main/resources/name.txt", "v${project.version}");
    assertThat(onClassPath("name.txt")).hasValue("v1");

    files.function("Added", "\"red\"");
    onClassPath("name.txt");
    assertThat(files.mavenRuns()).as("a processor's files may have to change").isEqualTo(3);
  }

  @Test
  void anotherLanguageLeavesAllOfItToMaven() throws Exception {
    files.write("src/main/kotlin/More.kt", "");
    assertThat(onClassPath("videos/Card.class")).isPresent();

    files.function("Card", "colour");

    assertThatThrownBy(() -> onClassPath(""))
        .hasMessageContaining("Card.java:[7,")
        .hasMessageNotContaining("DEBUG");
    assertThat(files.mavenRuns()).isEqualTo(2);
  }

  @Test
  void sourcesThatThePomLeavesOutAreLeftOut() throws Exception {
    files.edit(
        "pom.xml",
        "<configuration>",
        "<configuration><excludes><exclude>**/drafts/**</exclude></excludes>");
    files.write("src/main/java/drafts/Half.java", "class Half {");

    assertThat(onClassPath("videos/Card.class")).isPresent();
  }

  @Test
  void aDependencyThatIsInstalledAgainIsResolvedAgain() throws Exception {
    onClassPath("videos/Card.class");
    assertThat(files.folder.resolve("all.jar").toFile().setLastModified(1_000_000)).isTrue();
    onClassPath("videos/Card.class");

    assertThat(files.mavenRuns()).isEqualTo(2);
  }

  @Test
  void aFaultInThePomIsToldInAFewLines() throws IOException {
    files.edit("pom.xml", "</project>", "");
    Path earlier = files.write("target/classes/Earlier.class", "");

    assertThatThrownBy(() -> onClassPath(""))
        .hasMessageContaining("Non-")
        .satisfies(failure -> assertThat(failure.getMessage().lines()).hasSizeLessThan(12));
    assertThat(earlier).exists();
  }
}
