package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpExchange;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every connection here goes to a server of the test's own on loopback. */
class FetchTest {
  private static final byte[] RED_PNG = png(16, 16, (x, y) -> SOLID | RED);

  @RegisterExtension final Lab lab = new Lab();

  private final Site site = new Site();

  FetchTest() throws IOException {}

  @AfterEach
  void closeSite() {
    site.close();
  }

  private Renderer.Builder open() {
    return lab.renderer().allowPrivateAddresses(true);
  }

  private void assertRed(Renderer.Builder renderer, String url) throws IOException {
    Effie effie =
        effie(16, 16, 1)
            .segment(Segment.of(1, Layer.image(url)))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    lab.frames(Files.write(lab.file(".png"), renderer.build().frame(effie, 0, FINE)))
        .get(0)
        .assertCentre(RED);
  }

  private String refusal(Renderer.Builder renderer, String url) {
    RenderException failure =
        catchThrowableOfType(RenderException.class, () -> assertRed(renderer, url));
    assertThat(failure).hasMessageStartingWith("/segments/0/layers/0/source: ");
    return failure.getMessage();
  }

  @Test
  void loopbackAndFilesAreRefusedByDefaultHoweverTheyAreSpelled() throws IOException {
    String url = site.serve("/a.png", RED_PNG);
    Renderer.Builder defaults = Renderer.builder().temporaryFolder(lab.work());

    for (String host : List.of("127.0.0.1", "localhost", "[::ffff:127.0.0.1]")) {
      assertThat(refusal(defaults, url.replace("127.0.0.1", host)))
          .contains("allowPrivateAddresses");
    }
    assertThat(refusal(defaults, url.replace("http:", "https:"))).contains("allowPrivateAddresses");
    assertThat(refusal(defaults, lab.store(RED_PNG))).contains("allowLocalFiles");
    assertThat(site.requests).isEmpty();
  }

  @Test
  void localFilesMayBeKeptToAFolder(@TempDir Path top) throws IOException {
    Path folder = Files.createDirectory(top.resolve("media"));
    Path outside = Files.write(top.resolve("a.png"), RED_PNG);
    Renderer.Builder confined =
        Renderer.builder().temporaryFolder(lab.work()).allowLocalFiles(folder);

    assertThat(
            refusal(
                confined, Files.writeString(folder.resolve("a.png"), "text").toUri().toString()))
        .doesNotContain("allowLocalFiles");
    for (Path file :
        List.of(
            outside,
            top.resolve("gone.png"),
            folder.resolve("../a.png"),
            Files.createSymbolicLink(folder.resolve("link.png"), outside))) {
      assertThat(refusal(confined, file.toUri().toString()))
          .contains("is not among the files that this renderer reads");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"https://functions.invalid/image/a", "https://frames.invalid/title"})
  void aHostThatCannotExistIsNotLookedUp(String url) throws IOException {
    assertThat(refusal(Renderer.builder().temporaryFolder(lab.work()), url))
        .contains("it needs a resolver");
  }

  @Test
  void eachRedirectIsCheckedAgain() throws IOException {
    try (Site other = new Site()) {
      String inner = other.serve("/a.png", RED_PNG);
      String outer =
          site.on("/go", exchange -> Site.send(exchange, 302, new byte[0], "Location", inner));

      assertThat(
              refusal(
                  lab.renderer().allowPrivateAddresses(address -> address.getPort() == site.port()),
                  outer))
          .contains("allowPrivateAddresses");
      assertThat(site.requests).hasSize(1);
      assertThat(other.requests).isEmpty();
      assertRed(open(), outer.replace("//", "//me:secret@"));
      assertThat(site.requests.get(1).getRequestHeaders().getFirst("Authorization"))
          .isEqualTo("Basic bWU6c2VjcmV0");
      assertThat(other.requests.get(0).getRequestHeaders()).doesNotContainKey("Authorization");
    }
  }

  @Test
  void redirectsEndAndNeverReachFiles() throws IOException {
    String file = lab.store(RED_PNG);

    assertThat(
            refusal(
                open(),
                site.on(
                    "/loop",
                    exchange -> Site.send(exchange, 307, new byte[0], "Location", "loop"))))
        .endsWith("more than 10 times");
    assertThat(
            refusal(
                open(),
                site.on(
                    "/file", exchange -> Site.send(exchange, 302, new byte[0], "Location", file))))
        .contains("other than an http");
  }

  @Test
  void eachUrlIsFetchedOnceAndSeveralAtATime() throws IOException {
    CountDownLatch together = new CountDownLatch(3);
    byte[] clip =
        Files.readAllBytes(lab.make(".mp4", "color=s=16x16:d=1[out0];sine=d=1[out1]", ""));
    String base =
        site.on(
            "/",
            exchange -> {
              together.countDown();
              together.await();
              Site.send(
                  exchange,
                  200,
                  exchange.getRequestURI().getPath().equals("/clip") ? clip : RED_PNG);
            });
    Segment segment =
        Segment.of(
                1,
                Layer.image(base + "a"),
                Layer.image("#b"),
                Layer.image(base + "never-visible").withFrom(2))
            .withAudio(Audio.of(base + "clip"));
    Effie effie =
        effie(16, 16, 30)
            .source("b", base + "two words")
            .background(Background.video(base + "clip"))
            .segments(Collections.nCopies(4, segment))
            .build();

    open().build().render(effie, lab.file(".mp4"));

    assertThat(site.requests)
        .map(request -> request.getRequestURI().getRawPath())
        .containsExactlyInAnyOrder("/a", "/two%20words", "/clip");
  }

