package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.url;
import static io.effing.ffs.Sound.LEFT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.media.internal.work.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many sounds, with delays, loops, speeds and ducking, and the loudness of their mix. */
class MixTest {
  @RegisterExtension final Lab lab = new Lab();

  private Audio audio(String extension, String samples, double seconds) throws IOException {
    return Audio.of(
        url(lab.make(extension, "aevalsrc='" + samples + "':s=48000:d=" + seconds, "")));
  }

  private Audio tone(double level, int hertz, double seconds) throws IOException {
    return audio(".wav", level + "*sin(2*PI*" + hertz + "*t)", seconds);
  }

  private static Effie.Builder lasting(double seconds) {
    return effie(16, 16, 10).segment(Segment.of(seconds));
  }

  private Path write(Effie.Builder effie, Format format, RenderOptions options) throws IOException {
    Path file = lab.file("." + format);
    lab.renderer().build().render(effie.build(EffieOption.ALLOW_LOCAL_FILES), file, options);
    return file;
  }

  private Sound mix(Effie.Builder effie) throws IOException {
    return lab.sound(write(effie, Format.WAV, FINE));
  }

  private static double[] levels(Sound sound, int hertz, double... times) {
    return DoubleStream.of(times)
        .map(time -> sound.tone(LEFT, hertz, time - 0.01, time + 0.01))
        .toArray();
  }

  @Test
  void delayDurationGainAndFadesAreOnTheSegmentsClock() throws IOException {
    Audio beep =
        tone(0.1, 1000, 5)
            .withDelay(0.5)
            .withDuration(1)
            .withGain(12.04)
            .withFadeIn(0.2)
            .withFadeOut(0.4);

    Sound sound = mix(lasting(1).segment(Segment.of(3).withSounds(beep, tone(0.2, 400, 1))));

    assertThat(levels(sound, 1000, 1.45, 1.6, 1.9, 2.3, 2.55))
        .containsExactly(new double[] {0, 0.2, 0.4, 0.2, 0}, within(0.01));
    assertThat(levels(sound, 400, 0.95, 1.05)).containsExactly(new double[] {0, 0.2}, within(0.01));
  }

