package io.effing.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Annie;
import io.effing.annie.Pixels;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.cli.internal.serve.FunctionServer;
import io.effing.examples.TitleCard;
import io.effing.fn.Bounds;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import io.effing.fn.FnHandler;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.media.Media;
import io.effing.serde.Serde;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServeTest {
  private static final Serde SERDE = Serde.of("secret");
  private static final Duration LONG = Duration.ofMinutes(5);

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Gate gate = new Gate();
  private FunctionServer server;
  private String base;
  private Duration queue = LONG;

  private void start(int requests, int running, Duration stall) throws IOException {
    HttpServer http = Exchanges.listen("127.0.0.1", 0);
    base = "http://127.0.0.1:" + http.getAddress().getPort();
    server =
        new FunctionServer(
            http,
            FnHandler.of(runtime(), SERDE).withFailureListener((call, failure) -> {}),
            "/fn",
            new FunctionServer.Limits(requests, running, queue, stall));
  }

  @AfterEach
  void stop() {
    if (server != null) {
      server.stop(Duration.ZERO);
    }
  }

  private FnRuntime runtime() {
    return FnRuntime.of(
        FnLoader.of(gate), FnUrlBuilder.signed(SERDE, (kind, token) -> "/" + kind + "/" + token));
  }

  private String path(String mode) {
    return runtime().url(Gate.class, new Gate.Props(mode), new Bounds(8, 8));
  }

  private CompletableFuture<HttpResponse<InputStream>> get(String path) {
    return client.sendAsync(
        HttpRequest.newBuilder(URI.create(base + path)).build(), BodyHandlers.ofInputStream());
  }

  private static long frames(HttpResponse<InputStream> response) {
    return Annie.read(response.body()).count();
  }

  @Test
  void answersAtTheRootAndBelowThePathOfItsBaseUrl() throws IOException {
    start(9, 9, LONG);

    assertThat(Stream.of("", "/fn").map(mount -> frames(get(mount + path("plain")).join())))
        .containsExactly(2L, 2L);
    assertThat(get("/health").join().body()).hasContent("{\"status\":\"ok\"}");
    assertThat(get(path("plain") + "x").join().statusCode()).isEqualTo(400);
    assertThat(get("/").join().statusCode()).isEqualTo(404);
    assertThatThrownBy(() -> get(path("fail")).join().body().readAllBytes())
        .isInstanceOfAny(IOException.class, CompletionException.class);
  }

  @Test
  void answers503BeyondItsLimitAndStaysHealthy() throws IOException {
    start(2, 1, LONG);
    // Neither holds the one turn to run, once its first frame is out.
    List<HttpResponse<InputStream>> open =
        List.of(get(path("wait")).join(), get(path("wait")).join());

    HttpResponse<InputStream> refused = get(path("plain")).join();

    assertThat(refused.statusCode()).isEqualTo(503);
    assertThat(refused.headers().map())
        .containsEntry("retry-after", List.of("1"))
        .containsEntry("cache-control", List.of("no-store"));
    assertThat(get("/health").join().statusCode()).isEqualTo(200);
    gate.leave.release(2);
    assertThat(open).map(ServeTest::frames).containsExactly(2L, 2L);
  }

  @Test
  void aRequestWaitsForATurnToRun() throws Exception {
    start(2, 1, LONG);
    var first = get(path("late"));
    gate.started.acquire();
    var others = List.of(get(path("plain")), get(path("plain")));

    // One is refused, so the other has been let in.
    assertThat(others.get(0).applyToEither(others.get(1), HttpResponse::statusCode).join())
        .isEqualTo(503);
    assertThat(gate.started.availablePermits()).isZero();
    gate.leave.release();
    assertThat(frames(first.join())).isEqualTo(2);
    assertThat(others).map(each -> each.join().statusCode()).containsExactlyInAnyOrder(200, 503);
  }

  @Test
  void aRequestThatGetsNoTurnIsRefused() throws Exception {
    queue = Duration.ofMillis(50);
    start(9, 1, LONG);
    var first = get(path("late"));
    gate.started.acquire();

    assertThat(get(path("plain")).join().statusCode()).isEqualTo(503);
    gate.leave.release();
    assertThat(frames(first.join())).isEqualTo(2);
  }

  @Test
  void aClientThatStallsOrLeavesIsDropped() throws Exception {
    start(9, 9, Duration.ofMillis(200));
    URI uri = URI.create(base);

    get(path("pour")).join().body().close();
    assertThat(gate.closed.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
    try (Socket stalled = new Socket(uri.getHost(), uri.getPort())) {
      stalled
          .getOutputStream()
          .write(("GET " + path("pour") + " HTTP/1.1\r\nHost: a\r\n\r\n").getBytes(US_ASCII));
      assertThat(gate.closed.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
    }
    assertThat(frames(get(path("plain")).join())).isEqualTo(2);
  }

  private static Process serve(Path services, Class<?> function, String... flags)
      throws IOException {
    Files.writeString(
        Files.createDirectories(services.resolve("META-INF/services")).resolve(Fn.class.getName()),
        function.getName());
    ProcessBuilder command =
        new ProcessBuilder(
            ProcessHandle.current().info().command().orElseThrow(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    command
        .command()
        .addAll(
            List.of(
                "serve", "--host", "127.0.0.1", "--port", "0", "--classpath", services.toString()));
    command.command().addAll(List.of(flags));
    command.environment().putAll(Map.of("SECRET_KEY", "new", "OLDER_SECRET_KEYS", "older, secret"));
    return command.redirectErrorStream(true).start();
  }

  private void awaitReady(Process serve) {
    String ready =
        serve
            .inputReader(UTF_8)
            .lines()
            .filter(line -> line.startsWith("Serving 1 "))
            .findFirst()
            .orElseThrow();
    base = "http://" + ready.replaceFirst(".* ", "");
  }

  @ParameterizedTest
  @CsvSource({"true,200", "false,400"})
  void propsNameOnlyTheFilesOfTheMediaFolder(boolean hasFolder, int inside, @TempDir Path folder)
      throws Exception {
    Path media = Files.createDirectory(folder.resolve("media"));
    byte[] png = Pixels.argb(new int[] {0xff0000ff}, 1, 1).toPng();
    FnRuntime signer =
        FnRuntime.of(
            FnLoader.of(new TitleCard()),
            FnUrlBuilder.signed(SERDE, (kind, token) -> "/" + kind + "/" + token));
    List<Path> photos =
        List.of(
            Files.write(media.resolve("a.png"), png), Files.write(media.resolve("../b.png"), png));
    Process serve =
        hasFolder
            ? serve(folder, TitleCard.class, "--media-dir", media.toString())
            : serve(folder, TitleCard.class);
    try {
      awaitReady(serve);

      assertThat(photos)
          .map(
              photo ->
                  signer.url(
                      TitleCard.class,
                      new TitleCard.Props("Hi", photo.toString()),
                      new Bounds(64, 64)))
          .map(path -> get(path).join().statusCode())
          .containsExactly(inside, 400);
    } finally {
      serve.destroyForcibly();
    }
  }

  @Test
  void oneServerRendersItsOwnFunctions(@TempDir Path folder) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(
            ProcessHandle.current().info().command().orElseThrow(),
            "-cp",
            System.getProperty("java.class.path"),
            Server.class.getName(),
            "--host",
            "127.0.0.1",
            "--port",
            "0");
    // Its own URLs lead nowhere, so they can only be run in process.
    command
        .environment()
        .putAll(
            Map.of(
                "SECRET_KEY",
                "secret",
                "FFS_API_KEY",
                "key",
                "BASE_URL",
                "https://videos.invalid/fn",
                "XDG_CACHE_HOME",
                folder.toString(),
                "FFS_TRANSIENT_STORE_LOCAL_DIR",
                folder.resolve("store").toString()));
    Process serve = command.redirectErrorStream(true).start();
    try {
      base =
          "http://"
              + serve
                  .inputReader(UTF_8)
                  .lines()
                  .filter(line -> line.startsWith("Serving "))
                  .findFirst()
                  .orElseThrow()
                  .replaceFirst(".* ", "");
      String effie =
          FnUrlBuilder.signed(SERDE, "https://videos.invalid/fn")
              .url(
                  FnCall.of(
                      FnKind.EFFIE,
                      "slideshow",
                      Map.of("slides", List.of(Map.of("duration", 1))),
                      new Bounds(64, 64)));
      HttpRequest.Builder job =
          HttpRequest.newBuilder(URI.create(base + "/fn/ffs/render"))
              .header("Content-Type", "application/json")
              .POST(
                  HttpRequest.BodyPublishers.ofString(
                      "{\"effie\": \"" + effie + "\", \"durable\": true}"));
      HttpClient own = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

      assertThat(own.send(job.build(), HttpResponse.BodyHandlers.discarding()).statusCode())
          .isEqualTo(401);
      String id =
          Exchanges.JSON
              .readTree(
                  own.send(
                          job.header("Authorization", "Bearer key").build(),
                          HttpResponse.BodyHandlers.ofString())
                      .body())
              .get("id")
              .asText();
      assertThat(get("/ffs/render/" + id + "/progress").join().body())
          .asString(UTF_8)
          .contains("https://videos.invalid/fn/ffs/render/" + id + "/video");
      Files.copy(get("/ffs/render/" + id + "/video").join().body(), folder.resolve("a.mp4"));
      assertThat(Media.probe(folder.resolve("a.mp4")).duration()).isCloseTo(1, within(0.01));
    } finally {
      serve.destroyForcibly().waitFor();
    }
  }

  @Test
  void onSigtermItFinishesWhatItBeganAndTakesNothingNew(@TempDir Path services) throws Exception {

    Process serve = serve(services, Gate.class);
    try {
      awaitReady(serve);
      HttpResponse<InputStream> underWay = get(path("slow")).join();

      serve.toHandle().destroy();
      while (get("/health").join().statusCode() == 200) {
        Thread.sleep(10);
      }

      assertThat(get(path("plain")).join().statusCode()).isEqualTo(503);
      serve.getOutputStream().close();
      assertThat(frames(underWay)).isEqualTo(2);
      assertThat(serve.waitFor()).isZero();
    } finally {
      serve.destroyForcibly();
    }
  }
}
