package io.effing.ffs;

import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.jpeg;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Anchor;
import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Effie;
import io.effing.effie.Fitting;
import io.effing.effie.Keyframe;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Layers with a place, a size, corners, an opacity and keyframes, in segments and over them. */
class PlacementTest {
  @RegisterExtension final Lab lab = new Lab();

  /** The same picture as each kind of source. */
  private Layer layer(String kind, int width, int height, IntBinaryOperator argbAt)
      throws IOException {
    byte[] png = png(width, height, argbAt);
    return switch (kind) {
      case "png" -> Layer.image(lab.store(png));
      case "jpeg" -> Layer.image(lab.store(jpeg(width, height, argbAt)));
      case "annie" -> Layer.animation(lab.annie(Stream.of(png, png)));
      default -> {
        Path video = lab.file(kind.equals("video") ? ".mp4" : ".mov");
        lab.ffmpeg(
            "-loop 1 -i",
            Files.write(lab.file(".png"), png),
            "-t 1",
            kind.equals("video") ? "-qp 0 -pix_fmt yuv420p" : "-c:v png",
            video);
        yield Layer.video(url(video));
      }
    };
  }

  private Layer white(String kind) throws IOException {
    return layer(kind, 40, 20, (x, y) -> SOLID | WHITE);
  }

  private Frame first(Layer... layers) throws IOException {
    return lab.render(effie(120, 80, 10).segment(Segment.of(0.2, layers))).get(0);
  }

