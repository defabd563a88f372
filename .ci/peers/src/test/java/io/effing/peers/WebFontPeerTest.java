package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Font;
import io.effing.canvas.Image;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Fonts as Fontsource ships them, beside Chromium. */
class WebFontPeerTest {
  private static final Canvas CANVAS = Canvas.of(Contrast.SIDE, Contrast.SIDE);
  @TempDir Path folder;

  private static Path file(String path) {
    return Path.of("node_modules", path + ".woff2").toAbsolutePath();
  }

  private static String face(String weights, Path file) {
    return "<style>@font-face { font-family: own; font-weight: "
        + weights
        + "; src: url('"
        + file.toUri()
        + "') }</style>";
  }

  @ParameterizedTest
  @CsvSource({
    "Poppins, 600, @fontsource/poppins/files/poppins-latin-600-normal",
    "Poppins, 900, @fontsource/poppins/files/poppins-latin-900-normal",
    "Montserrat, 500, @fontsource-variable/montserrat/files/montserrat-latin-wght-normal",
    "Fraunces, 400, @fontsource-variable/fraunces/files/fraunces-latin-opsz-normal"
  })
  void aFamilyHasItsWidthAtAWeightAndSize(String family, int weight, String path)
      throws IOException {
    Canvas canvas =
        Canvas.of(1000, 100)
            .withFonts(
                Font.load(file("@fontsource/poppins/files/poppins-latin-400-normal")),
                Font.load(file(path)));

    double theirs =
        Chromium.evaluate(
                folder,
                face("1 1000", file(path))
                    + "<span id=word style='font: "
                    + weight
                    + " 60px own'>Hamburgefonts</span>",
                "word.getBoundingClientRect().width")
            .asDouble();

    assertThat(
            canvas
                .measure(
                    Element.text("Hamburgefonts")
                        .fontFamily(family)
                        .fontWeight(weight)
                        .fontSize(60))
                .width())
        .isCloseTo(theirs, within(1.5));
  }

  @Test
  void emojiAgree() throws IOException {
    Path file = file("@fontsource/noto-color-emoji/files/noto-color-emoji-emoji-400-normal");
    Path letters = file("@fontsource/poppins/files/poppins-latin-400-normal");
    Canvas canvas = CANVAS.withFonts(Font.load(letters), Font.load(file));
    List<String> emoji = List.of("😀 🥳 🔥 🎉 👍🏽 ❤️ 🌈 🍕 🚀 🇧🇪 👩‍💻 🦊".split(" "));

    Contrast contrast =
        new Contrast(
            folder,
            face("400", letters).replace("own", "letters") + face("400", file),
            emoji.stream()
                .map(each -> "<div style='font: 100px/128px letters, own'>" + each + "</div>")
                .toList());

    for (int i = 0; i < emoji.size(); i++) {
      byte[] png = canvas.toPng(Element.text(emoji.get(i)).fontSize(100).lineHeight(1.28));
      assertThat(contrast.wrong(i, Image.load(Asset.bytes(png))))
          .as(emoji.get(i))
          .isLessThan(Contrast.SAME);
    }
  }
}
