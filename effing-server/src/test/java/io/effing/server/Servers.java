package io.effing.server;

import com.sun.net.httpserver.HttpServer;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.media.Media;
import io.effing.server.store.Store;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Starts servers on loopback that share a folder, and stops them after each test. */
abstract class Servers {
  @TempDir Path folder;
  Origin origin;
  final List<FfsServer> started = new ArrayList<>();
  private final List<HttpServer> listening = new ArrayList<>();
  final ExecutorService threads = Executors.newCachedThreadPool();

  @BeforeEach
  void startOrigin() throws IOException {
    origin = new Origin();
  }

  @AfterEach
  void stopAll() {
    started.forEach(FfsServer::close);
    listening.forEach(http -> http.stop(0));
    threads.shutdownNow();
    origin.close();
  }

  FfsServer.Builder settings() {
    return FfsServer.builder()
        .apiKey("key")
        .store(Store.folder(folder.resolve("store")))
        .renderer(renderer -> renderer.cache(folder.resolve("cache")));
  }

  Api start() throws IOException {
    return start(settings -> settings);
  }

  Api start(UnaryOperator<FfsServer.Builder> change) throws IOException {
    return start(change.apply(settings().allowPrivateAddresses(true)));
  }

  Api start(FfsServer.Builder settings) throws IOException {
    HttpServer http =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    String base = "http://127.0.0.1:" + http.getAddress().getPort() + "/ffs";
    FfsServer server = settings.baseUrl(base).build();
    http.createContext("/ffs", new FfsHttpHandler(server));
    http.setExecutor(threads);
    http.start();
    listening.add(http);
    started.add(server);
    return new Api(base);
  }

  List<String> stored(String prefix) throws IOException {
    return Store.folder(folder.resolve("store")).list(prefix).stream()
        .map(Store.Entry::key)
        .toList();
  }

  Media probe(byte[] video) throws IOException {
    return Media.probe(Files.write(Files.createTempFile(folder, "video", ""), video));
  }

  /** Its first piece is made at once, and its second needs a picture. */
  static Effie withLate(String image) {
    return Effie.builder(64, 48, 30)
        .cover("data:,")
        .segment(Segment.of(8))
        .segment(Segment.of(1).withBackground(Background.video(image)))
        .build();
  }
}
