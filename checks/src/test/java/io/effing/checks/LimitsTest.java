package io.effing.checks;

import static io.effing.checks.SmallHeap.padded;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Annie;
import io.effing.annie.Pixels;
import io.effing.batch.Batch;
import io.effing.batch.Rows;
import io.effing.batch.Template;
import io.effing.canvas.Asset;
import io.effing.canvas.Image;
import io.effing.canvas.Lottie;
import io.effing.checks.SmallHeap.Attempt;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.examples.TitleCard;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.media.Captions;
import io.effing.media.Video;
import io.effing.serde.Serde;
import io.effing.server.FfsServer;
import io.effing.server.store.Store;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that asks for gigabytes or years is refused by name, in a JVM with a heap of 64 MB. */
class LimitsTest {
  private static final String JSON = "application/json";
  private static final String DEEP = "[".repeat(100_000);
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  private static List<Attempt> attempts() {
    Serde serde = Serde.of("secret");
    Template cards =
        Template.builder(FnLoader.of(new TitleCard()), FnKind.IMAGE, "title-card").build();
    return List.of(
        new Attempt(
            "maxPayloadBytes",
            () -> serde.deserialize(signed("." + BASE64.encodeToString(bomb())), Object.class)),
        new Attempt(
            "nesting",
            () ->
                serde.deserialize(
                    signed(BASE64.encodeToString(DEEP.getBytes(UTF_8))), Object.class)),
        new Attempt("64 MiB", () -> Annie.read(new ByteArrayInputStream(hugeFrame())).count()),
        new Attempt("64 MiB", () -> Annie.open(Files.write(Path.of("huge.tar"), hugeFrame()))),
        new Attempt("depth is over the limit of 32", () -> Effie.parse(DEEP)),
        new Attempt("nesting", () -> new TitleCard().propsSchema().parse("{\"text\":" + DEEP)),
        new Attempt("depth is over the limit of 64", () -> firstError(cards, "{\"text\":" + DEEP)),
        new Attempt("Lottie", () -> Lottie.load(Asset.bytes(DEEP.getBytes(UTF_8)))),
        new Attempt("60000x60000", () -> Image.load(hugePng())),
        new Attempt("60000x60000", () -> render(Segment.of(1, Layer.image(hugePng())))),
        new Attempt(
            "60000x60000",
            () ->
                show(
                    "a.gif",
                    "47494638396160ea60ea800000000000ffffff2c0000000060ea60ea0002024401003b")),
        new Attempt(
            "12000x12000",
            () ->
                show(
                    "b.gif",
                    "474946383961e02ee02e800000000000ffffff2c00000000e02ee02e0002024401003b")),
        new Attempt("12000x12000", () -> Video.load(Path.of("b.gif"))),
        new Attempt("100 MiB", () -> Image.load(packed())),
        new Attempt("100 MiB", () -> Lottie.load(Asset.bytes(Files.readAllBytes(packed())))),
        new Attempt("100 MiB", LimitsTest::loadEndlessImage),
        new Attempt(
            "128 MiB",
            () ->
                render(
                    Segment.of(1, Layer.image(padded("a.jpg", "\u00ff\u00d8\u00ff\u00e0", 129))))),
        new Attempt("100 MiB", () -> Image.load(padded("a.png", "\u0089PNG\r\n", 101))),
        new Attempt("64 MiB", () -> Captions.load(padded("a.vtt", "WEBVTT\n\n", 65))),
        new Attempt("nesting", () -> Captions.parse("{\"segments\":" + DEEP)),
        new Attempt(
            "50 MiB",
            () -> post(Map.of("content-type", JSON, "content-length", String.valueOf(60 << 20)))),
        new Attempt("50 MiB", () -> post(Map.of("content-type", JSON))),
        new Attempt("maxDuration", () -> render(Segment.of(10 * 365 * 86_400))),
        new Attempt(
            "maxDuration",
            () ->
                Renderer.create()
                    .pieces(effie(Segment.of(10 * 365 * 86_400)), RenderOptions.defaults())));
  }

