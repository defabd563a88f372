package io.effing.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.annie.Annie;
import io.effing.annie.AnnieFrame;
import io.effing.annie.Pixels;
import io.effing.cli.internal.preview.PreviewServer;
import io.effing.cli.internal.preview.PreviewSettings;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Effie;
import io.effing.examples.PhotoZoom;
import io.effing.examples.Slideshow;
import io.effing.examples.TextTypewriter;
import io.effing.examples.TitleCard;
import io.effing.examples.recipes.SpokenWords;
import io.effing.examples.recipes.Talk;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.fn.FnLoader;
import io.effing.media.Sound;
import io.effing.serde.Serde;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private final List<String> notes = new CopyOnWriteArrayList<>();
  private PreviewServer server;
  @TempDir Path folder;

  @BeforeEach
  void start() throws IOException {
    server =
        new PreviewServer(
            Exchanges.listen("127.0.0.1", 0),
            "127.0.0.1",
            new PreviewSettings(
                Serde.of("secret"), Renderer::builder, RenderOptions.defaults(), notes::add));
    server.show(
        FnLoader.of(
            new Gate(),
            new Slideshow(),
            new PhotoZoom(),
            new TextTypewriter(),
            new TitleCard(),
            new Talk(),
            new SpokenWords()),
        () -> {});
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

  /** Takes the names and values of the request's other fields in turn. */
  private byte[] play(String route, JsonNode signed, int from, int to, Object... more)
      throws Exception {
    ObjectNode body = signed.<ObjectNode>deepCopy().put("from", from).put("to", to);
    for (int i = 0; i < more.length; i += 2) {
      body.putPOJO((String) more[i], more[i + 1]);
    }
    return post(route, body);
  }

  private BufferedImage frame(JsonNode signed, int index, Object... more) throws Exception {
    try (Stream<AnnieFrame> frames =
        Annie.read(new ByteArrayInputStream(play("frames", signed, index, index + 1, more)))) {
      return ImageIO.read(new ByteArrayInputStream(frames.toList().get(0).data()));
    }
  }

  private static IntStream pixels(BufferedImage image) {
    return IntStream.of(
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
  }

  private HttpResponse<byte[]> get(String path) throws Exception {
    return client.send(request(path).build(), BodyHandlers.ofByteArray());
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
    "/preview/image/title-card.bytes,localhost,Sec-Fetch-Site: same-site,403",
    "/preview/image/title-card.bytes,localhost,Referer: http://evil.example/,403",
    "/,192.0.2.1,,403",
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

    assertThat(timeline.get("pictures").findValuesAsText("pointer"))
        .endsWith("/overlays/0", "/overlays/1", "/overlays/2");
    assertThat(timeline.get("pictures").findValuesAsText("type"))
        .containsExactly("video", "video", "animation", "image");
    assertThat(timeline.at("/pictures/2/label").asText()).isEqualTo("spoken-words");
    assertThat(timeline.at("/sounds/0/note").asText()).isEqualTo("loops, ducks");
    assertThat(timeline.get("sounds").findValuesAsText("end")).containsExactly("6.0", "6.0", "6.0");
  }

  @Test
  void aLayerIsShownAloneAndASoundIsHeardAloneWithItsWaveform() throws Exception {
    JsonNode talk = sign("effie", "talk", Map.of());
    String music = Exchanges.JSON.readTree(post("timeline", talk)).at("/sounds/0/pointer").asText();

    Sound all = Sound.load(Files.write(folder.resolve("all.wav"), play("sound", talk, 30, 90)));
    Sound alone =
        Sound.load(
            Files.write(folder.resolve("alone.wav"), play("sound", talk, 30, 90, "alone", music)));
    double[] peaks =
        Exchanges.JSON.readValue(play("waveform", talk, 30, 90, "alone", music), double[].class);

    assertThat(pixels(frame(talk, 30, "alone", "/overlays/0")).filter(pixel -> pixel < 0).count())
        .isBetween(50L, 64 * 48 / 4L);
    assertThat(List.of(all.duration(), alone.duration())).containsOnly(2.0);
    assertThat(alone.waveform(0, 2, 9)).isNotEqualTo(all.waveform(0, 2, 9));
    assertThat(peaks)
        .containsExactly(
            DoubleStream.of(alone.waveform(0, 2, 600)).map(Math::abs).toArray(), within(0.02));
    assertThat(DoubleStream.of(peaks).max().orElseThrow()).isGreaterThan(0.05);
  }

  @ParameterizedTest
  @CsvSource({"annie,text-typewriter,text", "effie,slideshow,slides"})
  void theBoxesOfALayoutAreOutlinedOnlyWhenAsked(String kind, String id, String prop)
      throws Exception {
    JsonNode signed =
        sign(kind, id, Map.of(prop, prop.equals("text") ? "Hi" : List.of(Map.of("text", "Hi"))));

    int[] plain = pixels(frame(signed, 40)).toArray();

    assertThat(pixels(frame(signed, 40, "boxes", true)).toArray()).isNotEqualTo(plain);
    assertThat(pixels(frame(signed, 40)).toArray()).isEqualTo(plain);
    assertThat(
            get(signed.get("url").asText() + "?boxes").body().length
                == get(signed.get("url").asText()).body().length)
        .isEqualTo(kind.equals("effie"));
  }

  @Test
  void aSecondTabDoesNotSpoilARenderOfTheFirst() throws Exception {
    JsonNode signed =
        sign(
            "effie", "slideshow", Map.of("slides", Collections.nCopies(12, Map.of("duration", 2))));
    post("timeline", signed);
    InputStream steps =
        client
            .send(
                request("/api/render")
                    .POST(HttpRequest.BodyPublishers.ofString(signed.toString()))
                    .build(),
                BodyHandlers.ofInputStream())
            .body();

    assertThat(steps.read()).isEqualTo('{');
    post("timeline", signed);

    assertThat(steps).asString(UTF_8).contains("/api/video/");
  }

  @Test
  void scriptsGetThePreviewPropsUnsigned() throws Exception {
    BufferedImage image =
        ImageIO.read(
            new ByteArrayInputStream(get("/preview/image/title-card.bytes?w=80&h=30").body()));
    Effie effie = Effie.parse(get("/preview/effie/slideshow.json?w=64").body());
    HttpResponse<byte[]> annie = get("/preview/annie/text-typewriter.tar?w=32&h=32");

    assertThat(List.of(image.getWidth(), image.getHeight(), effie.width(), effie.height()))
        .containsExactly(80, 30, 64, 1080);
    assertThat(get(effie.cover()).statusCode()).isEqualTo(200);
    assertThat(annie.headers().firstValue("Content-Type")).hasValue("application/x-tar");
    assertThat(Annie.read(new ByteArrayInputStream(annie.body()))).hasSize(60);
    assertThatThrownBy(() -> get("/preview/annie/gate.tar"))
        .as("an annie that fails is cut off")
        .isInstanceOf(IOException.class);
    assertThat(notes).singleElement().asString().contains("gate", "second frame");
  }

  @ParameterizedTest
  @CsvSource({
    "image/title-card.bytes?w=0,400,from 1 to 8192",
    "image/title-card.bytes?h=tall,400,h=tall",
    "image/lost.bytes,404,functions are title-card",
    "image/title-card.json,404,The routes are"
  })
  void aScriptsMistakeIsNamed(String path, int status, String message) throws Exception {
    HttpResponse<byte[]> response = get("/preview/" + path);

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).asString(UTF_8).contains(message);
  }

  @Test
  void anEffieHasATimelineFramesAndAVideo() throws Exception {
    JsonNode signed =
        sign(
            "effie",
            "slideshow",
            Map.of("slides", List.of(Map.of("duration", 1), Map.of("duration", 2))));

    JsonNode timeline = Exchanges.JSON.readTree(post("timeline", signed));
    byte[] frames = play("frames", signed, 10, 99);
    List<String> steps = new String(post("render", signed), UTF_8).lines().toList();
    String video = Exchanges.JSON.readTree(steps.get(steps.size() - 1)).get("video").asText();

    assertThat(timeline.at("/segments/1/transition").asText()).isEqualTo("slide");
    assertThat(timeline.get("pictures"))
        .last()
        .asString()
        .contains(
            "/segments/1/layers/1", "\"label\":\"text-typewriter\",\"start\":0.9,\"end\":2.5");
    assertThat(Annie.read(new ByteArrayInputStream(frames))).hasSize(65);
    assertThat(steps).anyMatch(step -> step.contains("\"done\":75"));
    assertThat(
            client
                .send(request(video).header("Range", "bytes=4-7").build(), BodyHandlers.ofString())
                .body())
        .isEqualTo("ftyp");
  }

  @Test
  void loadingAPageFetchesItsSourcesAgainButMovingItsCursorDoesNot() throws Exception {
    Path photo =
        Files.write(folder.resolve("a.png"), Pixels.argb(new int[] {0xffff0000}, 1, 1).toPng());
    JsonNode signed =
        sign(
            "effie",
            "slideshow",
            Map.of("slides", List.of(Map.of("duration", 0.2, "imageUrl", photo.toString()))));
    Callable<Color> shown = () -> new Color(frame(signed, 0).getRGB(9, 9));

    post("timeline", signed);
    assertThat(shown.call().getRed()).isGreaterThan(240);
    Files.write(photo, Pixels.argb(new int[] {0xff0000ff}, 1, 1).toPng());
    assertThat(shown.call().getRed()).isGreaterThan(240);
    post("timeline", signed);
    assertThat(shown.call().getBlue()).isGreaterThan(240);
  }
}