  @Test
  void twoHundredSoundsAreEachOnTime() throws IOException {
    Audio click = audio(".wav", "0.5", 0.002);

    Sound sound =
        mix(
            lasting(21)
                .sounds(
                    IntStream.rangeClosed(1, 200)
                        .mapToObj(i -> click.withDelay(i / 10.0))
                        .toList()));

    IntStream.rangeClosed(1, 200)
        .forEach(
            i ->
                assertThat(sound.onset(i / 10.0 - 0.05, 0.25)).isCloseTo(i / 10.0, within(0.0001)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.25, 0.8, 1.5, 5})
  void speedKeepsThePitch(double speed) throws IOException {
    Audio late = audio(".wav", "0.4*gte(t,3)*sin(2*PI*500*t)", 6).withSeek(1).withSpeed(speed);

    Sound sound = mix(lasting(10).audio(late));

    assertThat(sound.onset(0, 0.2)).isCloseTo(2 / speed, within(0.04 / Math.min(1, speed)));
    assertThat(levels(sound, 500, 2.4 / speed)[0]).isCloseTo(0.4, within(0.03));
  }

  @ParameterizedTest
  @ValueSource(strings = {".wav", ".mp3", ".m4a", ".aac", ".ogg"})
  void aLoopHasNoGapAndNoClick(String extension) throws IOException {
    // It ends at its peak, and starts at 0.
    Audio hum =
        Audio.of(
            url(
                lab.make(
                    extension,
                    "aevalsrc='0.5*sin(2*PI*200*t)':s=48000:d=0.70125",
                    extension.equals(".ogg") ? "-c:a libopus" : "-b:a 192k")));

    Sound sound = mix(lasting(4).audio(hum.withLoop(true).withSeek(0.2)));

    for (double time = 0; time < 3.9; time += 0.005) {
      assertThat(sound.peak(time, time + 0.01)).as("at %s", time).isGreaterThan(0.35);
    }
    assertThat(sound.largestStep(0.01, 3.9))
        .as("a click is 0.5, and an encoder rings by 0.08")
        .isLessThan(0.1);
  }

  @Test
  void aLoopThatFitsIsLeftAsItIsAndKeepsItsBeat() throws IOException {
    Sound sound =
        mix(
            lasting(30)
                .audio(tone(0.3, 8000, 0.5).withLoop(true))
                .sound(audio(".wav", "0.6*between(t,0.25,0.251)", 0.3).withLoop(true)));

    assertThat(sound.tone(LEFT, 8000, 0, 30)).isCloseTo(0.3, within(0.001));
    assertThat(sound.onset(29.8, 0.45)).isCloseTo(29.95, within(0.0002));
  }

  @Test
  void musicDucksSmoothlyAheadOfAVoiceStaysDownInPausesAndComesBack() throws IOException {
    Audio voice =
        audio(".wav", "(0.3*(between(t,1,2)+between(t,2.5,3))+0.002)*sin(2*PI*300*t)", 6)
            .withDelay(1);
    Effie.Builder effie =
        lasting(7).audio(tone(0.5, 2000, 1).withLoop(true).withDuck(0.2)).sound(voice);

    Sound sound = mix(effie);
    Sound part = lab.sound(write(effie, Format.WAV, FINE.withPart(4.2, 5)));

    assertThat(levels(sound, 2000, 1.7, 1.9, 2, 3.25, 4.1, 4.8, 6.5))
        .containsExactly(new double[] {0.5, 0.3, 0.1, 0.1, 0.1, 0.5, 0.5}, within(0.02));
    assertThat(levels(sound, 300, 2.5)[0]).isCloseTo(0.3, within(0.01));
    assertThat(levels(part, 2000, 0.05, 0.2, 0.4))
        .containsExactly(levels(sound, 2000, 4.25, 4.4, 4.6), within(0.001));
  }

  @Test
  void oneSoundWithTooMuchGainIsLimitedNotClipped() throws IOException {
    Sound sound = mix(lasting(2).audio(tone(0.5, 500, 2).withGain(18)));

    assertThat(sound.peak(0.2, 1.8)).isBetween(0.9, 0.99);
    assertThat(sound.tone(LEFT, 1500, 0.5, 1.5))
        .as("the harmonic that clipping adds")
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"mp4,-14,0.02", "m4a,-23,0.9", "mp3,-16,0.1", "wav,-12,0.1", "webm,-14,0.1"})
  void loudnessIsReachedWithoutClipping(String format, double lufs, double level)
      throws IOException {
    // Bursts with peaks far above their loudness, as speech has.
    Audio bursts = audio(".wav", level + "*exp(-14*mod(t,0.3))*sin(2*PI*700*t)", 6);

    Path file =
        write(
            lasting(6).audio(bursts), Format.named(format).orElseThrow(), FINE.withLoudness(lufs));

    String metered =
        new String(
            lab.ffmpeg(
                "-i",
                file,
                "-vn -af ebur128=metadata=1:peak=true,ametadata=print:file=- -f null -"),
            UTF_8);
    assertThat(Double.parseDouble(metered.replaceFirst("(?s).*r128.I=(\\S+).*", "$1")))
        .isCloseTo(lufs, within(0.5));
    assertThat(Double.parseDouble(metered.replaceFirst("(?s).*r128.true_peaks_ch0=(\\S+).*", "$1")))
        .isLessThan(0.9);
  }

  @Test
  void aSoundBelowTheFloorOfTheMeterIsRaisedToo() throws IOException {
    Audio faint =
        Audio.of(
            url(
                lab.make(
                    ".wav", "aevalsrc='0.0001*sin(2*PI*1000*t)':s=48000:d=2", "-c:a pcm_f32le")));

    assertThat(
            lab.sound(write(lasting(2).audio(faint), Format.WAV, FINE.withLoudness(-20)))
                .peak(0.5, 1.5))
        .isCloseTo(0.1, within(0.01));
  }

  @Test
  void aLoudnessThatCannotBeReachedIsWarnedOfEveryTime() throws IOException {
    Effie clicks =
        lasting(3)
            .audio(audio(".wav", "lt(mod(t,0.3),0.001)", 3))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Renderer renderer = lab.renderer().cache(lab.file("cache")).build();

    for (int run = 0; run < 2; run++) {
      assertThat(renderer.render(clicks, lab.file(".wav"), FINE.withLoudness(-6)).warnings())
          .singleElement()
          .asString()
          .contains("cannot reach -6");
    }
  }

