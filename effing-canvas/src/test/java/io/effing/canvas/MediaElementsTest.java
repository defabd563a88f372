package io.effing.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.media.Captions;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Captions, and frames of other animations, on the canvas. */
class MediaElementsTest {
  private static final int RED = 0xffff0000;
  private static final int BLUE = 0xff0000ff;
  private static final int YELLOW = 0xffffe14d;

  @Test
  void theSpokenWordIsHighlightedAndThePageStandsStill() {
    Captions captions = Captions.parse("0:01 --> 0:04\nHIT HIT HIT");
    List<Shot> shots =
        DoubleStream.of(1.5, 2.5, 3.5)
            .mapToObj(time -> Shot.of(600, 100, Element.caption(captions, time)))
            .toList();

    assertThat(shots).map(Shot::ink).containsOnly(shots.get(0).ink());
    assertThat(shots).map(shot -> shot.bounds(YELLOW).x).isSorted().doesNotHaveDuplicates();
    assertThat(shots).allMatch(shot -> shot.bounds(YELLOW).width < shot.ink().width / 3);
    assertThat(
            Shot.of(
                    600,
                    100,
                    Element.caption(captions, 1.5, word -> word.color("red")).fontSize(30))
                .count(RED))
        .isPositive();
    assertThat(Shot.of(600, 100, Element.caption(captions, 4).background("red")).pixels())
        .containsOnly(0);
  }

  @Test
  void framesByTimeKnowTheirRateAndACaptionKeepsItsKeyForAWord() {
    Captions captions = Captions.parse("0:00 --> 0:01\none two");

    Frames frames = Canvas.of(200, 100).frames(1.1, 30, time -> Element.caption(captions, time));

    assertThat(frames.count()).isEqualTo(33);
    assertThat(frames.fps()).hasValue(30);
    assertThat(IntStream.range(0, 33).mapToObj(i -> frames.frame(i).key().orElseThrow()).distinct())
        .hasSize(3);
  }

  @Test
  void aFrameIsAnImageThatTurnsAndKeepsItsAlpha() {
    Frames halves =
        Frames.of(
            40,
            20,
            2,
            index ->
                Pixels.argb(
                    IntStream.range(0, 800)
                        .map(i -> i % 40 < 20 ? (index == 0 ? RED : BLUE) : 0x8000ff00)
                        .toArray(),
                    40,
                    20));

    Shot shot =
        Shot.of(40, 40, Element.row(Element.image(Image.of(halves, 1)).rotate(90)).center());

    shot.has(20, 8, BLUE).has(20, 32, 0x8000ff00).has(2, 20, 0);
  }

  @Test
  void aFrameThatIsDrawnSmallDoesNotShimmer() {
    Frames stripes =
        Frames.of(
            256,
            256,
            1,
            index ->
                Pixels.argb(
                    IntStream.range(0, 256 * 256).map(i -> i % 8 == 0 ? -1 : 0xff000000).toArray(),
                    256,
                    256));

    Shot.of(16, 16, Element.image(Image.of(stripes, 0))).has(8, 8, 0xff202020);
  }

  @Test
  void canvasFramesNestOnEveryCoreAndPassOnTheirKeys() {
    Canvas canvas = Canvas.of(8, 8);
    Frames frames =
        canvas.frames(
            2, (interval, index) -> Element.box().background(index == 0 ? "red" : "blue"));
    for (int depth = 0; depth <= 2 * Runtime.getRuntime().availableProcessors(); depth++) {
      Frames inner = frames;
      boolean asBackground = depth % 2 == 0;
      frames =
          canvas.frames(
              2,
              (interval, index) ->
                  asBackground
                      ? Element.box().background(Image.of(inner, index))
                      : Element.image(Image.of(inner, index)));
    }

    Shot.of(frames.frame(1).draw().toPng()).has(4, 4, BLUE);
    assertThat(frames.frame(0).key()).isPresent().isNotEqualTo(frames.frame(1).key());
  }

  @Test
  void aUriMayNameAFileButTheSameTextMayNot(@TempDir Path folder) throws IOException {
    URI file =
        Files.write(folder.resolve("a b.png"), Pixels.argb(new int[] {RED, RED}, 2, 1).toPng())
            .toUri();

    assertThat(Image.load(file).width()).isEqualTo(2);
    assertThatThrownBy(() -> Image.load(file.toString())).isInstanceOf(AssetException.class);
  }
}
