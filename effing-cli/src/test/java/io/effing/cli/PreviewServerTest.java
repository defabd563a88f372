package io.effing.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.annie.Pixels;
import io.effing.cli.internal.preview.PreviewServer;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.examples.PhotoZoom;
import io.effing.examples.Slideshow;
import io.effing.examples.TextTypewriter;
import io.effing.examples.TitleCard;
import io.effing.examples.recipes.SpokenWords;
import io.effing.examples.recipes.Talk;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.fn.FnLoader;
import io.effing.serde.Serde;
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The preview's routes. Its pages are tested in a browser, by .ci/outside. */
class PreviewServerTest {
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private PreviewServer server;

  @BeforeEach
  void start() throws IOException {

    server =
        new PreviewServer(
            Exchanges.listen("127.0.0.1", 0),
            Serde.of("secret"),
            Renderer::builder,
            RenderOptions.defaults());
    server.show(
        FnLoader.of(
            new Gate(),
            new Slideshow(),
            new PhotoZoom(),
            new TextTypewriter(),
            new TitleCard(),
            new Talk(),
            new SpokenWords()));
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(server.baseUrl).resolve(path));
  }

  private byte[] post(String route, Object body) throws Exception {
    var json = HttpRequest.BodyPublishers.ofByteArray(Exchanges.JSON.writeValueAsBytes(body));
    return client
        .send(request("/api/" + route).POST(json).build(), BodyHandlers.ofByteArray())
        .body();
  }

  private JsonNode sign(String kind, String id, Map<String, ?> props) throws Exception {
    return Exchanges.JSON.readTree(
        post("url", Map.of("kind", kind, "id", id, "props", props, "width", 64, "height", 48)));
  }

  @ParameterizedTest
  @CsvSource({
    "/api/state,localhost:1,,200",
    "/,127.0.0.1,Origin: http://127.0.0.1,200",
    "/,localhost,Sec-Fetch-Site: cross-site,200",
    "/,evil.example,,403",
    "/,localhost.evil.example,,403",
    "/api/state,localhost:1,Origin: http://localhost:2,403",
    "/api/state,localhost,Origin: null,403",
    "/api/thumbnail,localhost,Sec-Fetch-Site: cross-site,403",
    "/../version.txt,localhost,,404"
  })
  void answersOnlyItsOwnPages(String path, String host, String header, int status)
      throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(server.baseUrl).getPort())) {
      String more = header == null ? "" : header + "\r\n";
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\n" + more + "\r\n")
                  .getBytes(US_ASCII));

      assertThat(socket.getInputStream().readNBytes(12)).asString(US_ASCII).endsWith(" " + status);
    }
  }

  @Test
  void badPropsAndFailuresAreExplained() throws Exception {
    JsonNode failing = sign("annie", "gate", Map.of("mode", "fail"));

    assertThat(sign("annie", "gate", Map.of()).path("issues"))
        .hasToString("[\"/mode: is required\"]");
    assertThatThrownBy(
            () ->
                client.send(
                    request(failing.get("url").asText()).build(), BodyHandlers.discarding()))
        .isInstanceOf(IOException.class);
    assertThat(post("failure", failing)).asString(UTF_8).contains("<b>no</b> second frame");
  }

  @Test
  void whatAFunctionWarnsOfIsKeptForItsUrl() throws Exception {
    JsonNode boxed = sign("image", "title-card", Map.of("text", "天"));

    client.send(request(boxed.get("url").asText()).build(), BodyHandlers.discarding());

    assertThat(post("warnings", boxed)).asString(UTF_8).contains("no font has 天");
    assertThat(post("warnings", sign("image", "title-card", Map.of())))
        .asString(UTF_8)
        .isEqualTo("[]");
  }

  @Test
  void aTimelineHasTheOverlaysAndAllThatIsHeard() throws Exception {
    JsonNode timeline = Exchanges.JSON.readTree(post("timeline", sign("effie", "talk", Map.of())));

    assertThat(timeline.get("overlays").findValuesAsText("type"))
        .containsExactly("video", "animation", "image");
    assertThat(timeline.at("/overlays/1/label").asText()).isEqualTo("spoken-words");
    assertThat(timeline.get("sounds").findValuesAsText("label"))
        .containsExactly("data:, loops, ducks", "data:", "data:");
    assertThat(timeline.get("sounds").findValuesAsText("end")).containsOnly("6.0");
  }

  @Test
  void anEffieHasATimelineFramesAndAVideo() throws Exception {
    JsonNode signed =
        sign(
            "effie",
            "slideshow",
            Map.of("slides", List.of(Map.of("duration", 1), Map.of("duration", 2))));

    JsonNode second = Exchanges.JSON.readTree(post("timeline", signed)).at("/segments/1");
    byte[] frame = post("frame", Map.of("url", signed.get("url"), "at", 1));
    List<String> steps = new String(post("render", signed), UTF_8).lines().toList();
    String video = Exchanges.JSON.readTree(steps.get(steps.size() - 1)).get("video").asText();

    assertThat(second.get("transition").asText()).isEqualTo("slide");
    assertThat(second.at("/layers/1"))
        .hasToString(
            "{\"label\":\"text-typewriter\",\"start\":0.9,\"end\":2.5,\"type\":\"animation\"}");
    assertThat(ImageIO.read(new ByteArrayInputStream(frame)).getHeight()).isEqualTo(48);
    assertThat(steps).anyMatch(step -> step.contains("\"done\":75"));
    assertThat(
            client
                .send(request(video).header("Range", "bytes=4-7").build(), BodyHandlers.ofString())
                .body())
        .isEqualTo("ftyp");
  }

  @Test
  void loadingAPageFetchesItsSourcesAgainButMovingItsCursorDoesNot(@TempDir Path folder)
      throws Exception {
    Path photo =
        Files.write(folder.resolve("a.png"), Pixels.argb(new int[] {0xffff0000}, 1, 1).toPng());
    JsonNode signed =
        sign(
            "effie",
            "slideshow",
            Map.of("slides", List.of(Map.of("duration", 0.2, "imageUrl", photo.toString()))));
    Callable<Color> shown =
        () ->
            new Color(
                ImageIO.read(
                        new ByteArrayInputStream(
                            post("frame", Map.of("url", signed.get("url"), "at", 0))))
                    .getRGB(9, 9));

    post("timeline", signed);
    assertThat(shown.call().getRed()).isGreaterThan(240);
    Files.write(photo, Pixels.argb(new int[] {0xff0000ff}, 1, 1).toPng());
    assertThat(shown.call().getRed()).isGreaterThan(240);
    post("timeline", signed);
    assertThat(shown.call().getBlue()).isGreaterThan(240);
  }
}
