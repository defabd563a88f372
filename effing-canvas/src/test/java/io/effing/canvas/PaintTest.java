package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Length.percent;
import static io.effing.canvas.Length.pixels;
import static io.effing.canvas.Shot.BLACK;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.CLEAR;
import static io.effing.canvas.Shot.GREEN;
import static io.effing.canvas.Shot.RED;
import static io.effing.canvas.Shot.WHITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.effing.canvas.internal.style.Colors;
import java.awt.Rectangle;
import java.util.HexFormat;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaintTest {
  private static final Element SQUARE = box().size(20, 20).at(40, 40).background("red");

  private static Shot shot(Element... children) {
    return Shot.of(100, 100, row(children));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "RebeccaPurple;ff663399",
        "transparent;00000000",
        "#08f;ff0088ff",
        "#08f8;880088ff",
        "#FF000080;80ff0000",
        "rgb(1, 2, 3);ff010203",
        "rgba(0,0,0,1.0E-4);00000000",
        "rgb(100% 0% 300 / 50%);80ff00ff",
        "hsl(120deg 100% 25%);ff008000",
        "hsla(-120, 100%, 50%, .2);330000ff",
        "hwb(0.5turn 20% 20%);ff33cccc",
        "oklch(62.8% 0.2577 29.23);ffff0000",
        "oklab(1 0 0);ffffffff"
      })
  void coloursAreReadAsInCss(String color, String argb) {
    assertThat(HexFormat.of().toHexDigits(Colors.parse(color))).isEqualTo(argb);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "reed",
        "#12",
        "#ggg",
        "rgb(1,2)",
        "rgb(0,5, 1,2,3)",
        "rgb(1deg,2,3)",
        "rgb(1,2,3"
      })
  void anyOtherColourIsRefusedByName(String color) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> box().background(color))
        .withMessageStartingWith("\"" + color + "\" is not a CSS colour");
  }

  @Test
  void gradientsRunTheWayTheyAreTold() {
    String[] halves = {"red 50%", "blue 50%"};
    Function<Gradient, Shot> shade = gradient -> Shot.of(100, 100, box().background(gradient));

    shade.apply(Gradient.linear(90, halves)).has(48, 5, RED).has(52, 5, BLUE);
    shade.apply(Gradient.linear(0, halves)).has(5, 52, RED).has(5, 48, BLUE);
    shade.apply(Gradient.conic(90, halves)).has(50, 90, RED).has(50, 10, BLUE);
    shade.apply(Gradient.radial(halves)).has(83, 50, RED).has(87, 50, BLUE);
    shade
        .apply(Gradient.radial(halves).withCenter(pixels(0), percent(100)).withRadius(pixels(40)))
        .has(18, 99, RED)
        .has(22, 99, BLUE);
    shade.apply(Gradient.linear(90, "red 20%", "lime", "blue 41%")).has(30, 5, GREEN);
    shade
        .apply(Gradient.linear(90, "red 0 20%", "lime 20% 40%", "blue 0"))
        .has(19, 5, RED)
        .has(39, 5, GREEN)
        .has(41, 5, BLUE);
    shade
        .apply(Gradient.linear(90, "black -100%", "white 300%"))
        .has(0, 5, 0xff404040)
        .has(99, 5, 0xff808080);
  }

  @Test
  void aLargeGradientThatIsKeptLooksTheSameWhereverAndHoweverLargeItIsDrawn() {
    Element halves =
        box()
            .size(300, 200)
            .at(7, 3)
            .radius(30)
            .background(Gradient.linear(90, "red 50%", "#00f8 50%"));

    Shot.of(400, 300, row(halves)).has(156, 50, RED).has(157, 50, 0x880000ff).has(8, 4, CLEAR);
    Shot.of(400, 300, row(halves.translate(20, 0))).has(176, 50, RED).has(177, 50, 0x880000ff);
    Shot.of(Canvas.of(700, 500).withScale(2).toPng(row(halves)))
        .has(313, 50, RED)
        .has(314, 50, 0x880000ff);
    Shot.of(400, 300, row(halves.scale(-1, -1))).has(157, 50, RED);
  }

  @Test
  void aFadeToTransparentDoesNotPassThroughGrey() {
    Shot.of(101, 1, box().background(Gradient.linear(90, "white", "transparent")))
        .has(50, 0, 0x80ffffff);
  }

  @Test
  void backgroundsAreLaidOverEachOther() {
    Element layered =
        box()
            .backgroundTiles(Samples.load(Samples.quarters()), 40, 20)
            .background(Gradient.linear(180, "transparent 80%", "black 80%"))
            .background("gold");

    Shot.of(100, 100, layered).has(45, 25, RED).has(70, 55, WHITE).has(45, 90, BLACK);
  }

  @Test
  void eachSideHasItsOwnBorderAndCornersAreRound() {
    Element framed = box().border(10, "red").border(Side.LEFT, 20, "blue").radius(0, 40, 0, 0);

    Shot.of(100, 100, framed)
        .has(40, 5, RED)
        .has(15, 50, BLUE)
        .has(2, 6, BLUE)
        .has(16, 2, RED)
        .has(50, 50, CLEAR)
        .has(96, 4, CLEAR);
  }

  @Test
  void aShadowIsOutsideTheBoxAndAnInsetOneInside() {
    Element clear = SQUARE.background("transparent");

    Shot outer = shot(clear.shadow(10, 0, 0, 5, "blue"));
    assertThat(outer.ink()).isEqualTo(new Rectangle(45, 35, 30, 30));
    outer.has(50, 50, CLEAR);
    assertThat(shot(clear.insetShadow(5, 0, 0, 0, "blue")).ink())
        .isEqualTo(new Rectangle(40, 40, 5, 20));
    assertThat(shot(clear.shadow(0, 0, 10, "blue")).alpha(64, 50)).isBetween(30, 60);
  }

  @Test
  void opacityFadesAGroupAsOneAndLosesNothingThatOverflowsIt() {
    Element overflowing = SQUARE.background("blue").shadow(0, 0, 0, 4, "lime").translate(25, 0);

    shot(row(SQUARE, SQUARE, overflowing).size(1, 1).opacity(0.5))
        .has(50, 50, 0x80ff0000)
        .has(75, 50, 0x800000ff)
        .has(87, 50, 0x8000ff00);
  }

  @Test
  void transformsCombineAsInCss() {
    assertThat(shot(SQUARE.translate(20, 0).scale(2, 1)).ink())
        .isEqualTo(new Rectangle(50, 40, 40, 20));
    assertThat(shot(SQUARE.rotate(90).translate(percent(100), percent(0))).ink())
        .isEqualTo(new Rectangle(40, 60, 20, 20));
    assertThat(shot(SQUARE.scale(2).origin(percent(0), percent(100))).ink())
        .isEqualTo(new Rectangle(40, 20, 40, 40));
    shot(SQUARE.skew(45, 0)).has(36, 42, RED).has(36, 58, CLEAR);
    shot(SQUARE.translate(0.25, 0)).has(60, 50, 0x40ff0000);
  }

  @Test
  void filtersActInOrder() {
    shot(SQUARE.invert(1).brightness(0.5)).has(50, 50, 0xff008080);
    shot(SQUARE.brightness(0.5).invert(1)).has(50, 50, 0xff80ffff).has(10, 10, CLEAR);
    shot(SQUARE.grayscale(1)).has(50, 50, 0xff363636);
    shot(SQUARE.contrast(0)).has(50, 50, 0xff808080);
    shot(SQUARE.sepia(1)).has(50, 50, 0xff645945);
    shot(SQUARE.hueRotate(180)).has(50, 50, 0xff006d6d);
    shot(SQUARE.dropShadow(30, 0, 0, "blue")).has(80, 50, BLUE);
    assertThat(shot(SQUARE.blur(3).opacity(0.999)).alpha(62, 50)).isBetween(40, 65);
  }

  @Test
  void aBackdropBlurStaysInsideItsBox() {
    Shot shot =
        shot(
            box().size(50, 100).background("red"),
            box().grow(1).background("blue"),
            box().size(40, 40).at(30, 30).backdropBlur(5));

    shot.has(49, 10, RED).has(50, 10, BLUE).has(31, 50, RED);
    assertThat(shot.image().getRGB(50, 50) & 0xff).isBetween(125, 150);
  }

  @Test
  void aBackdropBlurFollowsMasksAndDoesNotThickenWhatIsTranslucent() {
    Element glass = box().fillParent().backdropBlur(9);

    shot(SQUARE, glass.visibleInsideMasks()).has(41, 41, RED).has(38, 50, CLEAR);
    Shot.of(100, 100, row(glass).background("#00000080")).has(50, 50, 0x80000000);
  }

  @ParameterizedTest
  @EnumSource(Blend.class)
  void everyBlendModeDiffersFromTheOthers(Blend blend) {
    Function<Blend, Integer> mixed =
        mode ->
            shot(SQUARE.background("#258"), SQUARE.background("#b83").blend(mode))
                .image()
                .getRGB(50, 50);

    assertThat(Stream.of(Blend.values()).map(mixed)).containsOnlyOnce(mixed.apply(blend));
  }
}
