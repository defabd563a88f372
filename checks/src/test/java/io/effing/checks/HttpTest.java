package io.effing.checks;

import static io.effing.checks.RawServer.redirect;
import static io.effing.checks.RawServer.reply;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Pixels;
import io.effing.canvas.Asset;
import io.effing.canvas.AssetException;
import io.effing.canvas.Image;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.ffs.SharedWork;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The canvas, the renderer and the command fetch alike. Every server is the test's own, on
 * loopback.
 */
class HttpTest {
  private static final byte[] PNG = Pixels.argb(new int[4], 2, 2).toPng();
  private static final byte[] NOTHING = new byte[0];

  @AutoClose private final RawServer server = new RawServer();

  HttpTest() throws IOException {}

  /** Each fails unless it gets its content whole. */
  enum Client {
    CANVAS,
    RENDERER,
    COMMAND;

    byte[] content() {
      return this == COMMAND ? showing("data:,").toJson().getBytes(UTF_8) : PNG;
    }

    byte[] ok() {
      return reply(200, content());
    }

    void load(String url) throws Exception {
      switch (this) {
        case CANVAS -> assertThat(Image.load(url).width()).isEqualTo(2);
        case RENDERER ->
            Renderer.builder()
                .allowPrivateAddresses(true)
                .build()
                .frame(showing(url), 0, RenderOptions.defaults());
        case COMMAND -> {
          StringWriter text = new StringWriter();
          if (Project.command()
                  .setOut(new PrintWriter(text))
                  .setErr(new PrintWriter(text))
                  .execute("validate", url)
              != 0) {
            throw new IOException(text.toString().strip());
          }
        }
      }
    }
  }

  private static Effie showing(String url) {
    return Effie.builder(2, 2, 1).cover("data:,").segment(Segment.of(1, Layer.image(url))).build();
  }

