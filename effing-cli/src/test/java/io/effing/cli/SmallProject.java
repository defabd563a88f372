package io.effing.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Locale;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * A project for real Maven, which compiles against this JVM's classes, as those need not be
 * installed.
 */
public final class SmallProject {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>videos</groupId><artifactId>videos</artifactId><version>1</version>
        <properties>
          <maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        </properties>
        <dependencies><dependency>
          <groupId>io.effing</groupId><artifactId>all</artifactId><version>1</version>
          <scope>system</scope><systemPath>${project.basedir}/all.jar</systemPath>
        </dependency></dependencies>
        <build><plugins>
          <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
          <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version><configuration>
            <annotationProcessors>io.effing.processor.FnProcessor</annotationProcessors>
          </configuration></plugin>
        </plugins></build>
      </project>
      """;

  public final Path folder;

  public SmallProject(Path parent) throws IOException {
    folder = Files.createDirectories(parent.resolve("my -videos é"));
    write("pom.xml", POM);
    String wrapper =
        "#!/bin/sh\necho >>runs\nPATH='%s' exec '%s' '-Dmaven.repo.local=%s' \"$@\"\n"
            .formatted(
                System.getProperty("test.maven.path"),
                System.getProperty("test.maven"),
                System.getProperty("test.maven.repository"));
    assertThat(write("mvnw", wrapper).toFile().setExecutable(true)).isTrue();
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest
        .getMainAttributes()
        .putValue(
            "Class-Path",
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(path -> Path.of(path).toUri().toString())
                .collect(joining(" ")));
    new JarOutputStream(Files.newOutputStream(folder.resolve("all.jar")), manifest).close();
  }

  /** Each time is later than the one before, however quick. */
  public Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    long earlier = file.toFile().lastModified();
    Files.createDirectories(file.getParent());
    return Files.setLastModifiedTime(
        Files.writeString(file, text),
        FileTime.fromMillis(Math.max(earlier + 1, System.currentTimeMillis())));
  }

  public void edit(String name, String from, String to) throws IOException {
    write(name, Files.readString(folder.resolve(name)).replace(from, to));
  }

  /**
   * Writes an image function whose id is its name in lower case. Its colour is a Java expression,
   * on line 7.
   */
  public Path function(String name, String color) throws IOException {
    return write(
        "src/main/java/videos/" + name + ".java",
        """
        package videos;
        import io.effing.canvas.*;
        import io.effing.fn.*;
        class %s implements ImageFn<%1$s.Props> {
          enum Mood { CALM }  record Part(int size) {}  record Props(Mood mood, java.util.Set<Part> parts) {}
          public byte[] run(Props props, FnContext context) throws Exception {
            return Canvas.of(context.bounds().width(), context.bounds().height()).toPng(Element.box().background(%s));
          }
          public String id() { return "%s"; }
          public Props previewProps() { return new Props(Mood.CALM, java.util.Set.of(new Part(1))); }
        }
        """
            .formatted(name, color, name.toLowerCase(Locale.ROOT)));
  }

  public long mavenRuns() {
    return folder.resolve("runs").toFile().length();
  }
}
