package io.effing.canvas;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Rectangle;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The styles of headlines: case, line height and trimming. */
class TitleTest {
  private static final Canvas CANVAS = Canvas.of(600, 400);

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      textBlock =
          """
      en, UPPER, straße in, STRASSE IN
      tr, UPPER, istanbul, İSTANBUL
      tr, LOWER, ISI, ısı
      el, UPPER, καλημέρα, ΚΑΛΗΜΕΡΑ
      en, CAPITALIZE, it's a well-known iPhone (élan) 3rd, It's A Well-Known IPhone (Élan) 3rd
      """)
  void theCaseFollowsTheLanguage(String language, TextCase textCase, String written, String shown) {
    Element title =
        column(text(written)).textCase(textCase).language(Locale.forLanguageTag(language));

    assertThat(CANVAS.layout(title).children().get(0).lines()).containsExactly(shown);
  }

  @Test
  void aWordMayGoOnInTheNextSpanWhichMayKeepItsCase() {
    Element title =
        text(Span.of("un"), Span.of("done and ").bold(), Span.of("iOS").textCase(TextCase.NONE))
            .textCase(TextCase.CAPITALIZE);

    assertThat(CANVAS.layout(title).lines()).containsExactly("Undone And iOS");
  }

  @Test
  void aLineHeightInPixelsIsInheritedAsItIs() {
    Element lines =
        column(text("a\nb").fontSize(20), text("a\nb").fontSize(50)).lineHeight(Length.pixels(64));

    assertThat(CANVAS.measure(lines).children())
        .allSatisfy(each -> assertThat(each.height()).isCloseTo(128, within(0.01)));
    assertThat(CANVAS.measure(text("a").fontSize(50).lineHeight(Length.percent(150))).height())
        .isCloseTo(75, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"HE", "HE\nHE"})
  void aTrimmedBoxEndsWhereTheCapitalsDo(String words) {
    Element title = text(words).fontSize(110).lineHeight(1.6).trimToCapitals();

    Rectangle ink = Shot.of(CANVAS.toPng(column(title).padding(40))).ink();

    assertThat(ink.y).isEqualTo(40);
    assertThat((double) ink.height).isCloseTo(CANVAS.measure(title).height(), within(1.0));
  }

  @Test
  void aTrimmedTextShrinksUntilItsCapitalsFit() {
    assertThat(
            CANVAS
                .measure(text("HE").fontSize(300).shrinkToFit(8).trimToCapitals().size(500, 80))
                .fontSize())
        .isBetween(108.0, 111.0);
  }

  @Test
  void anAxisThatAFontLacksChangesNothing() {
    assertThat(CANVAS.toPng(text("Wide").fontAxis("wdth", 150)))
        .isEqualTo(CANVAS.toPng(text("Wide")));
    assertThatThrownBy(() -> text("a").fontAxis("width", 1)).hasMessageContaining("four letters");
  }
}