  @Test
  void passingFaultsAreRetried() throws IOException {
    String url =
        site.on(
            "/a.png",
            exchange -> {
              if (site.requests.size() == 2) {
                exchange.sendResponseHeaders(200, RED_PNG.length);
                exchange.getResponseBody().write(RED_PNG, 0, 10);
                exchange.getResponseBody().flush();
                throw new IOException("hang up");
              }
              Site.send(exchange, site.requests.size() == 1 ? 503 : 200, RED_PNG);
            });

    assertRed(open(), url);

    assertThat(site.requests).hasSize(3);
  }

  @Test
  void aLastingFaultNamesTheUrlWithoutItsSecrets() {
    String base =
        site.on(
            "/",
            exchange ->
                Site.send(
                    exchange,
                    exchange.getRequestURI().getPath().equals("/down") ? 502 : 404,
                    new byte[0]));
    String token = "eyJpZCI6MX0.vrHt9HbpqUbyhRGC7fk6iUNvxvY";

    assertThat(
            refusal(
                open(), base.replace("//", "//me:hunter2@") + "image/" + token + "?key=hunter2"))
        .endsWith(": " + base + "image/...: the server answered 404");
    assertThat(site.requests).hasSize(1);
    assertThat(refusal(open(), base + "down"))
        .endsWith("/down: the server answered 502 (tried 3 times)");
    assertThat(refusal(open(), "https://")).endsWith("it is not a valid URL");
  }

  @Test
  void aServerThatStallsOrTricklesMeetsADeadline() {
    String stalls = site.on("/stalls", exchange -> trickle(exchange, 10, Long.MAX_VALUE));
    String trickles = site.on("/trickles", exchange -> trickle(exchange, 1, 20));

    assertThat(refusal(open().idleTimeout(Duration.ofMillis(300)), stalls))
        .endsWith("/stalls: the server was silent for 0.3 s (idleTimeout)");
    assertThat(refusal(open().fetchTimeout(Duration.ofMillis(500)), trickles))
        .endsWith("/trickles: it did not arrive within 0.5 s (fetchTimeout)");
  }

  private static void trickle(HttpExchange exchange, int bytes, long pauseMillis)
      throws IOException, InterruptedException {
    exchange.sendResponseHeaders(200, 0);
    for (int i = 0; i < 10_000; i++) {
      exchange.getResponseBody().write(new byte[bytes]);
      exchange.getResponseBody().flush();
      Thread.sleep(pauseMillis);
    }
  }

  @Test
  void theLimitOnBytesHoldsHoweverTheyCome() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(new byte[1 << 20]);
    }
    Renderer.Builder small = open().maxSourceBytes(10_000);
    List<String> urls =
        List.of(
            site.serve("/declared", new byte[10_001]),
            site.on("/endless", exchange -> trickle(exchange, 1000, 0)),
            site.serve("/bomb", packed.toByteArray(), "Content-Encoding", "gzip"),
            lab.store(new byte[10_001]),
            "data:," + "a".repeat(10_001));
    Effie annieBomb =
        effie(16, 16, 1)
            .segment(Segment.of(1, Layer.animation(lab.store(packed.toByteArray()))))
            .build(EffieOption.ALLOW_LOCAL_FILES);

    urls.forEach(url -> assertThat(refusal(small, url)).endsWith("10000 bytes (maxSourceBytes)"));
    assertThatThrownBy(() -> small.build().frame(annieBomb, 0, FINE))
        .hasMessageEndingWith("(maxSourceBytes)");
  }

  @Test
  void dataAndFileUrlsAreReadAsPeopleWriteThem() throws IOException {
    Path file = Files.write(lab.file(" two words.png"), RED_PNG);

    assertRed(open(), "data:image/png;base64," + Base64.getMimeEncoder().encodeToString(RED_PNG));
    assertRed(
        open(), "data:;BASE64," + Base64.getUrlEncoder().withoutPadding().encodeToString(RED_PNG));
    assertRed(open(), "data:image/png," + HexFormat.of().withPrefix("%").formatHex(RED_PNG));
    assertRed(open(), "file://" + file);
    assertRed(open(), "file:" + Path.of("").toAbsolutePath().relativize(file));
    assertThat(refusal(open(), "data:image/png;base64,@@@@"))
        .contains("data:image/png;base64,...: its data is not Base64");
    assertThat(refusal(open(), "file://" + file + "x")).endsWith("there is no such file or folder");
    assertThat(refusal(open(), "file://photos/a.png")).contains("names a host");
    assertThat(refusal(open(), url(file.getParent()))).endsWith("it is a folder or a device");
  }

  @Test
  void aResolverSuppliesItsOwnUrlsAndPassesOnOthers() throws IOException {
    SourceResolver resolver =
        (url, out) -> {
          if (url.endsWith("/own")) {
            out.write(RED_PNG);
          } else if (url.endsWith("/broken")) {
            throw new IllegalStateException("frame 10 failed");
          }
          return url.endsWith("/own");
        };
    String base = site.serve("/", RED_PNG);

    assertRed(lab.renderer().resolver(resolver), base + "own");
    assertThat(refusal(open().resolver(resolver), base + "broken"))
        .endsWith("/broken: frame 10 failed");
    assertThat(site.requests).isEmpty();
    assertRed(open().resolver(resolver), base + "other");
  }
}