  @Test
  void silenceStaysSilentAtAnyLoudness() throws IOException {
    assertThat(lab.sound(write(lasting(1), Format.WAV, FINE.withLoudness(-14))).peak(0, 1))
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"m4a,aac,audio/mp4", "mp3,mp3,audio/mpeg", "wav,pcm_s16le,audio/wav"})
  void soundAloneFetchesNoPictureAndAlsoStreams(String name, String codec, String type)
      throws IOException {
    Format format = Format.named(name).orElseThrow();
    Effie.Builder effie =
        lasting(2)
            .background(Background.image("https://example.invalid/a.png"))
            .audio(tone(0.5, 500, 1).withDelay(1));
    ByteArrayOutputStream streamed = new ByteArrayOutputStream();

    Path file = write(effie, format, FINE);
    lab.renderer()
        .build()
        .render(effie.build(EffieOption.ALLOW_LOCAL_FILES), streamed, FINE.withFormat(format));

    assertThat(new String(lab.ffmpeg("-i", file, "-map 0 -c copy -f framecrc -"), UTF_8))
        .contains("#codec_id 0: " + codec)
        .doesNotContain("#codec_id 1");
    assertThat(lab.sound(file).seconds()).isCloseTo(2, within(0.03));
    assertThat(lab.sound(file).tone(LEFT, 500, 1.1, 1.9)).isCloseTo(0.5, within(0.03));
    assertThat(file).hasBinaryContent(streamed.toByteArray());
    assertThat(format.contentType()).isEqualTo(type);
  }

  @ParameterizedTest
  @ValueSource(strings = {".wav", ".flac", ".m4a", ".mp3", ".mka"})
  void aLatePartOfASoundIsOnTime(String extension) throws IOException {
    Audio late =
        Audio.of(
            url(
                lab.make(
                    extension,
                    "aevalsrc='0.5*gte(t,41)*cos(2*PI*500*t)':s=16000:d=43",
                    extension.equals(".mka") ? "-c:a flac" : "")));

    Sound part = lab.sound(write(lasting(43).audio(late), Format.WAV, FINE.withPart(40, 42)));

    assertThat(part.onset(0, 0.25)).isCloseTo(1, within(0.002));
  }

  @Test
  void speechThatIsCutOffIsWarnedOfUnlessThatIsMeant() throws IOException {
    Audio speech = audio(".wav", "0.3*lt(t,2)*sin(2*PI*300*t)", 4);
    Effie.Builder effie =
        effie(16, 16, 10)
            .audio(tone(0.1, 500, 20))
            .segment(Segment.of(2.5).withAudio(speech))
            .segment(Segment.of(2.5).withAudio(speech).withTransition(Transition.fade(1)))
            .segment(
                Segment.of(1)
                    .withSounds(
                        speech.withFadeOut(0.2), speech.withDuration(1), speech.withDuck(0.5)))
            .segment(Segment.of(1).withAudio(speech))
            .segment(Segment.of(1).withAudio(speech.withSeek(1)));

    assertThat(lab.warnings(effie))
        .containsExactly(
            "/segments/0/audio: is cut off by the end of its segment; make that longer, or give the sound a duration or a fadeOut");
    assertThat(lab.warnings(lasting(1).audio(speech.withDuck(0.2)).sound(speech)))
        .singleElement()
        .asString()
        .startsWith("/sounds/0: is cut off by the end of the video");
  }

  @Test
  void aChangedMixIsNotTakenFromTheCache() throws IOException {
    Renderer renderer = lab.renderer().cache(lab.file("cache")).build();
    Audio music = tone(0.3, 500, 0.4);
    Set<String> digests = new HashSet<>();

    for (Audio each :
        List.of(
            music,
            music.withDelay(0.1),
            music.withDuration(0.2),
            music.withLoop(true),
            music.withGain(1),
            music.withSpeed(2),
            music.withDuck(0.5),
            music.withDuck(0.2))) {
      for (RenderOptions options : List.of(FINE, FINE.withLoudness(-20))) {
        Path file = lab.file(".wav");
        renderer.render(
            lasting(1).audio(each).sound(tone(0.1, 900, 1)).build(EffieOption.ALLOW_LOCAL_FILES),
            file,
            options);
        digests.add(Sha256.of(file));
      }
    }

    assertThat(digests).hasSize(16);
  }
}
