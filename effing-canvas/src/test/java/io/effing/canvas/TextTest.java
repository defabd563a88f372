package io.effing.canvas;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Warnings;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static final Canvas CANVAS = Canvas.of(400, 200);
  private static final Canvas ALL_SCRIPTS = CANVAS.withFonts(Samples.DEJAVU);
  private static final String FOX = "The quick brown fox jumps over the lazy dog";

  private static Shot shot(Element text) {
    return Shot.of(ALL_SCRIPTS.toPng(text.fontSize(40)));
  }

  private static List<String> lines(Element text, double width) {
    return CANVAS.measure(text.width(width)).lines();
  }

  @Test
  void linesBreakBetweenWordsAndAtTheTextsOwnBreaks() {
    assertThat(lines(text(FOX), 130))
        .containsExactly("The quick brown", "fox jumps over", "the lazy dog");
    assertThat(lines(text(" a  b\r\n\nc\td\n"), 99)).containsExactly(" a  b", "", "c\td");
    assertThat(lines(text(FOX).textWrap(TextWrap.NONE), 130)).containsExactly(FOX);
    assertThat(lines(text("in 10\u00a0km"), 50)).containsExactly("in", "10\u00a0km");
    assertThat(lines(text("un\u00adbreak\u00adable"), 75)).containsExactly("unbreak-", "able");
    assertThat(lines(text("WWWWW"), 35)).containsExactly("WW", "WW", "W");
  }

  @Test
  void balancingEvensTheLinesOut() {
    assertThat(lines(text(FOX), 320))
        .containsExactly("The quick brown fox jumps over the lazy", "dog");
    assertThat(lines(text(FOX).textWrap(TextWrap.BALANCE), 320))
        .containsExactly("The quick brown fox", "jumps over the lazy dog");
  }

  @Test
  void aTextFitsOnOneLineInTheWidthThatItMeasured() {
    for (double size = 5; size < 18; size += 0.37) {
      Element text = text(FOX).fontSize(size).padding(0.3);
      assertThat(lines(text, CANVAS.measure(text).width())).hasSize(1);
    }
  }

  @Test
  void lineHeightAndLetterSpacingAreMeasured() {
    Placement plain = CANVAS.measure(text("abc\nabc").fontSize(20));
    Placement loose = CANVAS.measure(text("abc\nabc").fontSize(20).lineHeight(2).letterSpacing(5));

    assertThat(loose.height()).isCloseTo(80, within(0.01));
    assertThat(loose.width()).isCloseTo(plain.width() + 15, within(0.01));
    assertThat(CANVAS.measure(text("")).height()).isZero();
  }

  @Test
  void aClampEndsInAnEllipsisThatFits() {
    Placement clamped = CANVAS.measure(text(FOX).lineClamp(2).maxWidth(130));

    assertThat(clamped.lines()).containsExactly("The quick brown", "fox jumps over…");
    assertThat(clamped.isClamped()).isTrue();
    assertThat(CANVAS.measure(text(FOX).lineClamp(3).maxWidth(130)).isClamped()).isFalse();
    assertThat(lines(text("a\nb").lineClamp(1), 99)).containsExactly("a…");
    assertThat(lines(text(FOX).lineClamp(1).textWrap(TextWrap.NONE), 72))
        .containsExactly("The qui…");
  }

  @ParameterizedTest
  @CsvSource({"300,100", "120,300", "380,30", "61,61"})
  void shrinkingFindsTheLargestSizeThatFits(int width, int height) {
    Placement fitted = CANVAS.measure(text(FOX).fontSize(200).shrinkToFit(4).size(width, height));

    Predicate<Double> fits =
        size -> {
          Placement box = CANVAS.measure(text(FOX).fontSize(size).width(width));
          return box.height() <= height && String.join(" ", box.lines()).equals(FOX);
        };
    assertThat(fits).accepts(fitted.fontSize()).rejects(fitted.fontSize() + 0.25);
    assertThat(String.join(" ", fitted.lines())).isEqualTo(FOX);
  }

  @Test
  void aShrinkingTextTakesWhatItsSiblingsLeave() {
    Element headline = text(FOX).fontSize(90).shrinkToFit(20).id("it");

    Placement roomy =
        CANVAS.layout(column(headline, text("x").height(120))).find("it").orElseThrow();
    Placement tight =
        CANVAS.layout(column(headline, text("x").height(170))).find("it").orElseThrow();

    assertThat(roomy.height()).isLessThanOrEqualTo(80.01);
    assertThat(roomy.fontSize()).isBetween(30.0, 34.0);
    assertThat(tight.fontSize()).isEqualTo(20);
    assertThat(tight.lines()).singleElement().asString().endsWith("…");
  }

  @Test
  void linesAreAligned() {
    assertThat(shot(text("H")).ink().x).isLessThan(6);
    assertThat(shot(text("H").textAlign(TextAlign.CENTER)).ink().getCenterX())
        .isCloseTo(200, within(1.0));
    assertThat(shot(text("H").textAlign(TextAlign.END)).ink().getMaxX()).isGreaterThan(394);
    assertThat(shot(text("H").rightToLeft(true)).ink().getMaxX()).isGreaterThan(394);
    assertThat(shot(text("H H " + "H".repeat(12)).textAlign(TextAlign.JUSTIFY)).ink().getMaxX())
        .isGreaterThan(394);
  }

  @Test
  void aTextIsCentredInItsOwnBox() {
    Rectangle letter = shot(text("H").center()).ink();

    assertThat(letter.getCenterX()).isCloseTo(200, within(1.0));
    assertThat(letter.getCenterY()).isCloseTo(100, within(2.0));
  }

  @Test
  void aLigatureDoesNotShowALetterOfAClearSpan() {
    assertThat(shot(text(Span.of("of"), Span.of("fice").color("transparent"))).ink())
        .isEqualTo(shot(text("of")).ink());
  }

  @Test
  void aLongParagraphIsShapedInPartsThatJoinUp() {
    // The emoji is DejaVu's and the Latin is Inter's, so a part ends in any font and direction.
    Element words = text("مرحبا 😀 office").fontFamily("Inter");
    double line = ALL_SCRIPTS.measure(words).width() + 2;
    Placement all =
        ALL_SCRIPTS.measure(text("مرحبا 😀 office ".repeat(8000)).fontFamily("Inter").width(line));

    assertThat(all.lines()).hasSize(8000).containsOnly("مرحبا 😀 office");
  }

  @Test
  void spansInheritAndOverride() {
    Shot shot =
        shot(column(text(Span.of("H"), Span.of("H").color("blue").fontSize(80))).color("red"));

    assertThat(shot.bounds(BLUE).height).isCloseTo(2 * shot.bounds(RED).height, within(2));
    assertThat(shot.bounds(BLUE).getMaxY()).isEqualTo(shot.bounds(RED).getMaxY());
  }

  @ParameterizedTest
  @ValueSource(strings = {"AVATAR", "مرحبا"})
  void cuttingAWordIntoSpansMovesNoLetter(String word) {
    Element cut =
        text(word.chars().mapToObj(c -> Span.of(Character.toString(c)).color("black")).toList());

    assertThat(shot(cut).pixels()).isEqualTo(shot(text(word)).pixels());
  }

  @Test
  void lettersAreDecorated() {
    Element word = text("HH").color("red").margin(20);
    Rectangle letters = shot(word).ink();

    assertThat(shot(word.textShadow(0, 50, 0, "blue")).bounds(BLUE).y)
        .isCloseTo(letters.y + 50, within(1));
    assertThat(shot(word.textStroke(10, "blue")).ink().width)
        .isCloseTo(letters.width + 10, within(1));
    assertThat(shot(word.underline()).ink().getMaxY())
        .isBetween(letters.getMaxY() + 1, letters.getMaxY() + 9);
    assertThat(shot(word.lineThrough()).count(RED)).isGreaterThan(shot(word).count(RED));
    assertThat(shot(word.highlight("blue")).bounds(BLUE).contains(letters)).isTrue();
    Shot shaded = shot(word.color(Gradient.linear(90, "lime 50%", "blue 50%")));
    assertThat(shaded.bounds(GREEN).getMaxX()).isLessThan(shaded.bounds(BLUE).x);
  }

  @Test
  void softWhiteTextHasNoGreyFringe() {
    int[] pixels = shot(text("Soft").color("white").blur(2).opacity(0.6)).pixels();

    assertThat(
            IntStream.of(pixels).filter(pixel -> pixel >>> 24 > 0).map(pixel -> pixel & 0xffffff))
        .hasSizeGreaterThan(1000)
        .containsOnly(0xffffff);
  }

  @Test
  void slowlyMovingTextMovesByLessThanAPixel() {
    List<Double> heights = new ArrayList<>();
    for (double y = 0; y <= 1; y += 0.25) {
      int[] pixels = shot(text("HE").translate(0, y)).pixels();
      double weight = IntStream.of(pixels).mapToDouble(pixel -> pixel >>> 24).sum();
      heights.add(
          IntStream.range(0, pixels.length).mapToDouble(i -> (pixels[i] >>> 24) * (i / 400)).sum()
              / weight);
    }

    for (int i = 1; i < heights.size(); i++) {
      assertThat(heights.get(i) - heights.get(i - 1)).isCloseTo(0.25, within(0.1));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"⚡", "👍🏽", "👨‍👩‍👧‍👦", "🇧🇪", "1️⃣", "e\u0301\u0323"})
  void aClusterIsNeverSplitByWrappingOrAnEllipsis(String cluster) {
    String whole = "(" + Pattern.quote(cluster) + ")";
    for (int width = 1; width < 150; width += 7) {
      Element text = text(cluster.repeat(9));
      assertThat(lines(text, width)).allMatch(line -> line.matches(whole + "+"));
      assertThat(lines(text.lineClamp(1), width)).singleElement().asString().matches(whole + "*…?");
    }
  }

  @Test
  void arabicIsJoinedAndOrderedFromTheRight() {
    Shot shot =
        shot(
            text(
                Span.of("مرحبا ").color("red"),
                Span.of("123 ").color("lime"),
                Span.of("abc").color("blue")));

    assertThat(shot.bounds(BLUE).getMaxX()).isLessThan(shot.bounds(GREEN).x);
    assertThat(shot.bounds(GREEN).getMaxX()).isLessThan(shot.bounds(RED).x);
    assertThat(shot.bounds(RED).getMaxX()).isGreaterThan(390);
    assertThat(ALL_SCRIPTS.measure(text("ببب").letterSpacing(9)).width())
        .isLessThan(0.8 * 3 * ALL_SCRIPTS.measure(text("ب")).width());
  }

  @Test
  void theMarkThatEndsAHebrewSentenceOrClampIsOnItsLeft() {
    Shot shot = shot(text(Span.of("שלום").color("red"), Span.of("!").color("blue")));
    Shot clamped =
        shot(text(Span.of("שלום ").color("red"), Span.of("עולם\nx").color("blue")).lineClamp(1));

    assertThat(shot.bounds(BLUE).getMaxX()).isLessThan(shot.bounds(RED).x);
    assertThat(clamped.bounds(RED).getMaxX()).isGreaterThan(390);
    assertThat(clamped.ink().x).isLessThan(shot(text("שלום עולם")).ink().x - 25);
  }

  @Test
  void chineseWrapsAnywhereAndTheEnglishAfterItBetweenWords() {
    Element mixed =
        text("天地玄黄宇宙洪荒日月".repeat(4) + "followed by ordinary English words").fontSize(32);

    Placement box = CANVAS.measure(mixed.maxWidth(300));

    assertThat(box.width()).isLessThanOrEqualTo(300);
    assertThat(
            box.lines().stream()
                .flatMap(line -> Stream.of(line.split("[^A-Za-z]+")))
                .filter(w -> !w.isEmpty()))
        .containsExactly("followed", "by", "ordinary", "English", "words");
    assertThat(Shot.of(400, 600, mixed.width(300)).ink().getMaxX()).isLessThanOrEqualTo(300);
  }

  @Test
  void controlCharactersAreInvisibleAndBrokenOnesAreMarked() {
    assertThat(shot(text("a\0\u0007b\u200b")).pixels()).isEqualTo(shot(text("ab")).pixels());
    assertThat(lines(text("a\ud83db"), 99)).containsExactly("a\ufffdb");
  }

  @Test
  void aTabGoesToTheNextStopOfEightSpaces() {
    double stop = CANVAS.measure(text("        x")).width();

    assertThat(CANVAS.measure(text("\tx")).width()).isCloseTo(stop, within(1.0));
    assertThat(CANVAS.measure(text("ab\tx")).width()).isCloseTo(stop, within(1.0));
  }

  @Test
  void koreanBreaksBetweenItsWords() {
    String word = "아름다운";

    assertThat(lines(text(word + " " + word), 1.8 * CANVAS.measure(text(word)).width()))
        .containsExactly(word, word);
  }

  @Test
  void charactersThatNoFontHasAreNamedWithThePackagesThatHaveThem() {
    Element missing = Element.row(text("Hi 天"), text("🥳"));
    List<String> heard = new ArrayList<>();

    Guard listening = Warnings.listen(heard::add);
    try (listening) {
      assertThat(CANVAS.toPng(missing)).isNotEmpty();
    }

    assertThat(heard).isEqualTo(CANVAS.layout(missing).warnings());
    assertThat(String.join("\n", heard))
        .contains("天 (U+5929)", "fonts-noto-cjk", "🥳 (U+1F973)", "fonts-noto-color-emoji");
    assertThat(CANVAS.layout(text("Hi\t\u200d€")).warnings()).isEmpty();
  }
}
