package io.effing.canvas;

import static io.effing.canvas.Element.box;
import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.custom;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.row;
import static io.effing.canvas.Element.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.tween.FrameFunction;
import io.effing.tween.Tween;
import io.effing.tween.TweenInterval;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FramesTest {
  private static final Canvas CANVAS = Canvas.of(300, 200);
  private static final Image PHOTO = Samples.load(Samples.quarters());
  private static final Element WORD = text("Word").fontSize(30);
  private static final Element TILE = box().size(40, 30).background("red");
  private static final Lottie SQUARE = Lottie.load(Asset.bytes(Samples.LOTTIE.getBytes(UTF_8)));

  private static Frames.Frame frame(Canvas canvas, Element element) {
    return canvas.frames(1, (interval, index) -> element).frame(0);
  }

  private static Optional<String> key(Element element) {
    return frame(CANVAS, element).key();
  }

  private static Image svg(String body) {
    return Samples.load(SvgTest.svg(body).getBytes(UTF_8));
  }

  /** Each differs from all the others. */
  static List<Element> looks() {
    return List.of(
        TILE,
        TILE.background("blue"),
        TILE.size(30, 40),
        TILE.radius(9),
        TILE.opacity(0.5),
        TILE.blend(Blend.MULTIPLY),
        TILE.translate(50.5, -20),
        TILE.translate(Length.percent(50.5), Length.percent(-20)),
        TILE.translate(900, 0),
        TILE.rotate(30).scale(3, -2),
        TILE.skew(40, 0),
        TILE.shadow(30, 20, 20, 5, "black"),
        TILE.insetShadow(30, 20, 20, 5, "black"),
        TILE.dropShadow(30, 20, 20, "black"),
        TILE.blur(9).scale(2),
        TILE.invert(1),
        TILE.sepia(1),
        TILE.background(Gradient.linear(0, "red", "blue")),
        TILE.background(Gradient.linear(1, "red", "blue")),
        TILE.background(Gradient.linear(0, "red 9%", "blue")),
        TILE.background(Gradient.radial("red", "blue")),
        TILE.background(PHOTO),
        TILE.backgroundTiles(PHOTO, 8, 4),
        box().size(40, 30).border(Side.TOP, 3, "red"),
        box().size(40, 30).border(Side.LEFT, 3, "red"),
        row(TILE, WORD),
        column(TILE, WORD),
        row(WORD, TILE),
        row(row(TILE), WORD),
        row(TILE.at(90, 60)).size(9, 9),
        row(TILE.at(4, 4)).size(9, 9).clip(),
        row(TILE.asMask(), WORD.at(0, 0).visibleInsideMasks()),
        row(TILE, box().size(90, 90).at(0, 0).backdropBlur(8)),
        WORD,
        WORD.bold(),
        WORD.italic(),
        WORD.textStroke(30, "red"),
        WORD.textShadow(40, 40, 9, "red"),
        WORD.underline().highlight("red"),
        WORD.width(9).textWrap(TextWrap.NONE),
        text("Ward").fontSize(30),
        text(Span.of("Wo"), Span.of("rd").color("red")).fontSize(30),
        text(Span.of("W"), Span.of("ord").color("red")).fontSize(30),
        text("e" + "\u0301".repeat(12)).fontSize(30),
        text("שלום").fontSize(30),
        image(PHOTO),
        image(Samples.load(Samples.file(Samples.quarters(), "jpeg"))),
        image(PHOTO).size(20, 60).fit(Fit.CONTAIN),
        image(svg("<circle r='9'/>")),
        image(svg("<circle r='8'/>")),
        image(svg("<text y='9'>Hi</text>")),
        image(SQUARE.at(0)),
        image(SQUARE.at(1)));
  }

  @Test
  void treesThatDifferHaveKeysThatDifferAndEqualOnesHaveOne() {
    List<Optional<String>> keys = looks().stream().map(FramesTest::key).toList();

    assertThat(keys).allMatch(Optional::isPresent).doesNotHaveDuplicates();
    assertThat(looks().stream().map(FramesTest::key)).containsExactlyElementsOf(keys);
  }

  @Test
  void theCanvasIsPartOfTheKeyButAFontThatGoesUnusedIsNot() {
    assertThat(
            List.of(
                key(WORD),
                frame(Canvas.of(300, 201), WORD).key(),
                frame(CANVAS.withScale(2), WORD).key(),
                CANVAS.opaqueFrames(1, (interval, index) -> WORD).frame(0).key(),
                frame(CANVAS.withFonts(Samples.DEJAVU.withFamily("Brand")), WORD).key(),
                frame(CANVAS.withFonts(Samples.dejavu("Serif").withFamily("Brand")), WORD).key()))
        .doesNotHaveDuplicates();
    assertThat(frame(CANVAS.withFonts(Samples.DEJAVU), WORD.fontFamily("Inter")).key())
        .isEqualTo(key(WORD.fontFamily("Inter")));
  }

  @Test
  void whatOnlyItsPixelsCanTellHasNoKey() {
    Lottie lettered =
        Lottie.load(
            Asset.bytes(
                Samples.LOTTIE
                    .replace("\"layers\": [", "\"layers\": [{\"ty\": 5},")
                    .getBytes(UTF_8)));

    assertThat(List.of(row(custom((skia, width, height) -> {})), image(lettered.at(0))))
        .allMatch(element -> key(element).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("looks")
  void nothingIsDrawnOutsideTheInk(Element look) {
    for (Canvas canvas : List.of(CANVAS, CANVAS.withScale(0.7))) {
      Frames.Frame frame = frame(canvas, column(look).center());
      Frames.Area ink = frame.ink().orElseThrow();
      Rectangle area = new Rectangle(ink.x(), ink.y(), ink.width(), ink.height());
      int[] pixels = Shot.of(frame.draw().toPng()).pixels();

      assertThat(
              IntStream.range(0, pixels.length)
                  .filter(i -> pixels[i] >>> 24 > 0 && !area.contains(i % 300, i / 300)))
          .isEmpty();
    }
  }

  @Test
  void theInkOfACaptionIsAboutItsSize() {
    assertThat(frame(CANVAS, column(TILE).center()).ink())
        .contains(new Frames.Area(128, 83, 44, 34));
    assertThat(frame(Canvas.of(1080, 1920), column(WORD).center()).ink().orElseThrow().height())
        .isLessThan(120);
  }

  @Test
  void aFrameIsCalledOpaqueOnlyIfItIs() {
    Element white = column(WORD).background("white");
    List<Element> holed =
        List.of(
            WORD,
            white.background("#fff8"),
            white.radius(9),
            white.width(9),
            white.margin(1),
            white.opacity(0.9),
            white.rotate(1),
            white.blur(3),
            white.hidden(true),
            white.at(5, 5),
            white.asMask(),
            box().background(Gradient.radial("red", "transparent")),
            row(custom((skia, width, height) -> skia.clear(0)).grow(1)).background("white"));

    assertThat(holed).noneMatch(element -> frame(CANVAS, element).isOpaque());
    assertThat(
            List.of(
                white, white.padding(9).center(), box().background(Gradient.radial("red", "blue"))))
        .allSatisfy(
            element -> {
              assertThat(frame(CANVAS, element).isOpaque()).isTrue();
              assertThat(Shot.of(300, 200, element).pixels())
                  .matches(pixels -> IntStream.of(pixels).allMatch(pixel -> pixel >>> 24 == 255));
            });
    Shot.of(
            CANVAS
                .opaqueFrames(1, (interval, index) -> holed.get(holed.size() - 1))
                .frame(0)
                .draw()
                .toPng())
        .has(9, 9, Shot.WHITE);
  }

  @Test
  void asAnAnnieTheyAreWhatTheCanvasEncodes() {
    FrameFunction<Element> moving = (interval, index) -> WORD.translate(index - index % 3, 0);
    List<Element> trees = Tween.of(7).toList(moving);

    assertThat(CANVAS.frames(7, moving).encoded())
        .containsExactlyElementsOf(trees.stream().map(CANVAS::toPng).toList());
    assertThat(CANVAS.opaqueFrames(7, moving).encoded())
        .containsExactlyElementsOf(trees.stream().map(CANVAS::toJpeg).toList());
  }

  @Test
  void drawnPixelsStayTheCallersAndOnlyTheFrameAskedForIsBuilt() {
    List<TweenInterval> built = new ArrayList<>();
    Frames frames =
        CANVAS.frames(
            4,
            (interval, index) -> {
              built.add(interval);
              return box().background(index == 3 ? "red" : "blue");
            });

    Pixels last = frames.frame(3).draw();
    frames.frame(0).draw();

    Shot.of(last.toPng()).has(9, 9, Shot.RED);
    assertThat(built).containsExactly(new TweenInterval(0.75, 1), new TweenInterval(0, 0.25));
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void whoeverBorrowsPixelsMayDrawMeanwhile() {
    assertThat(nested(Runtime.getRuntime().availableProcessors() + 1)).isEqualTo(300);
  }

  private static int nested(int depth) {
    return frame(CANVAS, TILE).lend(pixels -> depth == 0 ? pixels.width() : nested(depth - 1));
  }
}
