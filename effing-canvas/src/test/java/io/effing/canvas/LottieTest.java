package io.effing.canvas;

import static io.effing.canvas.Element.image;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.awt.Rectangle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LottieTest {
  private static final Lottie SQUARE = load(Samples.LOTTIE);

  private static Lottie load(String json) {
    return Lottie.load(Asset.bytes(json.getBytes(UTF_8)));
  }

  private static String showing(String path) {
    return """
        {"v": "5.7.0", "fr": 30, "ip": 0, "op": 30, "w": 80, "h": 40,
         "assets": [{"id": "i", "w": 80, "h": 40, "u": "", "e": 1, "p": "PATH"}],
         "layers": [{"ty": 2, "refId": "i", "ip": 0, "op": 30, "ks": {}}]}
        """
        .replace("PATH", path);
  }

  @Test
  void aMomentIsAnImageThatScales() {
    assertThat(List.of(SQUARE.width(), SQUARE.height(), SQUARE.duration()))
        .containsExactly(100.0, 100.0, 2.0);
    assertThat(Shot.of(300, 300, image(SQUARE.at(1))).bounds(RED))
        .isEqualTo(new Rectangle(120, 120, 60, 60));
  }

  @Test
  void itHoldsStillBeyondItsEnds() {
    assertThat(Shot.of(100, 100, image(SQUARE.at(-5))).ink().x).isZero();
    assertThat(Shot.of(100, 100, image(SQUARE.at(99))).ink().x).isEqualTo(80);
  }

  @Test
  void itBecomesAnAnnieAtAnyRate() {
    try (Stream<byte[]> frames = SQUARE.frames(Canvas.of(200, 100), 40)) {
      assertThat(frames.map(frame -> Shot.of(frame).ink().x))
          .containsExactlyElementsOf(IntStream.range(50, 130).boxed().toList());
    }
  }

  private static String naming(String folder, String file) {
    return showing(file).replace("\"u\": \"\", \"e\": 1", "\"u\": \"" + folder + "\", \"e\": 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"images/", "/images/", "./images"})
  void theImagesBesideItShow(String written, @TempDir Path folder) throws IOException {
    Files.write(
        Files.createDirectory(folder.resolve("images")).resolve("img 0.png"),
        Samples.file(Samples.quarters(), "png"));
    Path json = Files.writeString(folder.resolve("data.json"), naming(written, "img 0.png"));
    HttpServer site =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site.createContext(
        "/a/",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            Files.copy(
                folder.resolve(exchange.getRequestURI().getPath().substring(3)),
                exchange.getResponseBody());
          }
        });
    site.start();

    try {
      for (Asset asset :
          List.of(
              Asset.file(json),
              Asset.of(json.toUri()),
              Asset.url(
                  "http://127.0.0.1:" + site.getAddress().getPort() + "/a/data.json?v=b/c"))) {
        Shot.of(80, 40, image(Lottie.load(asset).at(0))).has(9, 9, RED).has(70, 9, GREEN);
      }
    } finally {
      site.stop(0);
    }
  }

  @Test
  void itReadsNothingOutsideItsFolder(@TempDir Path outer) throws IOException {
    Path secret = Files.write(outer.resolve("secret.png"), Samples.file(Samples.quarters(), "png"));
    Path folder = Files.createDirectory(outer.resolve("upload"));
    Files.createSymbolicLink(folder.resolve("link.png"), secret);

    for (String name :
        List.of(
            "../secret.png",
            secret.toString(),
            secret.toUri().toString(),
            "link.png",
            "lost.png")) {
      Path json = Files.writeString(folder.resolve("data.json"), naming("", name));
      assertThatThrownBy(() -> Lottie.load(json))
          .isInstanceOf(AssetException.class)
          .hasMessageContaining("it needs the image");
    }
  }

  @Test
  void itsEmbeddedImagesShow() {
    String url = Samples.dataUrl(Samples.file(Samples.quarters(), "png"));

    Shot.of(80, 40, image(load(showing(url.replace("/", "\\/"))).at(0)))
        .has(9, 9, RED)
        .has(70, 9, GREEN);
    assertThatThrownBy(
            () -> Lottie.load(Asset.bytes(showing(url).getBytes(UTF_8)).withMaxPixels(9)))
        .hasMessageContaining("80x40 pixels");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkIsUnderstood(String charset, @TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.json"), "\ufeff" + Samples.LOTTIE, Charset.forName(charset));

    assertThat(Lottie.load(file).duration()).isEqualTo(2);
  }

  @Test
  void whatCannotBePlayedIsRefused() {
    for (String json : List.of("{}", "[".repeat(100_000), Samples.LOTTIE.substring(0, 99))) {
      assertThatThrownBy(() -> load(json))
          .isInstanceOf(AssetException.class)
          .hasMessageContaining("Lottie");
    }
    assertThatThrownBy(() -> load("PK\3\4")).hasMessageContaining("it is a ZIP with no animation");
    assertThatThrownBy(() -> load(showing("img_0.png")))
        .hasMessageContaining("it needs the image img_0.png");
  }

  /** The square goes from 30 to 50 in the second from 1 s to 2 s, of 4. */
  private static Lottie scripted(String script) {
    return load(
        """
        {"v": "5.7.0", "fr": 10, "ip": 0, "op": 40, "w": 100, "h": 100, "layers": [
          {"ty": 1, "sc": "#ff0000", "sw": 9, "sh": 9, "ip": 0, "op": 40, "ks": {"p": {"a": 1, "x": "SCRIPT", "k": [
            {"t": 10, "s": [30, 0], "o": {"x": 0, "y": 0}, "i": {"x": 1, "y": 1}},
            {"t": 20, "s": [50, 0]}]}}}]}
        """
            .replace("SCRIPT", script));
  }

  private static String shape(String version, String shape, String color) {
    return """
        {"v": "VERSION", "fr": 10, "ip": 0, "op": 9, "w": 20, "h": 20, "layers": [{"ty": 4, "ip": 0, "op": 9, "ks": {}, "shapes": [
          {"ty": "rc", "s": {"k": [40, 40]}, "p": {"k": [0, 0]}, "r": {"k": 0}}, SHAPE
          {"ty": "fl", "c": {"k": COLOR}, "o": {"k": 100}}]}]}
        """
        .replace("VERSION", version)
        .replace("SHAPE", shape)
        .replace("COLOR", color);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      var $bm_rt; $bm_rt = loopOut(); | 2.2 | 34
      loopOut('pingpong') | 2.2 | 46
      loopOut('offset', 0) | 3.2 | 74
      loopOut('continue') | 2.5 | 60
      loopIn('cycle') | 0.8 | 46
      loopInDuration('pingpong', 1) | 0.8 | 34
      """)
  void loopsArePlayed(String script, double time, int left) {
    Lottie looped = scripted(script);

    assertThat(Shot.of(100, 100, image(looped.at(time))).ink().x).isEqualTo(left);
    assertThat(looped.warnings()).isEmpty();
  }

  @Test
  void whatIsNotDrawnIsNamed() {
    assertThat(scripted("wiggle(2, 9)").warnings())
        .singleElement()
        .asString()
        .endsWith("expressions other than loops");
    assertThat(load(shape("5.7.0", "{\"ty\": \"zz\"},", "[1, 0, 0, 1]")).at(0).warnings())
        .singleElement()
        .asString()
        .endsWith("a zig zag");
  }

  @Test
  void oldFilesCountColoursTo255() {
    Shot.of(20, 20, image(load(shape("4.0.0", "", "[40, 120, 200, 255]")).at(0)))
        .has(9, 9, 0xff2878c8);
  }

  @Test
  void aSoftBreakInATextStartsALine() {
    String json =
        """
        {"v": "5.7.0", "fr": 10, "ip": 0, "op": 9, "w": 99, "h": 99, "fonts": {"list": [{"fName": "B", "fFamily": "DejaVu Sans", "fStyle": "Book"}]},
         "layers": [{"ty": 5, "ip": 0, "op": 9, "ks": {"p": {"k": [0, 40]}}, "t": {"d": {"k": [{"t": 0, "s": {"s": 40, "f": "B", "t": "I\\rI", "lh": 50, "fc": [1, 0, 0]}}]}}}]}
        """;
    Shot hard = Shot.of(99, 99, image(load(json).at(0)));

    assertThat(hard.ink().height).isGreaterThan(70);
    assertThat(Shot.of(99, 99, image(load(json.replace("\\r", "\\u0003")).at(0))).pixels())
        .isEqualTo(hard.pixels());
  }

  @Test
  void stickersAndArchivesAreRead() throws IOException {
    ByteArrayOutputStream tgs = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(tgs)) {
      out.write(Samples.LOTTIE.getBytes(UTF_8));
    }
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(archive)) {
      for (Map.Entry<String, byte[]> file :
          Map.of(
                  "manifest.json", "{\"initial\": {\"animation\": \"b\"}}".getBytes(UTF_8),
                  "a/a.json", Samples.LOTTIE.getBytes(UTF_8),
                  "a/b.json", showing("/i/photo.png").getBytes(UTF_8),
                  "i/photo.png", Samples.file(Samples.quarters(), "png"))
              .entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }

    assertThat(Lottie.load(Asset.bytes(tgs.toByteArray())).duration()).isEqualTo(2);
    Shot.of(80, 40, image(Lottie.load(Asset.bytes(archive.toByteArray())).at(0))).has(70, 9, GREEN);
  }
}
