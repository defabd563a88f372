package io.effing.checks;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.annie.Annie;
import io.effing.annie.Pixels;
import io.effing.batch.Batch;
import io.effing.batch.Rows;
import io.effing.batch.Template;
import io.effing.canvas.Asset;
import io.effing.canvas.Image;
import io.effing.canvas.Lottie;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.examples.TitleCard;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.serde.Serde;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** Input that asks for gigabytes or years is refused by name, in a JVM with a heap of 64 MB. */
class LimitsTest {
  private static final String DEEP = "[".repeat(100_000);
  private static final Base64.Encoder BASE64 = Base64.getUrlEncoder().withoutPadding();

  private record Attempt(String reason, Callable<?> call) {}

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
        new Attempt("maxDuration", () -> render(Segment.of(10 * 365 * 86_400))),
        new Attempt(
            "maxDuration",
            () ->
                Renderer.create()
                    .pieces(effie(Segment.of(10 * 365 * 86_400)), RenderOptions.defaults())));
  }

  public static void main(String[] args) {
    for (Attempt attempt : attempts()) {
      try {
        System.out.println("accepted: " + attempt.call().call());
      } catch (Exception e) {
        System.out.println(e.getMessage().replace('\n', ' '));
      }
    }
  }

  @Test
  void eachIsRefusedInASentence() throws IOException {
    Process small =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName())
            .redirectErrorStream(true)
            .start();

    assertThat(small.inputReader(UTF_8).lines().toList())
        .zipSatisfy(
            attempts(),
            (message, attempt) ->
                assertThat(message).contains(attempt.reason()).hasSizeLessThan(250));
    assertThat(small.onExit().join().exitValue()).isZero();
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
    return Renderer.create().render(effie(segment), Path.of("never.mp4"));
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
