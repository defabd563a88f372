package io.effing.canvas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssetTest {
  private static final byte[] PNG = Samples.file(Samples.quarters(), "png");

  private final CountDownLatch hungUp = new CountDownLatch(1);
  private HttpServer server;
  private String site;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site = "http://127.0.0.1:" + server.getAddress().getPort();
    server.createContext(
        "/my photo|1%.png",
        exchange -> {
          exchange.sendResponseHeaders(200, PNG.length);
          exchange.getResponseBody().write(PNG);
          exchange.close();
        });
    server.createContext(
        "/moved",
        exchange -> {
          exchange.getResponseHeaders().add("Location", "/my%20photo%7c1%25.png");
          exchange.sendResponseHeaders(302, -1);
          exchange.close();
        });
    server.createContext(
        "/stalls",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          exchange.getResponseBody().write(PNG, 0, 10);
          exchange.getResponseBody().flush();
        });
    server.createContext(
        "/endless",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try (OutputStream out = exchange.getResponseBody()) {
            while (true) {
              out.write(PNG);
            }
          } finally {
            hungUp.countDown();
          }
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void urlsAreReadAsBrowsersReadThem() {
    assertThat(Samples.read(Asset.url(" " + site + "/my photo|1%.png\n"))).isEqualTo(PNG);
    assertThat(Samples.read(Asset.url(site + "/moved"))).isEqualTo(PNG);
    assertThat(Samples.read(Asset.url(Samples.dataUrl(PNG).replace("AA", "A\nA")))).isEqualTo(PNG);
    assertThat(Samples.read(Asset.url("data:,é+%23 100%"))).asString(UTF_8).isEqualTo("é+# 100%");
  }

  @Test
  void aGivenClientIsUsed() {
    Asset noRedirects = Asset.url(site + "/moved").withHttpClient(HttpClient.newHttpClient());

    assertThatThrownBy(() -> Samples.read(noRedirects))
        .hasMessageEndingWith("the server answered 302");
  }

  @Test
  void aFailureNamesTheUrlWithoutItsSecrets() {
    assertThatThrownBy(
            () -> Image.load(site.replace("//", "//me:secret@") + "/none.png?key=secret"))
        .hasMessage("cannot load " + site + "/none.png: the server answered 404");
    server.stop(0);
    assertThatThrownBy(() -> Image.load(site + "/a"))
        .hasMessageEndingWith("the server cannot be reached (tried 3 times)");
  }

  @Test
  void theTimeoutCoversTheBody() {
    assertThatThrownBy(
            () -> Image.load(Asset.url(site + "/stalls").withTimeout(Duration.ofMillis(300))))
        .hasMessage(
            "cannot load " + site + "/stalls: it did not arrive within 0.3 s (withTimeout)");
  }

  @Test
  void anEndlessBodyIsCutOff() throws InterruptedException {
    assertThatThrownBy(() -> Image.load(Asset.url(site + "/endless").withMaxBytes(50_000)))
        .hasMessageEndingWith("it is larger than the limit of 50000 bytes (withMaxBytes)");
    assertThat(hungUp.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void anInterruptEndsTheDownloadAndIsKept() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> Image.load(site + "/stalls")).hasMessageContaining("interrupted");
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aUrlCannotNameAFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.png"), PNG);

    assertThatThrownBy(() -> Image.load(file.toUri().toString()))
        .hasMessageEndingWith("for a file, give a Path");
    assertThatThrownBy(() -> Image.load(Asset.file(file).withMaxBytes(9)))
        .hasMessageContaining("9 bytes");
    assertThatThrownBy(() -> Image.load(folder.resolve("b.png")))
        .hasMessageEndingWith("b.png: it was not found");
    assertThatThrownBy(() -> Font.load(Asset.resource(getClass(), "c.ttf")))
        .hasMessage("cannot load the resource c.ttf: it was not found");
  }

  @Test
  void aGivenClientKeepsTheLimitsAndReadsLooseUrls() throws InterruptedException {
    HttpClient client = HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    Function<String, Asset> asset = path -> Asset.url(site + path).withHttpClient(client);

    assertThat(Samples.read(asset.apply("/moved?a[0]={|}"))).isEqualTo(PNG);
    assertThatThrownBy(() -> Image.load(asset.apply("/stalls").withTimeout(Duration.ofMillis(300))))
        .hasMessageEndingWith("within 0.3 s (withTimeout)");
    assertThatThrownBy(() -> Image.load(asset.apply("/endless").withMaxBytes(50_000)))
        .hasMessageEndingWith("(withMaxBytes)");
    assertThat(hungUp.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void privateAddressesCanBeRefusedEvenWithAConnectionOpen() {
    Asset photo = Asset.url(site + "/moved");

    assertThat(Samples.read(photo)).isEqualTo(PNG);
    assertThatThrownBy(() -> Image.load(photo.withPrivateAddresses(false).withMaxBytes(999)))
        .isInstanceOf(AssetException.class)
        .hasMessageEndingWith("not allowed (withPrivateAddresses)");
    assertThatThrownBy(
            () -> photo.withPrivateAddresses(false).withHttpClient(HttpClient.newHttpClient()))
        .hasMessageEndingWith("not both");
  }

  @Test
  void anInterruptHangsUpOnADownloadThatIsUnderWay() throws InterruptedException {
    Thread caller = Thread.currentThread();
    server.createContext(
        "/interrupts",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          caller.interrupt();
          try (OutputStream out = exchange.getResponseBody()) {
            while (true) {
              out.write(0);
              out.flush();
              LockSupport.parkNanos(10_000_000);
            }
          } finally {
            hungUp.countDown();
          }
        });

    assertThatThrownBy(() -> Image.load(site + "/interrupts")).hasMessageContaining("interrupted");

    assertThat(Thread.interrupted()).isTrue();
    assertThat(hungUp.await(30, TimeUnit.SECONDS)).isTrue();
  }
}
