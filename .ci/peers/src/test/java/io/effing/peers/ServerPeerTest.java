package io.effing.peers;

import static io.effing.server.Api.effie;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.effing.effie.Effie;
import io.effing.ffs.Lab;
import io.effing.media.Media;
import io.effing.server.Api;
import io.effing.server.Backend;
import io.effing.server.FfsHttpHandler;
import io.effing.server.FfsServer;
import io.effing.server.Origin;
import io.effing.server.client.FfsClient;
import io.effing.server.client.RenderRequest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our server and client beside TypeScript's server, in a folder and on S3. */
class ServerPeerTest {
  private static S3Proxy s3;

  @TempDir Path folder;
  private final Deque<AutoCloseable> running = new ArrayDeque<>();
  private Origin origin;

  @BeforeAll
  static void startS3() throws Exception {
    s3 = new S3Proxy();
  }

  @AfterAll
  static void stopS3() {
    s3.close();
  }

  @BeforeEach
  void startOrigin() throws IOException {
    origin = new Origin();
    running.push(origin);
  }

  @AfterEach
  void stop() throws Exception {
    for (AutoCloseable each : running) {
      each.close();
    }
  }

  private Map<String, String> variables(boolean onS3) {
    Map<String, String> all =
        new HashMap<>(Map.of("FFS_API_KEY", "key", "FFS_ALLOW_PRIVATE_NETWORKS", "true"));
    (onS3
            ? Map.of(
                "BUCKET",
                "bucket",
                "ENDPOINT",
                s3.endpoint,
                "ACCESS_KEY",
                "dummy",
                "SECRET_KEY",
                "dummy-secret",
                "PREFIX",
                folder.getFileName().toString())
            : Map.of("LOCAL_DIR", folder.resolve("store").toString()))
        .forEach((name, value) -> all.put("FFS_TRANSIENT_STORE_" + name, value));
    return all;
  }

  private Api ours(boolean onS3, Consumer<FfsServer.Builder> change) throws IOException {
    HttpServer http =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    Api api = new Api("http://127.0.0.1:" + http.getAddress().getPort());
    FfsServer.Builder settings =
        FfsServer.builder()
            .variables(variables(onS3))
            .baseUrl(api.base())
            .renderer(renderer -> renderer.cache(folder.resolve("cache")));
    change.accept(settings);
    FfsServer server = settings.build();
    http.createContext("/", new FfsHttpHandler(server));
    http.setExecutor(Executors.newCachedThreadPool());
    http.start();
    running.push(() -> http.stop(0));
    running.push(server);
    return api;
  }

  private Api theirs(boolean onS3) throws IOException {
    ProcessBuilder node = new ProcessBuilder("node", "ffs-server.mjs").redirectErrorStream(true);
    node.environment().putAll(variables(onS3));
    node.environment()
        .putAll(
            Map.of(
                "FFMPEG", Lab.ffmpegPath(), "AWS_REQUEST_CHECKSUM_CALCULATION", "WHEN_REQUIRED"));
    Process process = node.start();
    running.push(process::destroyForcibly);
    return new Api(
        process
            .inputReader(UTF_8)
            .lines()
            .filter(line -> line.startsWith("http://127.0.0.1:"))
            .findFirst()
            .orElseThrow());
  }

  private int width(HttpResponse<byte[]> video) throws IOException {
    return Media.probe(Files.write(folder.resolve("a.mp4"), video.body())).width();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eitherServerAnswersAnyStepWithTheSameEvents(boolean onS3) throws Exception {
    List<Api> both = List.of(ours(onS3, settings -> {}), theirs(onS3));
    List<List<String>> heard = new ArrayList<>();

    for (int first = 0; first < 2; first++) {
      Origin.Place image = origin.serve(Origin.RED);
      String job =
          both.get(first).create("/render?scale=0.5&purge=true", effie(image.url()).toJson());
      heard.add(
          both.get(1 - first).events(job).stream()
              .map(
                  event ->
                      event.name()
                          + event.data().properties().stream()
                              .map(Map.Entry::getKey)
                              .sorted()
                              .toList())
              .toList());
      assertThat(width(both.get(first).get(job + "/video"))).isEqualTo(32);
      assertThat(image.calls()).hasSize(1);
    }

    assertThat(heard.get(1)).isEqualTo(heard.get(0));
  }

  @Test
  void theirServerIsABackend() throws Exception {
    Optional<Backend> backend = Optional.of(Backend.of(theirs(false).base()).withApiKey("key"));
    Api front =
        ours(
            false,
            settings ->
                settings
                    .allowPrivateAddresses(false)
                    .warmupBackend(job -> backend)
                    .renderBackend(job -> backend));

    assertThat(
            width(
                front.get(front.ready(effie(origin.serve(Origin.RED).url()).toJson()) + "/video")))
        .isEqualTo(64);
  }

  @Test
  void ourClientUsesTheirServerAndSaysWhatThatCannotDo() throws Exception {
    FfsClient client = FfsClient.of(theirs(false).base()).withApiKey("key");
    Effie effie = effie(origin.serve(Origin.RED).url());
    Origin.Place target = origin.status(200);

    client.warmup(effie);
    assertThat(client.purge(effie)).isOne();
    client.render(RenderRequest.of(effie).withScale(0.5), folder.resolve("a.mp4"));
    client.upload(RenderRequest.of(effie).withUpload(URI.create(target.url())));

    assertThat(Media.probe(folder.resolve("a.mp4")).width()).isEqualTo(32);
    assertThat(target.calls()).hasSize(1);
    assertThatThrownBy(() -> client.submit(RenderRequest.of(effie)))
        .hasMessageContaining("would pass over");
  }

  @Test
  void onS3AJobRunsOnceAndADurableOneIsHandedOnAndFetchedInParts() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    Api second = ours(true, settings -> {});
    Api first = ours(true, settings -> {});
    String plain = first.create("/render", effie().toJson());
    String durable =
        first.create("/render", Api.wrapped(effie(origin.held(gate).url()), "'durable':true"));

    List<Future<Integer>> answers =
        Executors.newCachedThreadPool()
            .invokeAll(
                IntStream.range(0, 8)
                    .<Callable<Integer>>mapToObj(
                        i ->
                            () ->
                                (i % 2 == 0 ? first : second).get(plain + "/progress").statusCode())
                    .toList());
    running.pop().close();
    gate.countDown();

    assertThat(answers).map(Future::get).containsOnly(200, 404).containsOnlyOnce(200);
    second.await(durable, "done");
    assertThat(second.get(durable + "/video", "Range", "bytes=4-7").body())
        .asString(UTF_8)
        .isEqualTo("ftyp");
    assertThat(width(second.get(durable + "/video"))).isEqualTo(64);
  }
}