  public static void main(String[] args) {
    SmallHeap.printRefusals(attempts());
  }

  @Test
  void eachIsRefusedInASentence(@TempDir Path folder) throws IOException {
    SmallHeap.assertRefuses(getClass(), attempts(), folder);
  }

  /** Returns the answer to a body of 60 MiB. */
  private static Object post(Map<String, String> headers) throws IOException {
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    try (FfsServer server = FfsServer.builder().store(Store.folder(Path.of("store"))).build();
        InputStream body = Files.newInputStream(padded("body.json", "{\"cover\":\"", 60))) {
      server.handle(
          "POST",
          "/render",
          name -> Optional.ofNullable(headers.get(name.toLowerCase(Locale.ROOT))),
          body,
          (status, sent) -> answer);
    }
    throw new IOException(answer.toString(UTF_8));
  }

  private static Path packed() throws IOException {
    Path file = Path.of("a.gz");
    if (Files.notExists(file)) {
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
        Files.copy(padded("a.svg", "<svg>", 101), out);
      }
    }
    return file;
  }

  private static Image loadEndlessImage() throws IOException {
    HttpServer site =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    site.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          try (exchange) {
            Files.copy(padded("endless.png", "", 200), exchange.getResponseBody());
          }
        });
    site.start();
    try {
      return Image.load("http://127.0.0.1:" + site.getAddress().getPort());
    } finally {
      site.stop(0);
    }
  }

  private static RenderResult show(String name, String hex) throws IOException {
    return render(
        Segment.of(1, Layer.image(Files.write(Path.of(name), HexFormat.of().parseHex(hex)))));
  }

  private static Object firstError(Template template, String row) throws IOException {
    Batch.of(template)
        .withOutcomes(
            outcome -> {
              throw new IllegalArgumentException(outcome.errors().get(0));
            })
        .run(Rows.of(Files.writeString(Path.of("deep.jsonl"), row)), Path.of("deep"));
    return "no row";
  }

  private static Effie effie(Segment segment) {
    return Effie.builder(64, 64, 30).cover("data:,").segment(segment).build();
  }

  private static RenderResult render(Segment segment) throws IOException {
    return Renderer.builder()
        .allowLocalFiles(true)
        .build()
        .render(effie(segment), Path.of("never.mp4"));
  }

  /** Signs as itsdangerous does, since our own would refuse to. */
  static String signed(String payload) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA1");
    mac.init(
        new SecretKeySpec(
            MessageDigest.getInstance("SHA-1").digest("itsdangeroussignersecret".getBytes(UTF_8)),
            "HmacSHA1"));
    return payload + "." + BASE64.encodeToString(mac.doFinal(payload.getBytes(UTF_8)));
  }

  /** Half a gigabyte of zeros. */
  private static byte[] bomb() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      for (int i = 0; i < 512; i++) {
        out.write(new byte[1 << 20]);
      }
    }
    return packed.toByteArray();
  }

  private static byte[] hugeFrame() {
    ByteBuffer tar = ByteBuffer.wrap(Annie.toBytes(Stream.of(new byte[1])));
    tar.put(124, "77777777777".getBytes(US_ASCII)).put(148, " ".repeat(8).getBytes(US_ASCII));
    int sum = IntStream.range(0, 512).map(i -> tar.get(i) & 0xff).sum();
    return tar.put(148, String.format("%06o\0", sum).getBytes(US_ASCII)).array();
  }

  private static String hugePng() {
    ByteBuffer png =
        ByteBuffer.wrap(Pixels.argb(new int[1], 1, 1).toPng())
            .putInt(16, 60_000)
            .putInt(20, 60_000);
    CRC32 checksum = new CRC32();
    checksum.update(png.array(), 12, 17);
    return "data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png.putInt(29, (int) checksum.getValue()).array());
  }
}
