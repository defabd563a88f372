package io.effing.cli.internal.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.cli.SmallProject;
import io.effing.cli.internal.project.MavenProject;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.fn.FnLoader;
import io.effing.serde.Serde;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saves the files of a real project, and asks as a script would. */
class ReloaderTest {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final List<WeakReference<ClassLoader>> loads = new CopyOnWriteArrayList<>();
  private SmallProject files;
  private MavenProject project;
  private PreviewServer server;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    files = new SmallProject(folder);
    files.function("Card", "\"red\"");
    project = new MavenProject(files.folder, note -> {});
    server =
        new PreviewServer(
            Exchanges.listen("127.0.0.1", 0),
            "127.0.0.1",
            new PreviewSettings(
                Serde.of("secret"), Renderer::builder, RenderOptions.defaults(), note -> {}));
    new Reloader(
        project,
        classpath -> {
          FnLoader loader = UserFunctions.load(classpath);
          loads.add(new WeakReference<>(Thread.currentThread().getContextClassLoader()));
          return loader;
        },
        server,
        note -> {});
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
    project.close();
  }

  private HttpResponse<byte[]> get(String path) throws Exception {
    return client.send(
        HttpRequest.newBuilder(URI.create(server.baseUrl + path)).build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  private int colourOf(String id) throws Exception {
    HttpResponse<byte[]> response = get("/preview/image/" + id + ".bytes?w=4&h=4");
    assertThat(response.statusCode()).as(() -> new String(response.body(), UTF_8)).isEqualTo(200);
    return ImageIO.read(new ByteArrayInputStream(response.body())).getRGB(0, 0) & 0xffffff;
  }

  @Test
  void anErrorShowsWithItsLineWhileTheLastGoodPictureStays() throws Exception {
    assertThat(colourOf("card")).isEqualTo(0xff0000);

    files.function("Card", "colour");

    assertThat(colourOf("card")).isEqualTo(0xff0000);
    assertThat(
            get("/preview/image/card.bytes")
                .headers()
                .firstValue("Effing-Build-Error")
                .orElseThrow())
        .startsWith("src/main/java/videos/Card.java:7: error: cannot find symbol")
        .contains("variable colour");
    assertThat(get("/api/state").body()).asString(UTF_8).contains("Card.java:7", "^");

    files.function("Card", "\"blue\"");
    files.function("Added", "\"lime\"");

    assertThat(List.of(colourOf("card"), colourOf("added"))).containsExactly(0x0000ff, 0x00ff00);
    assertThat(get("/preview/image/card.bytes").headers().map())
        .doesNotContainKey("effing-build-error");
    assertThat(files.mavenRuns()).isOne();
  }

  @Test
  void aHundredReloadsLeaveNoClassesBehind() throws Exception {
    for (int i = 0; i < 100; i++) {
      files.function("Card", "\"rgb(0 0 " + i + ")\"");
      assertThat(colourOf("card")).isEqualTo(i);
    }

    System.gc();

    assertThat(loads).hasSize(100).filteredOn(load -> load.get() != null).hasSizeBetween(1, 3);
  }
}
