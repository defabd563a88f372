package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.canvas.Asset;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Font;
import io.effing.canvas.Image;
import io.effing.canvas.Length;
import io.effing.canvas.Placement;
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

  @ParameterizedTest
  @CsvSource({"wght,850", "opsz,9", "SOFT,100"})
  void anAxisAndATrimmedBoxAgree(String axis, int value) throws IOException {
    Path file = file("@fontsource-variable/fraunces/files/fraunces-latin-full-normal");
    Canvas canvas = Canvas.of(2000, 400).withFonts(Font.load(file));
    Element word =
        Element.text("Hamburgefonts\nabc")
            .fontSize(120)
            .lineHeight(Length.pixels(150))
            .trimToCapitals();

    JsonNode theirs =
        Chromium.evaluate(
            folder,
            face("1 1000", file)
                + "<div id=word style='width: fit-content; font: 120px/150px own; text-box: cap alphabetic; font-variation-settings: \""
                + axis
                + "\" "
                + value
                + "'>Hamburgefonts<br>abc</div>",
            "word.getBoundingClientRect().toJSON()");

    Placement ours = canvas.measure(word.fontAxis(axis, value));
    assertThat(ours.width())
        .isCloseTo(theirs.get("width").asDouble(), within(1.5))
        .isNotCloseTo(canvas.measure(word).width(), within(3.0));
    assertThat(ours.height()).isCloseTo(theirs.get("height").asDouble(), within(1.0));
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
