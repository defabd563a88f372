package io.effing.ffs;

import static io.effing.ffs.Flipbook.layer;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Audio;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part of a video. */
class PartTest {
  @RegisterExtension final Lab lab = new Lab();
  private final Map<String, Flipbook> asked = new ConcurrentHashMap<>();

  private Renderer.Builder renderer() {
    return lab.renderer()
        .resolver(
            Flipbook.resolver(
                name -> asked.computeIfAbsent(name, unused -> Flipbook.greys(name, 60))));
  }

  /** Four segments of 2 s, the last with a sound that cannot be read. */
  private Effie.Builder fourSegments() {
    return effie(32, 32, 30)
        .segments(IntStream.range(0, 3).mapToObj(i -> Segment.of(2, layer("s" + i))).toList())
        .segment(Segment.of(2, layer("s3")).withAudio(Audio.of("data:,no")));
  }

  @ParameterizedTest
  @CsvSource({"2.5,4.5,75,60", "1.9,4.1,57,66", "2.01,2.02,60,1", "0,0.1,0,3", "3.9,4.1,117,6"})
  void itHasTheFramesOfTheWholeAndNothingElseIsDrawnOrFetched(
      double from, double to, int first, int count) throws IOException {
    Path file = lab.file(".mp4");
    List<Progress> progress = new ArrayList<>();

    RenderResult result =
        renderer()
            .build()
            .render(
                fourSegments().build(), file, FINE.withPart(from, to).withProgress(progress::add));

    List<Frame> frames = lab.frames(file);
    assertThat(frames).hasSize(count);
    IntStream.range(0, count)
        .forEach(i -> assertThat(frames.get(i).level()).isCloseTo((first + i) % 60, within(1)));
    assertThat(lab.times(file).get(0)).isZero();
    assertThat(result.frameCount()).isEqualTo(count);
    assertThat(progress.get(progress.size() - 1).fraction()).isOne();
    assertThat(asked.values())
        .noneMatch(flipbook -> flipbook.drawn.isEmpty())
        .flatMap(flipbook -> flipbook.drawn)
        .hasSize(count);
  }

  @Test
  void itsSoundIsInStepWithItsFadesAndLevels() throws IOException {
    Audio beepAtThree = Audio.of(url(lab.make(".wav", "sine=1000:d=1,adelay=3000", "")));
    Audio hum = Audio.of(url(lab.make(".wav", "sine=200:d=9", ""))).withFadeIn(4).withVolume(0.2);
    Audio over = Audio.of(url(lab.make(".wav", "sine=d=0.5", "")));
    Effie effie =
        effie(32, 32, 30)
            .audio(beepAtThree)
            .segment(Segment.of(1))
            .segment(Segment.of(3).withAudio(hum))
            .segment(Segment.of(3).withAudio(over))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Path whole = lab.file(".mp4");
    Path part = lab.file(".mp4");

    renderer().build().render(effie, whole, FINE);
    renderer().build().render(effie, part, FINE.withPart(2.5, 4));

    Sound sound = lab.sound(part);
    assertThat(sound.seconds()).isCloseTo(1.5, within(0.03));
    assertThat(sound.onset(0, 0.06)).isCloseTo(0.5, within(0.002));
    assertThat(sound.tone(Sound.LEFT, 200, 0.1, 0.4))
        .isCloseTo(lab.sound(whole).tone(Sound.LEFT, 200, 2.6, 2.9), within(0.0005))
        .isGreaterThan(0.005);
    assertThat(renderer().build().render(effie, part, FINE.withPart(6, 99)).warnings()).isEmpty();
  }

  @Test
  void thePiecesInsideItAreThoseOfTheWhole() throws IOException {
    Renderer renderer = renderer().cache(lab.file("")).build();
    Effie effie = fourSegments().build();

    renderer.render(effie, lab.file(".mp4"), FINE.withPart(0, 6));

    assertThat(renderer.render(effie, lab.file(".mp4"), FINE.withPart(1, 5)).framesReused())
        .isEqualTo(60);
    assertThat(renderer.pieces(effie, FINE.withPart(1, 5)).count()).isEqualTo(3);
  }

  @Test
  void oneThatHoldsNothingIsRefused() {
    assertThatThrownBy(() -> FINE.withPart(2, 2)).hasMessageEndingWith("got from 2.0 to 2.0");
    assertThatThrownBy(() -> FINE.withPart(Double.NaN, 2))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(
            () ->
                renderer()
                    .build()
                    .render(fourSegments().build(), lab.file(".mp4"), FINE.withPart(8, 9)))
        .isInstanceOf(RenderException.class)
        .hasMessage("the part starts at 8 s, but the video lasts 8 s");
  }
}
