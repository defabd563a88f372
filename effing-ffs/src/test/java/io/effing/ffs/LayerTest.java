package io.effing.ffs;

import static io.effing.ffs.Lab.BLACK;
import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.encode;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.image;
import static io.effing.ffs.Lab.jpeg;
import static io.effing.ffs.Lab.png;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Ease;
import io.effing.effie.Effect;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.media.internal.decode.Box;
import io.effing.media.internal.decode.InkedArea;
import io.effing.media.internal.ffmpeg.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where layers lie, and what effects and motions do to them. */
class LayerTest {
  @RegisterExtension final Lab lab = new Lab();

  /** A white square of 8 pixels at 20, 20 on a transparent sheet. */
  private Layer square() throws IOException {
    return Layer.image(
        lab.store(png(64, 64, (x, y) -> x >= 20 && x < 28 && y >= 20 && y < 28 ? -1 : 0)));
  }

  private List<Frame> render(double fps, double seconds, Layer... layers) throws IOException {
    return lab.render(effie(64, 64, fps).segment(Segment.of(seconds, layers)));
  }

  @Test
  void layersStackInOrderAtTheTopLeftAtTheirOwnSize() throws IOException {
    Layer wide = Layer.image(lab.store(jpeg(200, 32, (x, y) -> x < 64 ? RED : BLUE)));
    Layer odd = Layer.image(lab.store(png(17, 47, (x, y) -> 0x80ffffff)));
    Layer empty = Layer.image(lab.store(png(64, 64, (x, y) -> 0)));

    Frame frame = render(10, 0.1, wide, odd, empty).get(0);

    frame.assertColor(40, 10, RED, 6);
    frame.assertColor(8, 10, 0xff8080, 6);
    frame.assertColor(16, 46, 0x808080, 6);
    frame.assertColor(17, 46, BLACK, 6);
    frame.assertColor(16, 47, BLACK, 6);
  }

  @Test
  void aLineSlidAcrossMovesTheSameEveryFrame() throws IOException {
    Layer line =
        Layer.image(lab.store(png(1080, 16, (x, y) -> x < 4 ? -1 : 0)))
            .withMotion(Motion.slide(Direction.LEFT).withDuration(1.5));

    List<Frame> frames = lab.render(effie(1080, 16, 60).segment(Segment.of(1.6, line)));

    for (int i = 1; i < frames.size(); i++) {
      assertThat(frames.get(i).firstBrightColumn(8)).isEqualTo(Math.max(0, 1080 - 12 * i));
    }
  }

  @Test
  void slowMotionGoesPixelByPixelAlsoAcrossACut() throws IOException {
    List<Frame> frames =
        render(
            60,
            5,
            square().withMotion(Motion.slide(Direction.UP).withDistance(0.25).withDuration(5)));

    for (int i = 0; i < 300; i++) {
      assertThat(frames.get(i).firstBrightRow(24))
          .as("frame %d", i)
          .isEqualTo(20 + Math.round(16 * (1 - i / 300.0)));
    }
  }

  @Test
  void aSlideHoldsItsEndsEasesAndReverses() throws IOException {
    Motion.Slide slide =
        Motion.slide(Direction.RIGHT).withDistance(0.25).withStart(0.1).withDuration(0.4);

    assertThat(columns(slide.withEasing(Ease.IN))).containsExactly(4, 4, 5, 8, 13, 20, 20);
    assertThat(columns(slide.withEasing(Ease.OUT))).containsExactly(4, 4, 11, 16, 19, 20, 20);
    assertThat(columns(slide.withEasing(Ease.IN_OUT).withReverse(true)))
        .containsExactly(20, 20, 18, 12, 6, 4, 4);
  }

  private List<Integer> columns(Motion motion) throws IOException {
    return render(10, 0.7, square().withMotion(motion)).stream()
        .map(frame -> frame.firstBrightColumn(24))
        .toList();
  }

  @Test
  void aBounceFallsFromAboveAndAShakeCirclesThenRests() throws IOException {
    List<Frame> bounce = render(11, 1.1, square().withMotion(Motion.bounce().withAmplitude(0.25)));
    List<Frame> shake =
        render(
            8,
            1,
            square()
                .withMotion(Motion.shake().withIntensity(3).withStart(0.125).withDuration(0.5)));

    assertThat(bounce)
        .map(frame -> frame.firstBrightRow(24))
        .containsExactly(4, 5, 8, 13, 20, 17, 16, 17, 20, 19, 20, 20);
    assertThat(shake)
        .map(frame -> frame.firstBrightColumn(24))
        .containsExactly(20, 20, 23, 20, 17, 20, 20, 20);
    assertThat(shake)
        .map(frame -> frame.firstBrightRow(24))
        .containsExactly(20, 23, 20, 17, 20, 20, 20, 20);
  }

  @Test
  void fadesAreLinearMultiplyAndRunOnTheLayersClockAcrossACut() throws IOException {
    List<Frame> frames =
        render(
            60,
            6,
            square().withDelay(0.5).withEffects(Effect.fadeIn(0.01, 4), Effect.fadeOut(3, 2)));

    for (int i = 0; i < 360; i++) {
      double clock = i / 60.0 - 0.5;
      double alpha =
          Math.max(0, Math.min(1, (clock - 0.01) / 4)) * Math.max(0, Math.min(1, (5 - clock) / 2));
      assertThat((double) frames.get(i).level(24, 24))
          .as("frame %d", i)
          .isCloseTo(255 * alpha, within(4.0));
    }
  }

