package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Anchor;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Keyframe;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A composition with every kind of addition comes out the same when its parts are made apart. */
class SplitRenderTest {
  @RegisterExtension final Lab lab = new Lab();

  private Effie effie() throws IOException {
    String counting = lab.counting(10, 3);
    String music = url(lab.make(".wav", "sine=f=300:d=0.5", ""));
    String voice = url(lab.make(".wav", "sine=f=1000:d=0.5", ""));
    Layer dot = Layer.image(lab.store(png(8, 8, (x, y) -> SOLID | RED)));
    return Effie.builder(64, 48, 10)
        .background(Background.video(counting).withSpeed(0.5))
        .overlay(Layer.video(counting).withSize(16, 16).withPlace(Anchor.BOTTOM_RIGHT, 0, 0))
        .segment(
            Segment.of(
                    3, dot.withMotion(Motion.keyframes(Keyframe.at(0), Keyframe.at(2).withX(40))))
                .withSounds(Audio.of(music).withLoop(true).withDuck(0.25)))
        .segment(
            Segment.of(3, dot.withPlace(Anchor.CENTER, 0, 0).withOpacity(0.5))
                .withTransition(Transition.fade(0.4))
                .withAudio(Audio.of(voice).withDelay(1)))
        .segment(Segment.of(1, dot).withBackground(Background.none()))
        .sound(Audio.of(voice).withDelay(1.5))
        .build(EffieOption.ALLOW_LOCAL_FILES);
  }

  private Path render(Effie effie, String extension) throws IOException {
    Path file = lab.file(extension);
    lab.renderer().build().render(effie, file, FINE.withCores(1));
    return file;
  }

  /** A WebM has a random name in its header. */
  private byte[] contents(Path file) throws IOException {
    return file.toString().endsWith(".webm")
        ? lab.ffmpeg("-i", file, "-c copy -f framemd5 -")
        : Files.readAllBytes(file);
  }

  @Test
  void segmentsAndTheirJoinLookAndSoundAsTheWhole() throws IOException {
    Effie effie = effie();
    List<String> segments = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      segments.add(url(render(effie.forSegment(i), ".mp4")));
    }

    Path joined = render(effie.forJoin(segments), ".mp4");

    Path whole = render(effie, ".mp4");
    assertThat(lab.frames(joined))
        .hasSize(66)
        .zipSatisfy(
            lab.frames(whole), (one, other) -> assertThat(one.distance(other)).isLessThan(1.5));
    for (Sound sound : List.of(lab.sound(whole), lab.sound(joined))) {
      assertThat(sound.tone(Sound.LEFT, 300, 0.1, 0.4)).isCloseTo(0.125, within(0.01));
      assertThat(sound.tone(Sound.LEFT, 300, 1.6, 1.9)).isCloseTo(0.125 / 4, within(0.005));
      assertThat(sound.tone(Sound.LEFT, 1000, 3.7, 4)).isCloseTo(0.125, within(0.01));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm", "mov", "webp", "wav"})
  void piecesFromElsewhereMakeTheSameFile(String format) throws IOException {
    Effie effie = effie();
    RenderOptions options = FINE.withCores(1).withFormat(Format.named(format).orElseThrow());
    List<byte[]> made = new ArrayList<>();
    Pieces pieces = lab.renderer().build().pieces(effie, options);
    for (int i = 0; i < pieces.count(); i++) {
      ByteArrayOutputStream piece = new ByteArrayOutputStream();
      lab.renderer()
          .build()
          .pieces(Effie.parse(effie.toJson(), EffieOption.ALLOW_LOCAL_FILES), options)
          .render(i, piece);
      made.add(piece.toByteArray());
    }
    Path joined = lab.file("." + format);

    pieces.join(index -> new ByteArrayInputStream(made.get(index)), joined);

    assertThat(contents(joined)).isEqualTo(contents(render(effie, "." + format)));
  }
}
