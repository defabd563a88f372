package io.effing.ffs;

import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.url;
import static io.effing.ffs.Sound.LEFT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Anchor;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Fitting;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How video plays as a layer and as a background, and its own sound with it. */
class VideoLayerTest {
  @RegisterExtension final Lab lab = new Lab();

  private List<Integer> counts(Effie.Builder effie) throws IOException {
    return lab.render(effie).stream().map(frame -> frame.count(16, 16)).toList();
  }

  private List<Integer> counts(double seconds, Layer layer) throws IOException {
    return counts(effie(48, 32, 10).segment(Segment.of(seconds, layer)));
  }

  /** A flash and a beep at one second, in two seconds. Either track may start late. */
  private String flash(String extension, double pictureStarts, double soundStarts)
      throws IOException {
    Path picture =
        lab.make(
            ".mp4",
            "color=s=32x32:r=30:d="
                + (2 - pictureStarts)
                + ",geq=lum='if(between(T+"
                + pictureStarts
                + ",0.99,1.19),235,16)':cb=128:cr=128",
            "");
    Path sound =
        lab.make(
            ".wav",
            "aevalsrc='0.5*between(t+"
                + soundStarts
                + ",1,1.2)*cos(2*PI*1000*t)':s=48000:d="
                + (2 - soundStarts),
            "");
    Path both = lab.file(extension);
    lab.ffmpeg(
        "-itsoffset " + pictureStarts + " -i",
        picture,
        "-itsoffset " + soundStarts + " -i",
        sound,
        "-c:v copy -c:a aac",
        both);
    return url(both);
  }

  @Test
  void itSeeksChangesSpeedAndHoldsItsLastFrame() throws IOException {
    Layer clip = Layer.video(lab.counting(10, 1));

    assertThat(counts(0.7, clip.withSeek(0.6))).containsExactly(6, 7, 8, 9, 9, 9, 9);
    assertThat(counts(0.7, clip.withSeek(0.1).withSpeed(2))).containsExactly(1, 3, 5, 7, 9, 9, 9);
    assertThat(counts(0.5, clip.withSeek(0.2).withSpeed(0.5))).containsExactly(2, 2, 3, 3, 4);
    assertThat(counts(0.3, clip.withSeek(60))).containsExactly(9, 9, 9);
    assertThat(counts(0.7, clip.withSeek(0.7).withLoop(true))).containsExactly(7, 8, 9, 0, 1, 2, 3);
    assertThat(counts(0.8, clip.withSeek(0.1).withDelay(0.1).withFrom(0.3).withUntil(0.5)))
        .containsExactly(0, 0, 0, 3, 4, 5, 0, 0);
  }

  @Test
  void aBackgroundChangesSpeedAndMayStopLooping() throws IOException {
    Background.Video clip = Background.video(lab.counting(10, 1)).withSpeed(2);
    Effie.Builder effie = effie(32, 32, 10).segment(Segment.of(0.4)).segment(Segment.of(0.4));

    assertThat(counts(effie.background(clip))).containsExactly(0, 2, 4, 6, 8, 0, 2, 4);
    assertThat(counts(effie.background(clip.withLoop(false))))
        .containsExactly(0, 2, 4, 6, 8, 9, 9, 9);
  }

  @ParameterizedTest
  @CsvSource({"25,1,false", "24,1.5,false", "30,0.7,true", "60,1,true"})
  void itHasNoSeamBetweenPieces(int fps, double speed, boolean loop) throws IOException {
    int length = loop ? 7 : 30;
    Layer clip =
        Layer.video(lab.counting(fps, length)).withSeek(0.5).withSpeed(speed).withLoop(loop);

    List<Integer> counts = counts(effie(48, 32, 30).segment(Segment.of(18, clip)));

    assertThat(counts)
        .isEqualTo(
            IntStream.range(0, 540)
                .mapToObj(i -> (int) ((0.5 + i * speed / 30 + 0.0006) % length * fps) % 30)
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    ".mp4,0,0",
    ".mkv,0.8,0",
    ".mp4,0.8,0",
    ".mp4,0,0.8",
    ".ts,0,0",
    ".ts,0.8,0",
    ".ts,0,0.8"
  })
  void itsSoundIsInStepWhicheverTrackStartsFirst(
      String extension, double pictureStarts, double soundStarts) throws IOException {
    Layer clip =
        Layer.video(flash(extension, pictureStarts, soundStarts))
            .withDelay(0.5)
            .withSeek(0.2)
            .withVolume(0.5);

    Path file = lab.renderFile(effie(32, 32, 30).segment(Segment.of(2, clip)), FINE);

    double flash = lab.frames(file).stream().takeWhile(frame -> frame.level() < 128).count() / 30.0;
    assertThat(flash).isCloseTo(1.3, within(0.04));
    assertThat(lab.sound(file).onset(0, 0.1)).isCloseTo(flash, within(0.034));
    assertThat(lab.sound(file).tone(LEFT, 1000, 1.36, 1.46)).isCloseTo(0.25, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"1,true", "2,true", "1,false"})
  void itsSoundIsStillInStepAfterAnHour(double speed, boolean loop) throws IOException {
    Path hour = lab.file(".mp4");
    String once = flash(".mp4", 0, 0);
    if (!loop) {
      lab.ffmpeg(
          "-f lavfi -i color=s=32x32:r=1:d=3603,geq=lum='if(eq(N,3601),235,16)':cb=128:cr=128",
          "-f lavfi -i aevalsrc='0.5*between(t,3601,3601.2)':s=4000:d=3603 -c:a alac",
          hour);
    }
    Layer clip = Layer.video(loop ? once : url(hour)).withLoop(loop).withSpeed(speed).withVolume(1);

    Path file =
        lab.renderFile(
            effie(32, 32, 30).segment(Segment.of(3603, clip)), FINE.withPart(3600, 3602));

    assertThat(lab.frames(file).stream().takeWhile(frame -> frame.level() < 128).count())
        .isEqualTo(Math.round(30 / speed));
    assertThat(lab.sound(file).onset(0, 0.25))
        .isCloseTo(1 / speed, within(speed == 1 ? 0.002 : 0.02));
  }

