package io.effing.ffs;

import static io.effing.ffs.Lab.BLACK;
import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.jpeg;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Background;
import io.effing.effie.Effect;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Timeline;
import io.effing.effie.Transition;
import io.effing.ffs.internal.plan.Cuts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which frame shows when. */
class TimingTest {
  @RegisterExtension final Lab lab = new Lab();

  private static Segment plain(double seconds, String color) {
    return Segment.of(seconds).withBackground(Background.color(color));
  }

  @ParameterizedTest
  @CsvSource({
    "4.1,30,123",
    "2.24,50,112",
    "10.01,29.97,300",
    "12,23.976023976,288",
    "0.04,30,1",
    "0.07,30,2",
    "6,0.5,3",
    "100,0.05,5"
  })
  void everyFrameIsThereAndEvenlySpacedAcrossPieces(double seconds, double fps, int count)
      throws IOException {
    Path file =
        lab.renderFile(
            effie(32, 32, fps)
                .segment(plain(seconds * 0.3, "red"))
                .segment(plain(seconds * 0.7, "blue")),
            RenderOptions.defaults());

    List<Double> times = lab.times(file);
    assertThat(lab.frames(file)).hasSize(count);
    for (int i = 0; i < count; i++) {
      assertThat(times.get(i)).isCloseTo(i / fps, within(2e-5));
    }
    assertThat(lab.sound(file).seconds()).isCloseTo(count / fps, within(0.025));
  }

  @Test
  void cutsFallWhereTheirCumulativeTimesRoundTo() throws IOException {
    List<Segment> segments =
        IntStream.range(0, 40).mapToObj(i -> plain(0.11, i % 2 == 0 ? "white" : "black")).toList();

    List<Frame> frames = lab.render(effie(32, 32, 30).segments(segments));

    assertThat(frames).hasSize(132);
    for (int i = 0; i < 40; i++) {
      for (long frame = (33L * i + 5) / 10; frame < (33L * (i + 1) + 5) / 10; frame++) {
        frames.get((int) frame).assertCentre(i % 2 == 0 ? WHITE : BLACK);
      }
    }
  }

  @Test
  void aDelayedJpegAnnieStartsOnItsFrameAdvancesByOneAndHoldsItsLast() throws IOException {
    String annie =
        lab.annie(IntStream.range(0, 20).mapToObj(i -> jpeg(32, 32, (x, y) -> grey(10 * i))));

    List<Frame> frames =
        lab.render(
            effie(32, 32, 30)
                .background(Background.color("white"))
                .segment(Segment.of(2, Layer.animation(annie).withDelay(0.5))));

    assertThat(frames).hasSize(60);
    for (int i = 0; i < 60; i++) {
      assertThat(frames.get(i).level())
          .as("frame %d", i)
          .isCloseTo(i < 15 ? 255 : 10 * Math.min(19, i - 15), within(3));
    }
  }

  @Test
  void repeatedFramesKeepTheirTimeThroughALongSegment() throws IOException {
    IntUnaryOperator level = i -> i < 3 ? 20 * i : i / 7 * 37 % 256;
    String annie =
        lab.annie(
            IntStream.range(0, 600)
                .mapToObj(
                    i ->
                        png(
                            32,
                            32,
                            (x, y) -> y >= 12 && y < 20 ? SOLID | grey(level.applyAsInt(i)) : 0)));

    List<Frame> frames =
        lab.render(effie(32, 32, 60).segment(Segment.of(10, Layer.animation(annie))));

    assertThat(frames).hasSize(600);
    for (int i = 0; i < 600; i++) {
      assertThat(frames.get(i).level()).as("frame %d", i).isCloseTo(level.applyAsInt(i), within(3));
    }
  }

