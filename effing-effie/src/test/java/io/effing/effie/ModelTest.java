package io.effing.effie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.net.URL;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  private static final String URL = "https://example.com/a";

  private static Effie.Builder builder(double fps) {
    return Effie.builder(640, 360, fps).cover(URL);
  }

  @Test
  void whatTheBuildersMakePassesTheSchemaAndComesBackEqual() {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      Effie effie = round % 2 == 0 ? RandomEffies.next(random) : RandomEffies.withAdditions(random);

      Effie back = Effie.parse(effie.toJson());

      assertThat(back).isEqualTo(effie).hasSameHashCodeAs(effie);
      assertThat(back.segments()).isEqualTo(effie.segments());
      assertThat(back.toJson()).isEqualTo(effie.toJson());
    }
  }

  @Test
  void partsWriteTheKeysOfTheFormat() {
    assertThat(
            Layer.animation("#a")
                .withDelay(0.5)
                .withEffects(Effect.scroll(Direction.UP, 0.2, 3))
                .withMotion(Motion.slide(Direction.LEFT).withEasing(Ease.IN_OUT)))
        .hasToString(
            """
            {"type":"animation","source":"#a","delay":0.5,\
            "effects":[{"type":"scroll","duration":3,"direction":"up","distance":0.2}],\
            "motion":{"type":"slide","direction":"left","easing":"ease-in-out"}}""");
    assertThat(Transition.barnClose(Orientation.VERTICAL, 1))
        .hasToString(
            "{\"type\":\"barn\",\"duration\":1,\"mode\":\"close\",\"orientation\":\"vertical\"}");
  }

  @Test
  void accessorsGiveDefaultsWithoutFillingThemIn() {
    Layer layer = Layer.image(URL);
    Motion.Slide slide = Motion.slide(Direction.UP);
    Audio audio = Audio.of(URL);

    assertThat(layer.withDelay(2).from()).isEmpty();
    assertThat(layer.delay()).isZero();
    assertThat(layer.withDelay(0)).isNotEqualTo(layer);
    assertThat(
            List.of(
                slide.start(), slide.duration(), slide.distance(), slide.reverse(), slide.easing()))
        .containsExactly(0.0, 1.0, 1.0, false, Ease.LINEAR);
    assertThat(
            List.of(
                Motion.bounce().amplitude(),
                Motion.shake().intensity(),
                Motion.shake().frequency()))
        .containsExactly(0.5, 10.0, 4.0);
    assertThat(List.of(audio.volume(), audio.fadeIn(), audio.fadeOut(), audio.seek()))
        .containsExactly(1.0, 0.0, 0.0, 0.0);
  }

  @Test
  void theOrderOfEditsDoesNotShowAndNothingIsShared() {
    Effie.Builder builder = builder(30).source("a", URL).segment(Segment.of(1));
    Effie first = builder.build();
    String json = first.toJson();

    builder.source("b", URL).segment(Segment.of(2)).fps(1);
    first.toBuilder().source("c", URL).segment(Segment.of(3));

    assertThat(first.toJson()).isEqualTo(json);
    assertThat(Audio.of(URL).withSeek(1).withVolume(0))
        .hasToString(Audio.of(URL).withVolume(-0.0).withSeek(1).toString());
  }

  @Test
  void aBadValueIsRefusedWhereItIsGiven() {
    assertThatThrownBy(() -> Audio.of(URL).withVolume(1.5))
        .hasMessage("volume must be from 0 to 1, got 1.5");
    assertThatThrownBy(() -> Segment.of(0)).hasMessage("duration must be above 0, got 0");
    assertThatThrownBy(() -> Layer.image(URL).withDelay(Double.NaN))
        .hasMessage("delay must be finite, got NaN");
    assertThatThrownBy(() -> Layer.image("logo.png"))
        .hasMessageContainingAll("https:", "\"logo.png\"");
    assertThatThrownBy(() -> builder(30).cover("#a")).hasMessageContaining("cover must be");
    assertThatThrownBy(() -> Effie.builder(0, 1, 1))
        .hasMessage("width must be from 1 to 32768, got 0");
    assertThatThrownBy(() -> Transition.fade(Ease.IN_OUT, 1)).hasMessageContaining("ease-in-out");
    assertThatThrownBy(() -> Background.color("red,negate")).hasMessageContaining("\"red,negate\"");
    assertThatThrownBy(() -> Background.color("blurple"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void buildReportsAllThatDoesNotFitTogether() {
    Effie.Builder builder =
        Effie.builder(2, 2, 1)
            .segment(Segment.of(1, Layer.image("#x")))
            .segment(Segment.of(3, Layer.image("file:///a")).withTransition(Transition.zoom(2)));

    assertThat(catchThrowableOfType(InvalidEffieException.class, builder::build).issues())
        .map(EffieIssue::pointer)
        .containsExactly(
            "/segments/0/layers/0/source",
            "/segments/1/layers/0/source",
            "/segments/1/transition/duration");
    assertThatThrownBy(() -> builder(30).build()).hasMessageStartingWith("/segments: ");
  }

  @ParameterizedTest
  @CsvSource({
    "Navy,ff000080",
    "#ff000080,80ff0000",
    "red@0.5,80ff0000",
    "0x112233,ff112233",
    "#11223344@1,ff112233",
    "grey,ff808080"
  })
  void readsColours(String color, String argb) {
    assertThat(Background.color(color).argb()).isEqualTo(HexFormat.fromHexDigits(argb));
  }

  @ParameterizedTest
  @CsvSource({"4.1,30,123", "2.24,50,112", "10.01,29.97,300", "0.35,10,4"})
  void aVideoHasItsDurationTimesItsRateInFrames(double seconds, double fps, long frames) {
    assertThat(builder(fps).segment(Segment.of(seconds)).build().timeline().frameCount())
        .isEqualTo(frames);
  }

  @Test
  void transitionsOverlapTheirSegmentsExceptOnTheFirst() {
    Effie effie =
        builder(30)
            .segments(Collections.nCopies(3, Segment.of(2).withTransition(Transition.fade(0.5))))
            .build();
    Timeline timeline = effie.timeline();

    assertThat(effie.duration()).isEqualTo(5);
    assertThat(List.of(timeline.start(0), timeline.start(1), timeline.start(2), timeline.end(1)))
        .containsExactly(0.0, 1.5, 3.0, 3.5);
    assertThat(List.of(timeline.startFrame(1), timeline.endFrame(1), timeline.frameCount(1)))
        .containsExactly(45L, 105L, 60L);
  }

  @Test
  void manySegmentsDoNotDrift() {
    Timeline timeline =
        builder(24).segments(Collections.nCopies(10_000, Segment.of(0.1))).build().timeline();

    assertThat(timeline.duration()).isEqualTo(1000);
    assertThat(IntStream.range(0, 10_000).mapToLong(timeline::frameCount).sum()).isEqualTo(24_000);
  }

  @Test
  void aJoinKeepsSoundWhoseNameItNeeds() {
    Effie effie =
        builder(30)
            .source("__segment_0", URL + ".mp3")
            .audio(Audio.of("#__segment_0"))
            .segment(Segment.of(1))
            .build();

    Effie join = effie.forJoin(List.of(URL + ".mp4"));

    assertThat(join.resolve(join.audio().orElseThrow().source())).isEqualTo(URL + ".mp3");
    assertThat(join.resolve("#__segment_0")).isEqualTo(URL + ".mp4");
    assertThatThrownBy(() -> effie.forJoin(List.of())).hasMessageContaining("1 segments, got 0");
    assertThatThrownBy(() -> effie.forSegment(1)).hasMessage("index must be from 0 to 0, got 1");
  }

  @Test
  void aSensibleCompositionHasNoWarnings() {
    Layer layer = Layer.image(URL).withDelay(0.1).withEffects(Effect.fadeOut(0.1, 0.1));

    assertThat(builder(30).segment(Segment.of(0.3, layer)).build().warnings()).isEmpty();
    assertThat(builder(30).segment(Segment.of(0.3, layer.withUntil(0.05))).build().warnings())
        .map(EffieIssue::pointer)
        .containsExactly("/segments/0/layers/0/until");
  }
}