  @Test
  void absurdNumbersStillRender() throws IOException {
    Layer far = square().withMotion(Motion.slide(Direction.RIGHT).withDistance(1e308));
    Layer slow =
        square().withEffects(Effect.fadeOut(0, 1e308), Effect.scroll(Direction.UP, 1e308, 1e308));

    assertThat(render(10, 0.3, far, slow))
        .hasSize(3)
        .allSatisfy(frame -> frame.assertColor(24, 24, WHITE, 6));
  }

  @Test
  void saturationGoesBetweenGreyAndUnchanged() throws IOException {
    Layer red = Layer.image(lab.store(png(64, 64, (x, y) -> SOLID | RED)));

    List<Frame> frames =
        render(10, 1, red.withEffects(Effect.saturateIn(0.1, 0.2), Effect.saturateOut(0.6, 0)));

    frames.get(1).assertCentre(0x363636);
    frames.get(2).assertCentre(0x9b1b1b);
    frames.get(5).assertCentre(RED);
    frames.get(6).assertCentre(0x363636);
  }

  @ParameterizedTest
  @CsvSource({"LEFT,96,png", "RIGHT,96,jpeg", "UP,95,jpeg", "DOWN,40,png", "LEFT,41,png"})
  void aScrollGoesOnAndWrapsRound(Direction direction, int length, String format)
      throws IOException {
    boolean horizontal = direction == Direction.LEFT || direction == Direction.RIGHT;
    IntBinaryOperator ramp = (x, y) -> grey(2 * (horizontal ? x : y));
    byte[] source =
        encode(
            format,
            image(
                BufferedImage.TYPE_INT_RGB,
                horizontal ? length : 64,
                horizontal ? 64 : length,
                ramp));

    List<Frame> frames =
        render(7, 5, Layer.image(lab.store(source)).withEffects(Effect.scroll(direction, 0.5, 1)));

    for (int i = 0; i < 35; i++) {
      double progress =
          direction == Direction.LEFT || direction == Direction.UP ? i / 7.0 : 1 - i / 7.0;
      for (int at : List.of(5, 30, 62)) {
        int expected =
            at >= length ? 0 : 2 * Math.floorMod(at + Math.round(length / 3.0 * progress), length);
        assertThat(frames.get(i).level(horizontal ? at : 9, horizontal ? 9 : at))
            .as("frame %d at %d", i, at)
            .isCloseTo(expected, within(4));
      }
    }
  }

  @Test
  void aScrollingLayerOfAnOddSizeHasNoGapAndNoOverhang() throws IOException {
    Effect scroll = Effect.scroll(Direction.LEFT, 0.03, 1);
    Layer wide = Layer.image(lab.store(png(65, 16, (x, y) -> -1))).withEffects(scroll);
    Layer small =
        Layer.image(lab.store(png(33, 33, (x, y) -> -1)))
            .withEffects(scroll, Effect.scroll(Direction.UP, 1, 1));

    assertThat(render(30, 1, wide, small))
        .allSatisfy(
            frame ->
                assertThat(
                        List.of(
                            frame.level(63, 8),
                            frame.level(32, 32),
                            frame.level(33, 24),
                            frame.level(24, 33)))
                    .map(level -> level > 128)
                    .containsExactly(true, true, false, false));
  }

  @Test
  void scaleAppliesToLayersAndToDistances() throws IOException {
    Layer layer = square().withMotion(Motion.shake().withIntensity(8));

    Frame frame =
        lab.frames(
                lab.renderFile(
                    effie(64, 64, 10).segment(Segment.of(0.1, layer)), FINE.withScale(0.5)))
            .get(0);

    assertThat(List.of(frame.width, frame.firstBrightColumn(16), frame.firstBrightRow(12)))
        .containsExactly(32, 10, 14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.7})
  void softWhiteFadedOverWhiteLeavesNoFringe(double scale) throws IOException {
    IntBinaryOperator blob =
        (x, y) ->
            Math.hypot(x - 32, y - 32) > 14
                ? 0
                : (int) Math.min(255, 100 * (14 - Math.hypot(x - 32, y - 32))) << 24 | WHITE;
    Layer layer = Layer.image(lab.store(png(64, 64, blob))).withEffects(Effect.fadeIn(0, 0.3));

    for (Frame frame :
        lab.frames(
            lab.renderFile(
                effie(64, 64, 10)
                    .background(Background.color("white"))
                    .segment(Segment.of(0.5, layer)),
                FINE.withScale(scale)))) {
      assertThat(
              IntStream.range(0, frame.width * frame.height)
                  .map(i -> frame.level(i % frame.width, i / frame.width))
                  .min()
                  .orElseThrow())
          .isGreaterThan(250);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "sub", "up", "avg", "paeth", "mixed"})
  void inkIsFoundUnderEveryPngFilter(String filter) throws IOException {
    Random random = new Random(3);
    BufferedImage source =
        image(
            BufferedImage.TYPE_INT_ARGB,
            40,
            60,
            (x, y) ->
                x >= 3 && x < 31 && y >= 9 && y < 30 && y != 15 ? random.nextInt() | 1 << 24 : 0);
    byte[] png =
        lab.ffmpeg(
            "-i",
            Files.write(lab.file(".png"), encode("png", source)),
            "-pred " + filter + " -c:v png -f image2pipe -");

    InkedArea ink = InkedArea.of(png, new Size(40, 60), 1 << 20).orElseThrow();

    assertThat(ink.box).isEqualTo(new Box(3, 9, 31, 30));
    ByteBuffer expected = ByteBuffer.allocate(4 * 30 * 22);
    Arrays.stream(source.getRGB(2, 8, 30, 22, null, 0, 30))
        .forEach(argb -> expected.putInt(Integer.rotateLeft(argb, 8)));
    assertThat(ink.toPam(ink.box.even())).endsWith(expected.array());
  }
}