  private static byte[] gzip(byte[]... members) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (byte[] member : members) {
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(member);
      }
    }
    return packed.toByteArray();
  }

  @ParameterizedTest
  @EnumSource
  void aGzippedBodyIsInflatedAndAWrongLabelIsOverlooked(Client client) throws Exception {
    byte[] all = client.content();
    for (byte[] body :
        List.of(
            gzip(all), gzip(Arrays.copyOf(all, 9), Arrays.copyOfRange(all, 9, all.length)), all)) {
      client.load(server.answer(request -> reply(200, body, "Content-Encoding: gzip")));

      assertThat(server.requests).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aUrlIsSentAsItWasGiven(Client client) throws Exception {
    String signed = "/photo[1].png?name=UTF-8''a%27b&sig=x+y%2f==&&c={a|b}";
    String base = server.answer(request -> client.ok());

    client.load(base + signed);
    client.load(base + "/zoë's 100%.png?a b#part?'");

    assertThat(server.targets()).containsExactly(signed, "/zo%C3%AB's%20100%25.png?a%20b");
  }

  @ParameterizedTest
  @EnumSource
  void aServerThatRefusesBracketsGetsThemEscaped(Client client) throws Exception {
    String base =
        server.answer(
            request ->
                request.target().matches(".*([\\[|]|bad).*") ? reply(400, NOTHING) : client.ok());

    client.load(base + "/[1].png?a|b='");

    assertThatThrownBy(() -> client.load(base + "/bad")).hasMessageEndingWith("answered 400");
    assertThat(server.targets()).containsExactly("/[1].png?a|b='", "/%5B1%5D.png?a%7Cb='", "/bad");
  }

  @ParameterizedTest
  @EnumSource
  void tenRedirectsAreFollowedHoweverTheyAreWritten(Client client) throws Exception {
    int[] statuses = {301, 302, 303, 307, 308};
    client.load(
        server.answer(
            request ->
                request.number() > 10
                    ? client.ok()
                    : redirect(
                        statuses[request.number() % 5],
                        "my photo " + request.number() + "?n=it's")));

    assertThat(server.targets()).hasSize(11).endsWith("/my%20photo%2010?n=it's");
    assertThatThrownBy(() -> client.load(server.answer(request -> redirect(302, "/again"))))
        .hasMessageEndingWith("it redirects more than 10 times");
  }

  @ParameterizedTest
  @EnumSource
  void credentialsFollowARedirectOnlyWithinTheirOrigin(Client client) throws Exception {
    try (RawServer other = new RawServer()) {
      String home = server.answer(request -> NOTHING);
      String away = other.answer(request -> redirect(302, home + "/back"));
      List<String> hops = List.of("/relative", home + "/absolute", away);
      server.answer(
          request ->
              request.number() > 3 ? client.ok() : redirect(302, hops.get(request.number() - 1)));

      client.load(home.replace("//", "//me:p%40ss@"));

      String basic = "Basic bWU6cEBzcw==";
      assertThat(server.requests)
          .map(request -> request.headers().get("authorization"))
          .containsExactly(basic, basic, basic, null);
      assertThat(other.requests.get(0).headers()).doesNotContainKey("authorization");
    }
  }

  @ParameterizedTest
  @EnumSource
  void retryAfterIsHonouredAsSecondsAndAsADateOnTheServersClock(Client client) throws Exception {
    client.load(
        server.answer(
            request ->
                switch (request.number()) {
                  case 1 -> reply(429, NOTHING, "Retry-After: 1");
                  case 2 ->
                      reply(
                          503,
                          NOTHING,
                          "Date: Sun, 06 Nov 1994 08:49:37 GMT",
                          "Retry-After: Sun, 06 Nov 1994 08:49:39 GMT");
                  default -> client.ok();
                }));

    assertThat(server.requests.get(1).at()).isAfter(server.requests.get(0).at().plusMillis(990));
    assertThat(server.requests.get(2).at()).isAfter(server.requests.get(1).at().plusMillis(1990));
  }

  @ParameterizedTest
  @EnumSource
  void aWaitPastTheDeadlineIsNotBegun(Client client) {
    for (String wait :
        List.of("3600", "4294967296", "9".repeat(40), "Fri, 31 Dec 9999 23:59:59 GMT")) {
      String url = server.answer(request -> reply(503, NOTHING, "Retry-After: " + wait));

      assertThatThrownBy(() -> client.load(url))
          .hasMessageContainingAll("answered 503, and asked for a wait of", "past the deadline");
      assertThat(server.requests).hasSize(1);
    }
  }

  @Test
  void anAnswerThatIsNotHttpIsAnAssetExceptionWithAnyClient() {
    HttpClient own = HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    for (String answer :
        List.of(
            "302 X\r\nLocation: /a b?secret\r\nContent-Length: 0",
            "302 X\r\nContent-Length: 0",
            "200 X\r\nContent-Length: abc",
            "200 X\r\nContent-Length: -5")) {
      Asset asset =
          Asset.url(
              server.answer(
                  request ->
                      ("HTTP/1.1 " + answer + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8)));

      assertThat(List.of(asset, asset.withHttpClient(own)))
          .allSatisfy(
              each ->
                  assertThatThrownBy(() -> Image.load(each))
                      .isInstanceOf(AssetException.class)
                      .hasMessageNotContaining("secret"));
    }
  }

  @Test
  void aRenderThatIsShortOfTimeDoesNotFailAnotherThatWaitedForIt() throws Exception {
    Renderer renderer = Renderer.builder().allowPrivateAddresses(true).build();
    try (SharedWork shared = new SharedWork()) {
      RenderOptions options = RenderOptions.defaults().withSharedWork(shared);
      Effie effie = showing(server.answer(request -> NOTHING));
      CountDownLatch planned = new CountDownLatch(1);
      FutureTask<?> patient =
          new FutureTask<>(
              () ->
                  renderer.render(
                      effie,
                      OutputStream.nullOutputStream(),
                      options.withProgress(progress -> planned.countDown())));
      server.answer(
          request -> {
            if (request.number() > 1) {
              return Client.RENDERER.ok();
            }
            new Thread(patient).start();
            assertThatCode(planned::await).doesNotThrowAnyException();
            LockSupport.parkNanos(200_000_000); // for its fetch to join the queue
            return reply(503, NOTHING, "Retry-After: 500");
          });

      assertThatThrownBy(
              () -> renderer.frame(effie, 0, options.withDeadline(Duration.ofMinutes(4))))
          .hasMessageEndingWith("past the deadline");
      assertThat(patient.get()).isNotNull();
    }
  }

  @Test
  void theDeadlineOfARenderCountsToo() {
    Effie effie = showing(server.answer(request -> reply(503, NOTHING, "Retry-After: 500")));
    RenderOptions options = RenderOptions.defaults().withDeadline(Duration.ofMinutes(4));

    assertThatThrownBy(
            () -> Renderer.builder().allowPrivateAddresses(true).build().frame(effie, 0, options))
        .hasMessageEndingWith("a wait of 500 s, which is past the deadline");
  }

  @ParameterizedTest
  @EnumSource
  void aPassingFaultIsTriedThreeTimesInAll(Client client) {
    for (int status : new int[] {408, 503}) {
      String url = server.answer(request -> reply(status, NOTHING, "Retry-After: 0"));

      assertThatThrownBy(() -> client.load(url))
          .hasMessageEndingWith("answered " + status + " (tried 3 times)");
      assertThat(server.requests).hasSize(3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRangeIsTakenOnlyIfItIsAll(Client client) throws Exception {
    int size = client.content().length;
    String base =
        server.answer(
            request ->
                reply(
                    206,
                    client.content(),
                    "Content-Range: bytes 0-" + (size - 1) + request.target()));

    client.load(base + "/" + size);

    assertThatThrownBy(() -> client.load(base + "/" + 2 * size))
        .hasMessageEndingWith("answered 206");
  }

  @Test
  void onlyTheCommandQuotesAServersError() {
    String url = server.answer(request -> reply(403, "{\"error\":\"inside\"}".getBytes(UTF_8)));

    for (Client client : Client.values()) {
      assertThatThrownBy(() -> client.load(url))
          .hasMessageEndingWith(client == Client.COMMAND ? "403 {\"error\":\"inside\"}" : "403");
    }
  }

  /**
   * Run in a JVM of its own, since the names of hosts and the default of TLS are those of a JVM.
   */
  public static void main(String[] args) throws Exception {
    char[] password = "password".toCharArray();
    KeyStore keys = KeyStore.getInstance(new File(args[0]), password);
    KeyManagerFactory own = KeyManagerFactory.getInstance("SunX509");
    own.init(keys, password);
    TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
    trusted.init(keys);
    SSLContext tls = SSLContext.getInstance("TLS");
    tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    try (RawServer plain = new RawServer();
        RawServer secure = new RawServer(tls.getServerSocketFactory())) {
      String https = secure.answer(request -> NOTHING).replace("http:", "https:");
      assertThatThrownBy(() -> Client.COMMAND.load(https))
          .hasMessageContaining("certificate is not trusted");
      SSLContext.setDefault(tls);
      for (Client client : Client.values()) {
        secure.answer(request -> client.ok());
        client.load(
            plain
                .answer(request -> redirect(301, https + "/?it's"))
                .replace("127.0.0.1", "image_store"));
        System.out.println(
            client
                + " "
                + plain.requests.get(0).headers().get("host").replaceFirst(":.*", "")
                + " "
                + secure.targets());
      }
    }
  }

  @Test
  void aHostMayHaveAnUnderscoreAndTheApplicationsOwnCertificatesAreTrusted(@TempDir Path folder)
      throws IOException {
    Path hosts = Files.writeString(folder.resolve("hosts"), "127.0.0.1 localhost image_store\n");
    String keys = folder.resolve("keys.p12").toString();
    run(
        "keytool",
        "-genkeypair",
        "-keyalg",
        "EC",
        "-dname",
        "CN=test",
        "-ext",
        "san=ip:127.0.0.1",
        "-storepass",
        "password",
        "-keystore",
        keys);

    assertThat(
            run(
                "java",
                "-Djdk.net.hosts.file=" + hosts,
                "-Dproject.root=" + Project.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                keys))
        .contains(
            "CANVAS image_store [/?it's]",
            "RENDERER image_store [/?it's]",
            "COMMAND image_store [/?it's]");
  }

  private static String run(String tool, String... args) throws IOException {
    String program = Path.of(System.getProperty("java.home"), "bin", tool).toString();
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(args)).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(output).isZero();
    return output;
  }
}
