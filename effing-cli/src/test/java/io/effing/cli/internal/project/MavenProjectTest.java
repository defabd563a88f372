package io.effing.cli.internal.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.cli.internal.console.Resources;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With real Maven, on the starter's POM less its dependencies, which need not be installed. */
class MavenProjectTest {
  @TempDir Path folder;

  @Test
  void aDeletedResourceLeavesTheClassPath() throws Exception {
    Files.writeString(
        folder.resolve("pom.xml"),
        new String(Resources.read("starter/pom.xml"), UTF_8)
            .replace("@name@", "videos")
            .replaceAll("(?s)<dependencyManagement>.*</dependencies>", ""));
    Path wrapper =
        Files.writeString(
            folder.resolve("mvnw"),
            "#!/bin/sh\nPATH='%s' exec '%s' '-Dmaven.repo.local=%s' \"$@\"\n"
                .formatted(
                    System.getProperty("test.maven.path"),
                    System.getProperty("test.maven"),
                    System.getProperty("test.maven.repository")));
    assertThat(wrapper.toFile().setExecutable(true)).isTrue();
    Path brand = Files.createDirectories(folder.resolve("src/main/resources/brand"));
    Files.writeString(brand.resolve("kept.svg"), "<svg/>");
    Files.writeString(brand.resolve("old.svg"), "<svg/>");
    MavenProject project = new MavenProject(folder);
    assertThat(project.classpath().get(0).resolve("brand/old.svg")).exists();

    Files.delete(brand.resolve("old.svg"));

    assertThat(project.classpath().get(0).resolve("brand").toFile().list())
        .containsExactly("kept.svg");
  }
}