  @Test
  void aSharedBackgroundIsHeardOnlyWhereItShowsAndFadesOverATransition() throws IOException {
    Path video =
        lab.make(
            ".mp4",
            "color=s=16x16:d=6[out0];aevalsrc='0.4*sin(2*PI*if(lt(t,3),500,900)*t)':d=6:s=48000[out1]",
            "");
    Effie.Builder effie =
        effie(16, 16, 10)
            .background(Background.video(url(video)).withVolume(1))
            .segment(Segment.of(2))
            .segment(
                Segment.of(2)
                    .withBackground(Background.color("red"))
                    .withTransition(Transition.fade(1)))
            .segment(Segment.of(1));

    Sound sound = lab.sound(lab.renderFile(effie, FINE));

    assertThat(
            new double[] {
              sound.tone(LEFT, 500, 0.5, 0.9),
              sound.tone(LEFT, 500, 1.45, 1.55),
              sound.peak(2.1, 2.9),
              sound.tone(LEFT, 900, 3.1, 3.9)
            })
        .containsExactly(new double[] {0.4, 0.2, 0, 0.4}, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({
    ".webm,-c:v libvpx-vp9 -pix_fmt yuva420p",
    ".webm,-c:v libvpx -auto-alt-ref 0 -pix_fmt yuva420p",
    ".mov,-c:v prores_ks -pix_fmt yuva444p10le",
    ".apng,-plays 0",
    ".gif,-vf split[a][b];[a]palettegen[p];[b][p]paletteuse",
    ".webp,-c:v libwebp_anim -lossless 1",
    ".webp,-c:v libwebp_anim -quality 100"
  })
  void alphaIsKeptAndAnimatedImagesPlay(String extension, String options) throws IOException {
    // A red bar crosses hidden green, 16 pixels a frame.
    Path clip =
        lab.make(
            extension,
            "color=s=64x32:r=5:d=0.8,format=gbrap,geq=r='255*eq(floor(X/16),N)':g='255-255*eq(floor(X/16),N)':b=0:a='255*eq(floor(X/16),N)'",
            options);

    List<Frame> frames =
        lab.render(
            effie(64, 32, 10)
                .background(Background.color("blue"))
                .segment(Segment.of(1.2, Layer.video(url(clip)).withSeek(0.2).withLoop(true))));

    for (int i = 0; i < 12; i++) {
      for (int bar = 0; bar < 4; bar++) {
        frames.get(i).assertColor(16 * bar + 8, 16, bar == (i / 2 + 1) % 4 ? RED : BLUE, 14);
      }
    }
  }

  @Test
  void aWebpThatIsCutShortIsNamed() throws IOException {
    byte[] whole =
        Files.readAllBytes(lab.make(".webp", "testsrc=s=64x32:r=5:d=1", "-c:v libwebp_anim"));

    assertThat(
            lab.failure(
                effie(16, 16, 10)
                    .segment(
                        Segment.of(
                            1, Layer.video(lab.store(Arrays.copyOf(whole, whole.length - 40)))))))
        .hasMessageStartingWith("/segments/0/layers/0/source")
        .hasMessageEndingWith("it is a WebP that is cut short or damaged");
  }

  @Test
  void aShortClipAndAVolumeWithoutSoundAreWarnedOf() throws IOException {
    Layer clip = Layer.video(lab.counting(10, 2));

    assertThat(
            lab.warnings(
                effie(32, 32, 10)
                    .segment(
                        Segment.of(
                            5,
                            clip.withSeek(0.5),
                            clip.withLoop(true).withVolume(1),
                            clip.withUntil(2.5)))))
        .containsExactlyInAnyOrder(
            "/segments/0/layers/0: its video plays for 1.5 of its 5 s, and then holds its last frame; set loop, or give it less time",
            "/segments/0/layers/1/volume: does nothing, as the video has no sound");
  }

  @Test
  void aChangedLayerIsNotTakenFromTheCache() throws IOException {
    Renderer renderer = lab.renderer().cache(lab.file("cache")).build();
    Layer clip = Layer.video(lab.counting(10, 2)).withSize(20, 10);
    List<Long> reused = new ArrayList<>();

    for (Layer layer :
        List.of(
            clip,
            clip.withSeek(1),
            clip.withSpeed(2),
            clip.withRadius(4),
            clip.withOpacity(0.5),
            clip.withFit(Fitting.FILL),
            clip.withPlace(Anchor.TOP, 0, 0),
            clip)) {
      Effie effie =
          effie(32, 32, 10)
              .overlay(layer)
              .segment(Segment.of(1))
              .build(EffieOption.ALLOW_LOCAL_FILES);
      reused.add(renderer.render(effie, lab.file(".mp4")).framesReused());
    }

    assertThat(reused).containsExactly(0L, 0L, 0L, 0L, 0L, 0L, 0L, 10L);
  }
}
