package io.effing.canvas;

import static io.effing.canvas.Element.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class FontTest {
  private static final Canvas CANVAS = Canvas.of(200, 60);
  private static final Font MONO = Samples.dejavu("SansMono");

  private static int[] drawn(Canvas canvas, Element text) {
    return Shot.of(canvas.toPng(text.fontSize(40).lineHeight(1))).pixels();
  }

  private static double width(Canvas canvas, Element text) {
    return canvas.measure(text).width();
  }

  @Test
  void theFirstFontIsTheDefaultAndOthersAreFoundByName() {
    Canvas canvas = CANVAS.withFonts(MONO, Samples.DEJAVU.withFamily("Brand"));
    Element narrow = text("iiii");

    assertThat(MONO.family()).isEqualTo("DejaVu Sans Mono");
    assertThat(width(canvas, narrow)).isEqualTo(width(canvas, text("WWWW")));
    assertThat(width(canvas, narrow.fontFamily("No Such Font", "brand")))
        .isEqualTo(width(CANVAS.withFonts(Samples.DEJAVU), narrow));
    assertThat(width(canvas, narrow.fontFamily("Inter"))).isEqualTo(width(CANVAS, narrow));
  }

  @Test
  void aCharacterThatAFontLacksComesFromTheNext() {
    // The monospaced DejaVu has no Hebrew.
    Canvas canvas = CANVAS.withFonts(MONO, Samples.DEJAVU);

    assertThat(width(canvas, text("iש")))
        .isCloseTo(
            width(CANVAS.withFonts(MONO), text("i"))
                + width(CANVAS.withFonts(Samples.DEJAVU), text("ש")),
            within(0.01));
  }

  @Test
  void theNearestWeightAndSlantOfAFamilyIsUsed() {
    Font bold = Samples.dejavu("Sans-Bold");
    Font oblique = Samples.dejavu("Sans-Oblique");
    Canvas family = CANVAS.withFonts(bold, oblique, Samples.DEJAVU);
    Element word = text("Word");

    assertThat(drawn(family, word.fontWeight(500)))
        .isEqualTo(drawn(CANVAS.withFonts(Samples.DEJAVU), word));
    assertThat(drawn(family, word.fontWeight(600))).isEqualTo(drawn(CANVAS.withFonts(bold), word));
    assertThat(drawn(family, word.italic())).isEqualTo(drawn(CANVAS.withFonts(oblique), word));
  }

  @Test
  void aCondensedFontDoesNotStandInForTheNormalOne() {
    Canvas both = CANVAS.withFonts(MONO, Samples.dejavu("SansCondensed"), Samples.DEJAVU);

    assertThat(width(both, text("Word").fontFamily("\"DejaVu Sans\", serif")))
        .isEqualTo(width(CANVAS.withFonts(Samples.DEJAVU), text("Word")));
  }

  @Test
  void aMissingBoldOrItalicIsMadeUp() {
    Canvas regular = CANVAS.withFonts(Samples.DEJAVU);
    Function<Element, Shot> shot = text -> Shot.of(regular.toPng(text.fontSize(40)));

    assertThat(shot.apply(text("l").bold()).count(Shot.BLACK))
        .isGreaterThan(shot.apply(text("l")).count(Shot.BLACK));
    assertThat(shot.apply(text("l").italic()).ink().width)
        .isGreaterThan(shot.apply(text("l")).ink().width + 4);
  }

  @Test
  void interHasFourWeightsAndTabularDigits() {
    assertThat(
            IntStream.rangeClosed(1, 9)
                .mapToObj(i -> width(CANVAS, text("Weight").fontWeight(100 * i)))
                .distinct())
        .hasSize(4);
    assertThat(width(CANVAS, text("111"))).isLessThan(width(CANVAS, text("888")));
    assertThat(width(CANVAS, text("111").fontFeatures("tnum")))
        .isEqualTo(width(CANVAS, text("888").fontFeatures("tnum")));
  }

  @Test
  void aFontLoadedTwiceIsHeldOnce(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.ttf"), Samples.read(Samples.dejavuFile("Serif")));

    assertThat(Font.load(file)).isSameAs(Samples.dejavu("Serif"));
  }

  @Test
  void whatIsNotAWholeFontIsRefused() {
    byte[] font = Samples.read(Samples.dejavuFile("Sans"));

    assertThatThrownBy(() -> Font.load(Asset.bytes(Arrays.copyOf(font, font.length / 2))))
        .isInstanceOf(AssetException.class)
        .hasMessageEndingWith("it is damaged or cut short");
    assertThatThrownBy(() -> Font.load(Asset.bytes("wOF2 and so on".getBytes(UTF_8))))
        .hasMessageContaining("WOFF");
    assertThatThrownBy(() -> Font.load(Asset.bytes("<!DOCTYPE html>".getBytes(UTF_8))))
        .hasMessageEndingWith("it is an HTML page, not a TTF or OTF font");
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "only there can the system's fonts be chosen")
  void theSystemsFontsAreTheBuildsAndFillInForInter() {
    Element hebrew = text("שלום");

    assertThat(width(CANVAS, hebrew)).isEqualTo(width(CANVAS.withFonts(Samples.DEJAVU), hebrew));
    assertThat(io.github.humbleui.skija.FontMgr.getDefault().getFamiliesCount()).isOne();
  }
}
