package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.url;
import static io.effing.ffs.Sound.LEFT;
import static io.effing.ffs.Sound.RIGHT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoundTest {
  @RegisterExtension final Lab lab = new Lab();

  /** The expression gives the samples of each channel, with | between them. */
  private Audio audio(String extension, String samples, int rate, double seconds)
      throws IOException {
    return Audio.of(
        url(lab.make(extension, "aevalsrc='" + samples + "':s=" + rate + ":d=" + seconds, "")));
  }

  private static String tone(double level, int hertz) {
    return level + "*sin(2*PI*" + hertz + "*t)";
  }

  private Sound render(Effie.Builder effie) throws IOException {
    return lab.sound(lab.renderFile(effie, FINE));
  }

  @Test
  void musicKeepsItsTrebleItsSideAndItsVolumeUnderLowRateMonoSpeech() throws IOException {
    Audio music = audio(".wav", tone(0.5, 15_000) + "|0", 48_000, 2).withVolume(0.6);
    Audio speech = audio(".wav", tone(0.25, 300), 24_000, 2);

    Sound sound = render(effie(16, 16, 10).audio(music).segment(Segment.of(2).withAudio(speech)));

    assertThat(sound.tone(LEFT, 15_000, 0.5, 1.5)).isCloseTo(0.3, within(0.02));
    assertThat(sound.tone(RIGHT, 15_000, 0.5, 1.5)).isLessThan(0.01);
    assertThat(sound.tone(LEFT, 300, 0.5, 1.5)).isCloseTo(0.25, within(0.02));
    assertThat(sound.tone(RIGHT, 300, 0.5, 1.5)).isCloseTo(0.25, within(0.02));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void seekStartsInsideAndFadesLieAtTheEndsOfTheSpan(boolean onSegment) throws IOException {
    Audio audio =
        audio(".flac", "if(lt(t,3)," + tone(0.5, 200) + "," + tone(0.5, 1000) + ")", 44_100, 12)
            .withSeek(3)
            .withFadeIn(1)
            .withFadeOut(1);

    Sound sound =
        render(
            onSegment
                ? effie(16, 16, 10).segment(Segment.of(6).withAudio(audio))
                : effie(16, 16, 10).audio(audio).segment(Segment.of(6)));

    assertThat(sound.tone(LEFT, 200, 0, 3)).isLessThan(0.01);
    assertThat(
            DoubleStream.of(0.25, 0.5, 1.1, 4.9, 5.5, 5.75)
                .map(t -> sound.tone(LEFT, 1000, t - 0.05, t + 0.05))
                .toArray())
        .containsExactly(new double[] {0.125, 0.25, 0.5, 0.5, 0.25, 0.125}, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"mp4,false", "mp4,true", "webm,false", "webm,true"})
  void shortSoundIsPaddedSoTheNextSegmentsClickIsOnTime(String format, boolean streamed)
      throws IOException {
    Effie effie =
        effie(16, 16, 30)
            .segment(Segment.of(3).withAudio(audio(".mp3", tone(0.2, 440), 44_100, 1)))
            .segment(
                Segment.of(1)
                    .withAudio(audio(".wav", "0.9*cos(2*PI*2000*t)", 48_000, 0.01))
                    .withBackground(Background.color("white")))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Path file = lab.file("." + format);

    if (streamed) {
      try (OutputStream out = Files.newOutputStream(file)) {
        lab.renderer()
            .build()
            .render(effie, out, FINE.withFormat(Format.named(format).orElseThrow()));
      }
    } else {
      lab.renderer().build().render(effie, file);
    }

    Sound sound = lab.sound(file);
    assertThat(sound.peak(1.2, 2.9)).isLessThan(0.001);
    assertThat(sound.onset(2, 0.4)).isCloseTo(3, within(0.001));
    // FFmpeg 5.1 starts the picture of a WebM after the 6.5 ms that Opus needs to warm up.
    assertThat(lab.times(file).get(90)).isCloseTo(3, within(format.equals("webm") ? 0.008 : 0.001));
  }

  @Test
  void aToneRunsUnbrokenOverTwentyPiecesAndALateBeepMeetsItsFlash() throws IOException {
    Segment last =
        Segment.of(1)
            .withBackground(Background.color("white"))
            .withAudio(audio(".wav", tone(0.6, 3000), 48_000, 0.2));
    Effie.Builder effie =
        effie(16, 16, 30)
            .audio(audio(".m4a", tone(0.2, 400), 44_100, 21))
            .segments(Collections.nCopies(19, Segment.of(1)))
            .segment(last);

    Path file = lab.renderFile(effie, FINE);

    Sound sound = lab.sound(file);
    for (int step = 10; step < 1990; step++) {
      assertThat(sound.tone(LEFT, 400, step / 100.0, (step + 1) / 100.0))
          .as("at %d0 ms", step)
          .isCloseTo(0.2, within(0.03));
    }
    assertThat(sound.onset(0, 0.45)).isCloseTo(19, within(0.002));
    assertThat(lab.frames(file).subList(569, 571))
        .map(frame -> frame.level() > 128)
        .containsExactly(false, true);
  }

  @Test
  void aSegmentsSoundEndsWhereTheNextSegmentStarts() throws IOException {
    Audio both =
        audio(".wav", "if(lt(t,5)," + tone(0.3, 500) + "," + tone(0.3, 900) + ")", 48_000, 9);
    Effie.Builder effie =
        effie(16, 16, 10)
            .segment(Segment.of(2).withAudio(both))
            .segment(Segment.of(2).withAudio(both.withSeek(5)).withTransition(Transition.fade(1)));

    Sound sound = render(effie);

    assertThat(
            new double[] {
              sound.tone(LEFT, 500, 0.8, 1),
              sound.tone(LEFT, 500, 1, 1.2),
              sound.tone(LEFT, 900, 1, 1.2),
              sound.tone(LEFT, 900, 2.7, 2.9)
            })
        .containsExactly(new double[] {0.3, 0, 0.3, 0.3}, within(0.02));
  }

  @Test
  void twoLoudTracksAreLimitedNotClipped() throws IOException {
    Audio loud = audio(".wav", tone(0.9, 500), 48_000, 2);

    Sound sound = render(effie(16, 16, 10).audio(loud).segment(Segment.of(2).withAudio(loud)));

    assertThat(sound.peak(0.2, 1.8)).isBetween(0.8, 1.0);
    assertThat(sound.tone(LEFT, 1500, 0.5, 1.5))
        .as("the harmonic that clipping adds")
        .isLessThan(0.01);
  }

  @Test
  void surroundDialogueIsHeardOnBothSides() throws IOException {
    Audio surround =
        Audio.of(
            url(
                lab.make(
                    ".ac3", "aevalsrc='0|0|" + tone(0.8, 600) + "|0|0|0':c=5.1:s=48000:d=1", "")));

    Sound sound = render(effie(16, 16, 10).audio(surround).segment(Segment.of(1)));

    assertThat(sound.tone(LEFT, 600, 0.2, 0.8))
        .isGreaterThan(0.2)
        .isCloseTo(sound.tone(RIGHT, 600, 0.2, 0.8), within(0.01));
  }

  @Test
  void aBackgroundVideoIsSilentAndStillThereIsATrack() throws IOException {
    Path video = lab.make(".mp4", "color=s=16x16:d=1[out0];sine=d=1[out1]", "");

    Sound sound =
        render(effie(16, 16, 10).background(Background.video(url(video))).segment(Segment.of(1)));

    assertThat(sound.peak(0, 1)).isLessThan(1e-4);
  }

  @Test
  void soundThatIsCutShortWarns() throws IOException {
    byte[] whole = Files.readAllBytes(lab.make(".m4a", "sine=d=4", "-movflags faststart"));
    Effie effie =
        effie(16, 16, 10)
            .audio(Audio.of(lab.store(Arrays.copyOf(whole, 12_000))))
            .segment(Segment.of(4))
            .build(EffieOption.ALLOW_LOCAL_FILES);

    assertThat(lab.renderer().build().render(effie, lab.file(".mp4")).warnings())
        .singleElement()
        .asString()
        .contains("/audio/source", "damaged");
  }

  @Test
  void aSourceWithoutSoundNamesItsFieldAndASeekPastTheEndWarns() throws IOException {
    Audio mute = Audio.of(url(lab.make(".mp4", "color=s=16x16:d=1", "")));
    Effie late =
        effie(16, 16, 10)
            .audio(audio(".wav", "0", 8000, 1).withSeek(5))
            .segment(Segment.of(1))
            .build(EffieOption.ALLOW_LOCAL_FILES);

    assertThat(lab.failure(effie(16, 16, 10).segment(Segment.of(1).withAudio(mute))))
        .hasMessage("/segments/0/audio/source: " + mute.source() + ": it has no sound");
    assertThat(lab.renderer().build().render(late, lab.file(".mp4")).warnings())
        .singleElement()
        .asString()
        .startsWith("/audio/source");
  }
}