  @Test
  void eachAnchorPlacesInwards() throws IOException {
    Layer layer = white("png");

    List<Frame> frames =
        lab.render(
            effie(120, 80, 10)
                .segments(
                    Stream.of(Anchor.values())
                        .map(anchor -> Segment.of(0.1, layer.withPlace(anchor, 5, 3)))
                        .toList()));

    assertThat(frames)
        .map(frame -> frame.brightBox().subList(0, 2).toString())
        .containsExactly(
            "[5, 3]",
            "[45, 3]",
            "[75, 3]",
            "[5, 33]",
            "[45, 33]",
            "[75, 33]",
            "[5, 57]",
            "[45, 57]",
            "[75, 57]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "annie", "video", "video with alpha"})
  void aSizeKeepsTheShapeOrFitsAndMayBeOddOrPartlyOutside(String kind) throws IOException {
    Layer layer = white(kind).withPlace(Anchor.TOP_LEFT, 7, 9);

    List<Frame> frames =
        lab.render(
            effie(120, 80, 10)
                .segments(
                    Stream.of(
                            layer.withWidth(60),
                            layer.withHeight(15),
                            layer.withSize(31, 41),
                            layer.withSize(20, 40).withFit(Fitting.CONTAIN),
                            layer.withPlace(Anchor.TOP_LEFT, -11, -5),
                            layer.withPlace(Anchor.BOTTOM_RIGHT, -11, -5))
                        .map(each -> Segment.of(0.1, each))
                        .toList()));

    assertThat(frames)
        .map(frame -> frame.brightBox().toString())
        .containsExactly(
            "[7, 9, 60, 30]",
            "[7, 9, 30, 15]",
            "[7, 9, 31, 41]",
            "[7, 24, 20, 10]",
            "[0, 0, 29, 15]",
            "[91, 65, 29, 15]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "annie", "video", "video with alpha"})
  void coverCropsAndFillStretches(String kind) throws IOException {
    Layer bands =
        layer(kind, 120, 40, (x, y) -> SOLID | (x < 40 ? RED : x < 80 ? GREEN : BLUE))
            .withSize(60, 60);

    Frame frame = first(bands, bands.withFit(Fitting.FILL).withPlace(Anchor.TOP_RIGHT, 0, 0));

    frame.assertColor(8, 30, GREEN, 12);
    frame.assertColor(52, 30, GREEN, 12);
    frame.assertColor(70, 30, RED, 12);
    frame.assertColor(110, 30, BLUE, 12);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "video", "video with alpha"})
  void cornersAreRoundAndSmoothAndOpacityShowsWhatIsBehind(String kind) throws IOException {
    Frame frame =
        first(
            white(kind).withSize(60, 60).withRadius(20),
            white(kind).withPlace(Anchor.TOP_RIGHT, 0, 0).withOpacity(0.25));

    assertThat(
            List.of(frame.level(3, 3), frame.level(56, 3), frame.level(3, 56), frame.level(56, 56)))
        .allMatch(level -> level < 6);
    assertThat(List.of(frame.level(8, 8), frame.level(30, 0), frame.level(59, 30)))
        .allMatch(level -> level > 245);
    assertThat(IntStream.range(0, 20).map(x -> frame.level(x, 1)))
        .anyMatch(level -> level > 60 && level < 190);
    assertThat(frame.level(100, 10)).isCloseTo(64, within(4));
  }

  @Test
  void opacityAndCornersMultiplyTheSourcesOwnAlpha() throws IOException {
    Frame frame =
        first(
            layer("png", 80, 80, (x, y) -> x < 40 ? 0x80ffffff : 0)
                .withOpacity(0.5)
                .withRadius(30));

    assertThat(new int[] {frame.level(20, 40), frame.level(60, 40), frame.level(2, 2)})
        .usingElementComparator((a, b) -> Math.abs(a - b) <= 3 ? 0 : 1)
        .containsExactly(64, 0, 0);
  }

  @Test
  void placesScaleWithTheVideo() throws IOException {
    Layer layer = white("png").withWidth(60).withPlace(Anchor.BOTTOM_RIGHT, 10, 20);

    Path file =
        lab.renderFile(effie(120, 80, 10).segment(Segment.of(0.1, layer)), FINE.withScale(0.5));

    assertThat(lab.frames(file).get(0).brightBox()).containsExactly(25, 15, 30, 15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "annie", "video"})
  void keyframesMoveAndFadeFromTheLayersPlaceOnItsOwnClock(String kind) throws IOException {
    Layer layer =
        white(kind)
            .withPlace(Anchor.TOP_LEFT, 10, 10)
            .withDelay(0.2)
            .withMotion(
                Motion.keyframes(
                    Keyframe.at(0.2),
                    Keyframe.at(0.6).withX(40),
                    Keyframe.at(1).withY(32).withEasing("ease-in-cubic"),
                    Keyframe.at(1.4).withOpacity(0)));

    List<Frame> frames = lab.render(effie(120, 80, 10).segment(Segment.of(2, layer)));

    assertThat(
            Stream.of(2, 4, 6, 8, 10, 12)
                .map(i -> frames.get(i).brightBox().subList(0, 2).toString()))
        .containsExactly("[10, 10]", "[10, 10]", "[30, 10]", "[50, 10]", "[50, 14]", "[50, 42]");
    assertThat(IntStream.range(12, 18).mapToDouble(i -> frames.get(i).level(70, 50)).toArray())
        .containsExactly(new double[] {255, 191, 128, 64, 0, 0}, within(4.0));
  }

  @Test
  void anOverlayStaysThroughATransitionAndRunsOnTheVideosClockAcrossPieces() throws IOException {
    Effie.Builder effie =
        effie(120, 80, 10)
            .overlay(
                Layer.video(lab.counting(10, 9)).withPlace(Anchor.TOP_RIGHT, 0, 0).withDelay(1))
            .overlay(white("png").withPlace(Anchor.BOTTOM_LEFT, 0, 0).withUntil(7.5))
            .segment(Segment.of(4).withBackground(Background.color("red")))
            .segment(
                Segment.of(5)
                    .withBackground(Background.color("blue"))
                    .withTransition(Transition.slide(Direction.LEFT, 1)));

    List<Frame> frames = lab.render(effie);

    frames.get(9).assertColor(104, 16, RED, 8);
    for (int i = 10; i < 80; i++) {
      assertThat(frames.get(i).count(104, 16)).as("frame %d", i).isEqualTo((i - 10) % 30);
      frames.get(i).assertColor(20, 70, i <= 75 ? WHITE : BLUE, 8);
    }
  }

  @Test
  void anOverlayThatAppearsLateInAStillSegmentIsNotHeldOver() throws IOException {
    List<Frame> frames =
        lab.render(effie(120, 80, 30).overlay(white("png").withDelay(3.9)).segment(Segment.of(4)));

    assertThat(frames.subList(116, 118))
        .map(frame -> frame.level(10, 10) > 128)
        .containsExactly(false, true);
  }

  @Test
  void anAnimationLoops() throws IOException {
    String annie =
        lab.annie(Stream.of(0, 1, 2).map(i -> png(16, 16, (x, y) -> SOLID | grey(8 * i))));

    List<Frame> frames =
        lab.render(
            effie(16, 16, 10).segment(Segment.of(0.7, Layer.animation(annie).withLoop(true))));

    assertThat(frames).map(frame -> frame.count(8, 8)).containsExactly(0, 1, 2, 0, 1, 2, 0);
  }

  @Test
  void aLayerThatNeverComesIntoTheFrameIsWarnedOf() throws IOException {
    Layer outside = white("png").withPlace(Anchor.TOP_LEFT, -40, 0);
    Layer entering =
        outside.withMotion(Motion.keyframes(Keyframe.at(29), Keyframe.at(29.5).withX(10)));

    assertThat(
            lab.warnings(
                effie(120, 80, 10)
                    .overlay(white("video").withLoop(true).withPlace(Anchor.CENTER, 0, 50))
                    .segment(Segment.of(30, outside, entering))))
        .containsExactlyInAnyOrder(
            "/overlays/0: lies wholly outside the frame",
            "/segments/0/layers/0: lies wholly outside the frame");
  }

  @Test
  void aLayerOverThePixelLimitIsRefused() throws IOException {
    assertThat(
            lab.failure(effie(120, 80, 10).segment(Segment.of(1, white("png").withWidth(32768)))))
        .hasMessage(
            "/segments/0/layers/0: it would be 32768x16384, over the limit of 128000000 pixels (maxPixels)");
  }
}
