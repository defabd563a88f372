package io.effing.examples.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.media.Media;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Applications as processes of their own: in a fat jar, and when they are told to stop. */
class PackagedTest {
  private static final String JAVA = ProcessHandle.current().info().command().orElseThrow();
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String BATCH =
      """
      import io.effing.batch.*;
      import io.effing.fn.*;

      public class App implements ImageFn<App.Props> {
        public record Props() {}
        public String id() { return "app"; }
        public Props previewProps() { return new Props(); }
        public byte[] run(Props props, FnContext context) {
          return io.effing.annie.Pixels.argb(new int[] {COLOR}, 1, 1).toPng();
        }
        public static void main(String[] args) throws Exception {
          Batch.of(Template.builder(FnLoader.of(new App()), FnKind.IMAGE, "app").build())
              .run(Rows.ofProps(java.util.List.of(new Props())), java.nio.file.Path.of(args[0]));
        }
      }
      """;

  @TempDir Path folder;

  /** Libraries that the build has as folders are packed as jars first. */
  private Path fatJar(int color) throws IOException {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Path source =
        Files.writeString(
            folder.resolve("App.java"), BATCH.replace("COLOR", String.valueOf(color)));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-proc:none",
                    "-cp",
                    CLASS_PATH,
                    "-d",
                    classes.toString(),
                    source.toString()))
        .isZero();
    Path jar = pack(classes, "plain" + color);
    Repackager repackager = new Repackager(jar.toFile());
    repackager.setMainClass("App");
    Path fat = folder.resolve("my app.jar");
    repackager.repackage(
        fat.toFile(),
        libraries -> {
          for (String entry : CLASS_PATH.split(File.pathSeparator, -1)) {
            if (entry.matches(
                ".*(/effing-|jackson|commons|everit|json|joda|re2j|uri-templates|jspecify|okhttp|okio|kotlin).*")) {
              Path library = Path.of(entry);
              libraries.library(
                  new Library(
                      (Files.isDirectory(library)
                              ? pack(library, "library" + entry.hashCode())
                              : library)
                          .toFile(),
                      LibraryScope.COMPILE));
            }
          }
        });
    return fat;
  }

  private Path pack(Path classes, String name) {
    Path jar = folder.resolve(name + ".jar");
    assertThat(
            java.util.spi.ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."))
        .isZero();
    return jar;
  }

  private String runBatch(Path jar) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(JAVA, "-jar", jar.toString(), folder.resolve("out").toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return Files.readString(folder.resolve("out/report.jsonl"));
  }

  @Test
  void aBatchInAFatJarKeepsItsFilesOnlyWhileItsCodeIsTheSame() throws Exception {
    Path jar = fatJar(0xffff0000);
    assertThat(runBatch(jar)).contains("rendered");
    assertThat(runBatch(jar)).contains("kept");

    assertThat(runBatch(fatJar(0xff0000ff))).contains("rendered");
    assertThat(ImageIO.read(folder.resolve("out/00001.png").toFile()).getRGB(0, 0))
        .isEqualTo(0xff0000ff);
  }

  @Test
  void onSigtermARenderUnderWayIsFinished() throws Exception {
    Process application =
        new ProcessBuilder(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                CLASS_PATH,
                VideoApplication.class.getName(),
                "--server.port=0",
                "--server.address=127.0.0.1",
                "--SECRET_KEY=secret",
                "--effing.ffs.enabled=false",
                "--spring.lifecycle.timeout-per-shutdown-phase=3m")
            .redirectErrorStream(true)
            .start();
    try {
      String port =
          application
              .inputReader(UTF_8)
              .lines()
              .filter(line -> line.contains("started on port"))
              .findFirst()
              .orElseThrow()
              .replaceFirst(".*on port (\\d+).*", "$1");
      HttpRequest request =
          HttpRequest.newBuilder(
                  URI.create("http://127.0.0.1:" + port + "/video?" + "text=Hi&".repeat(10)))
              .build();
      InputStream video =
          HttpClient.newHttpClient()
              .send(request, HttpResponse.BodyHandlers.ofInputStream())
              .body();

      application.toHandle().destroy();
      Files.copy(video, folder.resolve("a.mp4"));

      assertThat(Media.probe(folder.resolve("a.mp4")).duration()).isGreaterThan(14);
    } finally {
      application.destroyForcibly();
    }
  }
}