  @Test
  void fromAndUntilOnlyHideAndANegativeDelaySkipsAhead() throws IOException {
    String annie =
        lab.annie(
            IntStream.range(0, 20).mapToObj(i -> png(32, 32, (x, y) -> SOLID | grey(50 + 10 * i))));
    Layer layer = Layer.animation(annie).withDelay(-0.2).withFrom(0.3).withUntil(0.6);

    List<Frame> frames = lab.render(effie(32, 32, 10).segment(Segment.of(1, layer)));

    assertThat(frames)
        .map(frame -> (frame.level() + 5) / 10)
        .containsExactly(0, 0, 0, 10, 11, 12, 13, 0, 0, 0);
  }

  @Test
  void aFadeIsLinearAlsoWhereItIsCutInTwo() throws IOException {
    Effie.Builder effie =
        effie(32, 32, 60)
            .segment(plain(5, "black"))
            .segment(plain(6, "white").withTransition(Transition.fade(5)));

    List<Frame> frames = lab.render(effie);

    assertThat(frames).hasSize(360);
    for (int i = 0; i < 360; i++) {
      assertThat(frames.get(i).level())
          .as("frame %d", i)
          .isCloseTo(Math.min(255, 255 * i / 300), within(3));
    }
  }

  @Test
  void twoTransitionsThatOverlapMixAllThreeSegments() throws IOException {
    Transition fade = Transition.fade(0.8);
    Effie.Builder effie =
        effie(32, 32, 10)
            .segment(plain(2, "red"))
            .segment(plain(1, "lime").withTransition(fade))
            .segment(plain(2, "blue").withTransition(fade));

    List<Frame> frames = lab.render(effie);

    assertThat(frames).hasSize(34);
    frames.get(12).assertCentre(RED);
    frames.get(18).assertCentre(0x206080); // three quarters of the first fade, half of the second
    frames.get(22).assertCentre(BLUE);
  }

  @Test
  void aTransitionOnTheFirstSegmentOrOfNoFramesIsACut() throws IOException {
    Effie.Builder effie =
        effie(32, 32, 10)
            .segment(plain(0.3, "white").withTransition(Transition.zoom(9)))
            .segment(plain(0.01, "red"))
            .segment(plain(0.3, "black").withTransition(Transition.fade(0)));

    assertThat(lab.render(effie))
        .map(frame -> frame.level() > 128)
        .containsExactly(true, true, true, false, false, false);
  }

  @Test
  void randomTimelinesAreCutIntoPiecesOfBoundedSizeWithNoGap() {
    Random random = new Random(9);
    for (int round = 0; round < 300; round++) {
      double longest = Math.pow(10, random.nextInt(-1, 3));
      List<Segment> segments =
          random.doubles(random.nextInt(1, 60), 0.001, longest).mapToObj(Segment::of).toList();
      Timeline timeline = effie(2, 2, 30).segments(segments).build().timeline();

      long next = 0;
      for (Cuts.Range range : Cuts.of(timeline, segments.size(), random.nextBoolean())) {
        assertThat(range.start()).isEqualTo(next);
        assertThat(range.frames()).isBetween((int) Math.min(8, timeline.frameCount()), 250);
        next = range.end();
      }
      assertThat(next).isEqualTo(timeline.frameCount());
    }
  }

  @Test
  void theDefaultLocaleChangesNothing() throws IOException {
    Layer layer =
        Layer.image(lab.store(png(8, 8, quarters(8, 8))))
            .withEffects(Effect.fadeIn(0.0005, 1.25))
            .withMotion(Motion.shake());
    String video = url(lab.make(".mp4", "testsrc=s=32x32:d=1,format=yuv420p", ""));
    Effie.Builder effie =
        effie(32, 32, 29.97)
            .background(Background.video(video).withSeek(0.0005))
            .segment(Segment.of(1.5, layer));
    Path expected = lab.renderFile(effie, FINE);

    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "ar-EG", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(lab.renderFile(effie, FINE)).hasSameBinaryContentAs(expected);
      }
    } finally {
      Locale.setDefault(before);
    }
  }
}
