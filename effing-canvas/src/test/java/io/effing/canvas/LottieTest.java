package io.effing.canvas;

import static io.effing.canvas.Element.image;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Rectangle;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
    assertThatThrownBy(() -> load("PK\3\4")).hasMessageContaining("it is a ZIP");
    assertThatThrownBy(() -> load(showing("img_0.png")))
        .hasMessageContaining("it needs the image img_0.png");
  }
}
