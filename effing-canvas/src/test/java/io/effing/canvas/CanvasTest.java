package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.custom;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static io.effing.canvas.Shot.BLUE;
import static io.effing.canvas.Shot.CLEAR;
import static io.effing.canvas.Shot.RED;
import static io.effing.canvas.Shot.WHITE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.tween.Tween;
import java.awt.Rectangle;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CanvasTest {
  @Test
  void aFrameStartsClearWhateverWasDrawnBefore() {
    Shot.of(20, 20, box().background("red")).has(10, 10, RED);

    assertThat(Shot.of(20, 20, box()).count(CLEAR)).isEqualTo(400);
  }

  @Test
  void anOpaqueFrameHasNoAlphaChannel() {
    assertThat(Shot.of(8, 8, box().background("red")).image().getColorModel().hasAlpha()).isFalse();
  }

  @Test
  void aJpegIsWhiteWhereNothingIsDrawn() {
    byte[] jpeg = Canvas.of(64, 32).toJpeg(row(box().width(32).background("#008800")));

    assertThat(jpeg).startsWith(0xff, 0xd8);
    Shot.of(jpeg).has(8, 8, 0xff008800).has(56, 8, WHITE);
  }

  @Test
  void aScaleEnlargesTheDesignWithinTheSamePixels() {
    Canvas canvas = Canvas.of(100, 60).withScale(2.5);
    Element design = column(box().size(10, 4).background("red")).padding(4);

    assertThat(Shot.of(canvas.toPng(design)).ink()).isEqualTo(new Rectangle(10, 10, 25, 10));
    assertThat(canvas.layout(design)).hasToString("40.0 x 24.0 at 0.0, 0.0");
  }

  @Test
  void stylingLeavesTheOriginalAlone() {
    Element red = box().background("red");

    Shot.of(4, 4, red.background("blue")).has(1, 1, BLUE);
    Shot.of(4, 4, red).has(1, 1, RED);
  }

  @Test
  void threadsDrawWhatOneThreadDraws() {
    Image photo = Samples.load(Samples.quarters());
    Image svg = Samples.load(SvgTest.svg("<circle r='30' fill='teal'/>").getBytes(UTF_8));
    Lottie lottie = Lottie.load(Asset.bytes(Samples.LOTTIE.getBytes(UTF_8)));
    Canvas canvas = Canvas.of(240, 160).withFonts(Samples.DEJAVU);
    IntFunction<byte[]> draw =
        i ->
            canvas.toPng(
                column(
                        text("Frame " + i + " مرحبا 天 ⚡").fontSize(20 + i % 9),
                        row(image(svg).width(30 + i % 7), image(lottie.at(i / 100.0))))
                    .background(photo));

    List<byte[]> atOnce = Tween.of(200).withConcurrency(8).toList((interval, i) -> draw.apply(i));

    assertThat(atOnce).containsExactlyElementsOf(IntStream.range(0, 200).mapToObj(draw).toList());
  }

  @Test
  void aCustomPainterDrawsInsideThePaddingAndCannotDisturbItsSiblings() {
    SkiaPainter untidy =
        (canvas, width, height) -> {
          canvas.save();
          canvas.clipRect(io.github.humbleui.types.Rect.makeWH(width, height)).clear(RED);
        };

    Shot shot =
        Shot.of(
            40, 20, row(custom(untidy).width(20).padding(5), box().width(20).background("blue")));

    assertThat(shot.bounds(RED)).isEqualTo(new Rectangle(5, 5, 10, 10));
    assertThat(shot.bounds(BLUE)).isEqualTo(new Rectangle(20, 0, 20, 20));
  }

  @Test
  void aCustomPaintersFailureReachesTheCallerAndSpoilsNoLaterFrame() {
    SkiaPainter failing =
        (canvas, width, height) -> {
          canvas.clear(RED);
          throw new IllegalStateException("mine");
        };

    assertThatThrownBy(() -> Shot.of(9, 9, custom(failing).opacity(0.5).rotate(30)))
        .hasMessage("mine");
    assertThat(Shot.of(9, 9, box()).count(CLEAR)).isEqualTo(81);
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        mistake(() -> Canvas.of(0, 5), "got 0x5"),
        mistake(() -> Canvas.of(16_000, 16_000), "128 million"),
        mistake(() -> box().width(-1), "width must be from 0 to 1000000000, got -1"),
        mistake(() -> box().rotate(Double.NaN), "got NaN"),
        mistake(() -> box().maskLayers(64), "a mask layer must be from 0 to 63, got 64"),
        mistake(() -> box().fontFeatures("tabular"), "got tabular"),
        mistake(() -> box().lineClamp(0), "lineClamp must be at least 1"),
        mistake(() -> box().color("linear-gradient(red, blue)"), "use Gradient.parse"),
        mistake(() -> Gradient.linear(0, "red"), "at least 2 stops"),
        mistake(() -> Gradient.radial("red", "blue 120%"), "a stop must be from 0 to 100, got 120"),
        mistake(() -> Canvas.of(9, 9).toPng(text("a".repeat(1_000_001))), "at most 1,000,000"),
        mistake(() -> Stream.iterate(box(), Element::row).limit(101).toList(), "at most 100 deep"));
  }

  private static Arguments mistake(Supplier<Object> call, String message) {
    return Arguments.of(message, call);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("mistakes")
  void aMistakeIsNamed(String message, Supplier<Object> call) {
    assertThatIllegalArgumentException().isThrownBy(call::get).withMessageContaining(message);
  }

  @Test
  void extremeButValidStylesDrawWithoutFailing() {
    Image photo = Samples.load(Samples.quarters());
    List<UnaryOperator<Element>> extremes =
        List.of(
            e -> e.size(0, 0),
            e -> e.size(1e9, 1e9),
            e -> e.scale(0),
            e -> e.scale(1e9).scale(1e9),
            e -> e.skew(90, 0),
            e -> e.blur(0),
            e -> e.blur(500),
            e -> e.fontSize(0),
            e -> e.lineHeight(0),
            e -> e.letterSpacing(-99),
            e -> e.border(1e9, "red"),
            e -> e.radius(1e9),
            e -> e.padding(1e9),
            e -> e.shadow(0, 0, 0, -1e9, "red"),
            e -> e.insetShadow(0, 0, 9, 1e9, "red"),
            e -> e.fontSize(10_000).shrinkToFit(0),
            e -> e.textShadow(0, 0, 0, "red"),
            e -> e.textWrap(TextWrap.BALANCE).width(0),
            e -> e.color(Gradient.radial("red", "blue")),
            e -> e.background(Gradient.conic(0, "red 0%", "blue 0%")),
            e -> e.backgroundTiles(photo, 1, 1),
            e -> e.backdropBlur(500),
            e -> e.opacity(0.5).visibleOutsideMasks(),
            e -> e.dropShadow(0, 0, 0, "red"));
    for (Element element :
        List.of(text("Some text"), text(""), text("\n"), image(photo), row(box()))) {
      for (UnaryOperator<Element> first : extremes) {
        for (UnaryOperator<Element> second : extremes) {
          byte[] png = Canvas.of(24, 24).toPng(row(second.apply(first.apply(element))));
          assertThat(png).startsWith(0x89, 'P');
        }
      }
    }
  }
}
