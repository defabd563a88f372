package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gradients and shadows as CSS text. The peer tests hold many more to Chromium. */
class PastedCssTest {
  private static int[] drawn(Element element) {
    return Shot.of(90, 60, row(element.size(40, 30)).center()).pixels();
  }

  @Test
  void aDeclarationFromADesignToolIsTheSameAsTheCall() {
    assertThat(
            Gradient.parse(
                "background: red;\nbackground: LINEAR-GRADIENT(0.25turn,\n var(--Brand-1, rgb(255, 0, 0)) -10%, /* end */ #00F 50% 80%) no-repeat;"))
        .isEqualTo(Gradient.linear(90, "red -10%", "blue 50%", "blue 80%"));
    assertThat(Gradient.parse("radial-gradient(at top left, red, blue)"))
        .isEqualTo(Gradient.radial("red", "blue").withCenter(Length.percent(0), Length.percent(0)));
  }

  @Test
  void layersGoFromFrontToBackAndMayRepeat() {
    Shot.of(
            40,
            20,
            box()
                .background(
                    "repeating-linear-gradient(to right, red 0 5px, transparent 5px 10px), linear-gradient(blue 50%, transparent 0), lime"))
        .has(32, 5, RED)
        .has(37, 5, BLUE)
        .has(37, 15, GREEN);
  }

  @Test
  void shadowsAreTheSameAsTheCalls() {
    assertThat(
            drawn(
                box()
                    .shadow(
                        "box-shadow: 0 4px .5rem -1px rgba(0, 0, 0, 0.5), red 3px 3px, inset 0 2px blue;")))
        .isEqualTo(
            drawn(
                box()
                    .shadow(0, 4, 8, -1, "#00000080")
                    .shadow(3, 3, 0, "red")
                    .insetShadow(0, 2, 0, 0, "blue")));
    assertThat(drawn(text("A").color("teal").textShadow("2px 2px, 0 0 4px red")))
        .isEqualTo(
            drawn(text("A").color("teal").textShadow(2, 2, 0, "teal").textShadow(0, 0, 4, "red")));
    assertThat(
            drawn(
                text("A")
                    .dropShadow("filter: drop-shadow(1px 2px 3px red) drop-shadow(4px 0 blue)")))
        .isEqualTo(drawn(text("A").dropShadow(1, 2, 6, "red").dropShadow(4, 0, 0, "blue")));
    assertThat(drawn(box().shadow("none"))).containsOnly(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      linear-gradient(90, red, blue)           | 90 is not understood
      linear-gradient(to middle, red, blue)    | a side must follow
      linear-gradient(in hsl, red, blue)       | srgb, oklab or oklch
      linear-gradient(red 2em, blue)           | "red 2em" is not a CSS colour
      linear-gradient(var(--brand), blue)      | "var(--brand)" is not a CSS colour
      radial-gradient(at 1px 2px 3px, red, tan) | one or two values
      conic-gradient(red)                      | at least 2 stops
      radial-gradient(red, tan) 0 0 / 9px 9px  | leave out 0 0 / 9px 9px
      url(a.png)                               | it must be one linear-
      """)
  void aMistakeInAGradientIsNamed(String css, String message) {
    assertThatThrownBy(() -> Gradient.parse(css))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4px red", "0 1em 2em red", "1px 1px 1px 1px red", "inset 1px 1px red"})
  void aMistakeInAShadowIsNamed(String css) {
    assertThatThrownBy(() -> text("A").textShadow(css))
        .hasMessageContaining(css + "\" is not a CSS shadow");
  }
}
