package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Pixels;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.media.Media;
import io.effing.server.client.FfsClient;
import io.effing.server.client.RenderRequest;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The render server as a process of its own, which is told to stop or is killed. */
class FfsServeTest {
  @TempDir Path folder;
  private final List<Process> processes = new ArrayList<>();
  private final CountDownLatch gate = new CountDownLatch(1);
  private HttpServer origin;
  private String base;

  @BeforeEach
  void startOrigin() throws IOException {
    origin = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    origin.createContext(
        "/",
        exchange -> {
          try (exchange) {
            gate.await();
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(Pixels.argb(new int[] {-1}, 1, 1).toPng());
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
        });
    origin.setExecutor(Executors.newCachedThreadPool());
    origin.start();
  }

  @AfterEach
  void stop() {
    gate.countDown();
    origin.stop(0);
    processes.forEach(Process::destroyForcibly);
  }

  private FfsClient serve() throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            ProcessHandle.current().info().command().orElseThrow(),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "ffs",
            "serve",
            "--host",
            "127.0.0.1",
            "--cache-dir",
            folder.resolve("cache").toString());
    command
        .environment()
        .putAll(
            Map.of(
                "FFS_PORT",
                "0",
                "FFS_API_KEY",
                "key",
                "FFS_ALLOW_PRIVATE_NETWORKS",
                "true",
                "FFS_TRANSIENT_STORE_LOCAL_DIR",
                folder.resolve("store").toString()));
    Process process = command.redirectErrorStream(true).start();
    processes.add(process);
    base =
        "http://"
            + process
                .inputReader(UTF_8)
                .lines()
                .filter(line -> line.startsWith("Rendering on "))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* ", "");
    return FfsClient.of(base).withApiKey("key");
  }

  /** Returns a job whose first 60 frames are in the cache, and whose last 30 wait for the gate. */
  private String halfDone(FfsClient client) throws Exception {
    String held = "http://127.0.0.1:" + origin.getAddress().getPort() + "/";
    String id =
        client.submit(
            RenderRequest.of(
                Effie.builder(64, 64, 30)
                    .segment(Segment.of(2))
                    .segment(Segment.of(1).withBackground(Background.video(held)))
                    .build()));
    // Beside the piece, the cache gets the sound.
    while (!Files.exists(folder.resolve("cache"))
        || folder.resolve("cache").toFile().list((parent, name) -> name.endsWith(".entry")).length
            < 2) {
      assertThat(client.status(id).hasEnded()).isFalse();
      Thread.sleep(20);
    }
    return id;
  }

  @Test
  void afterAKillAJobFinishesFromThePiecesThatItHad() throws Exception {
    String id = halfDone(serve());

    processes.get(0).destroyForcibly().waitFor();
    gate.countDown();
    FfsClient client = serve();
    client.download(id, folder.resolve("a.mp4"));

    assertThat(Media.probe(folder.resolve("a.mp4")).duration()).isCloseTo(3, within(0.01));
    assertThat(client.status(id).toString()).contains("\"framesReused\":60");
    try (InputStream metrics = URI.create(base + "/metrics").toURL().openStream()) {
      assertThat(metrics)
          .asString(UTF_8)
          .contains("ffs_jobs_ended_total{state=\"done\"} 1.0", "jvm_memory_used_bytes");
    }
  }

  @Test
  void onSigtermItFinishesItsJobs() throws Exception {
    FfsClient client = serve();
    String id = halfDone(client);

    processes.get(0).toHandle().destroy();
    while (Assertions.catchThrowable(
            () -> client.warmup(Effie.builder(2, 2, 1).segment(Segment.of(1)).build()))
        == null) {
      Thread.sleep(10);
    }
    gate.countDown();

    assertThat(processes.get(0).waitFor()).isZero();
    assertThat(folder.resolve("store/effing/videos/" + id)).isNotEmptyFile();
  }
}
