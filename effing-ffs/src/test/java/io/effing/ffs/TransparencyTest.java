package io.effing.ffs;

import static io.effing.ffs.Lab.BLACK;
import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.jpeg;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.url;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.effie.Audio;
import io.effing.effie.Background;
import io.effing.effie.Effect;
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
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Output that keeps alpha, as FFmpeg's own decoders read it. */
class TransparencyTest {
  private static final int WIDTH = 96;
  private static final int HEIGHT = 32;

  @RegisterExtension final Lab lab = new Lab();

  /** Solid red, half clear blue, and clear green. */
  private static int third(int x) {
    return x < 32 ? SOLID | RED : x < 64 ? 0x80000000 | BLUE : GREEN;
  }

  /**
   * Returns each frame's pixels as ARGB. FFmpeg cannot read an animated WebP, so that is rendered
   * again.
   */
  private List<int[]> frames(Path file, double seconds) throws IOException {
    if (file.toString().endsWith(".webp")) {
      return frames(
          render(clear().segment(Segment.of(seconds, Layer.video(url(file)))), "apng"), seconds);
    }
    IntBuffer all =
        ByteBuffer.wrap(
                lab.ffmpeg(
                    file.toString().endsWith(".webm") ? "-c:v libvpx-vp9 -i" : "-i",
                    file,
                    "-an -vf fps=10,scale=in_color_matrix=bt709:flags=accurate_rnd+full_chroma_int,format=argb -f rawvideo -"))
            .asIntBuffer();
    List<int[]> frames = new ArrayList<>();
    while (all.hasRemaining()) {
      frames.add(new int[WIDTH * HEIGHT]);
      all.get(frames.get(frames.size() - 1));
    }
    return frames;
  }

  private static Effie.Builder clear() {
    return effie(WIDTH, HEIGHT, 10).background(Background.none());
  }

  private Path render(Effie.Builder effie, String extension) throws IOException {
    Path file = lab.file("." + extension);
    assertThat(
            lab.renderer()
                .build()
                .render(effie.build(EffieOption.ALLOW_LOCAL_FILES), file, FINE)
                .warnings())
        .isEmpty();
    return file;
  }

  private static void assertPixel(int[] frame, int x, int expected) {
    int pixel = frame[16 * WIDTH + x];
    for (int shift = expected >>> 24 == 0 ? 24 : 0; shift < 32; shift += 8) {
      assertThat(pixel >> shift & 0xff)
          .as("%08x at %d, not %08x", pixel, x, expected)
          .isCloseTo(expected >> shift & 0xff, within(8));
    }
  }

  private static void assertThirds(int[] frame, String extension) {
    assertPixel(frame, 16, SOLID | RED);
    if (!extension.equals("gif")) {
      assertPixel(frame, 48, 0x80000000 | BLUE);
    }
    assertPixel(frame, 80, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mov", "webm", "apng", "gif", "webp"})
  void aCompositionKeepsItsAlphaOverSeveralPieces(String extension) throws IOException {
    Layer thirds = Layer.image(lab.store(png(WIDTH, HEIGHT, (x, y) -> third(x))));

    Path file =
        render(
            clear()
                .segment(Segment.of(2.5, thirds))
                .segment(Segment.of(2.5).withBackground(Background.color("lime")))
                .segment(Segment.of(2.5, thirds.withUntil(2))),
            extension);

    List<int[]> frames = frames(file, 7.5);
    assertThat(frames).hasSize(75);
    Stream.of(0, 24, 50, 70).forEach(i -> assertThirds(frames.get(i), extension));
    Stream.of(25, 49).forEach(i -> assertPixel(frames.get(i), 80, SOLID | GREEN));
    Stream.of(71, 74).forEach(i -> assertPixel(frames.get(i), 16, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mov", "webm", "apng", "gif", "webp"})
  void anAnnieAndFramesKeepTheirAlpha(String extension) throws IOException {
    Frames frames =
        Frames.of(
            WIDTH,
            HEIGHT,
            3,
            index ->
                Pixels.argb(
                    IntStream.range(0, WIDTH * HEIGHT)
                        .map(i -> index == 2 ? 0 : third(i % WIDTH))
                        .toArray(),
                    WIDTH,
                    HEIGHT));
    Path ofAnnie = lab.file("." + extension);
    Path ofFrames = lab.file("." + extension);

    lab.renderer()
        .build()
        .convertAnnie(
            Files.write(lab.file(".tar"), Annie.toBytes(frames.encoded())), 10, ofAnnie, FINE);
    lab.renderer().build().convertFrames(frames, 10, ofFrames, FINE);

    for (Path file : List.of(ofAnnie, ofFrames)) {
      assertThirds(frames(file, 0.3).get(1), extension);
      assertPixel(frames(file, 0.3).get(2), 16, 0);
    }
  }

  @Test
  void layersMixAndFadeWithoutTakingOnTheBlackOfNothing() throws IOException {
    Layer thirds = Layer.image(lab.store(png(WIDTH, HEIGHT, (x, y) -> third(x))));
    Layer veil =
        Layer.image(lab.store(jpeg(WIDTH, HEIGHT, (x, y) -> WHITE)))
            .withOpacity(0.5)
            .withUntil(0.2);

    List<int[]> frames =
        frames(
            render(
                clear()
                    .segment(Segment.of(2, thirds, veil))
                    .segment(Segment.of(1).withTransition(Transition.fade(1))),
                "mov"),
            2);

    assertPixel(frames.get(0), 16, 0xffff8080);
    assertPixel(frames.get(0), 48, 0xc0aaaaff);
    assertPixel(frames.get(0), 80, 0x80ffffff);
    assertPixel(frames.get(15), 16, 0x80000000 | RED);
    assertPixel(frames.get(15), 48, 0x40000000 | BLUE);
  }

  @Test
  void inAnMp4ItIsBlackAndInAStillItIsClear() throws IOException {
    Effie.Builder effie =
        clear()
            .segment(Segment.of(1, Layer.image(lab.store(png(WIDTH, HEIGHT, (x, y) -> third(x))))));

    byte[] still =
        lab.renderer().build().frame(effie.build(EffieOption.ALLOW_LOCAL_FILES), 0, FINE);

    lab.render(effie).get(0).assertColor(80, 16, BLACK, 3);
    assertThirds(
        ImageIO.read(new ByteArrayInputStream(still)).getRGB(0, 0, WIDTH, HEIGHT, null, 0, WIDTH),
        "png");
  }

  @ParameterizedTest
  @CsvSource({"mov,prores,0.00001", "webm,vp9,0.008"})
  void piecesMadeApartJoinOnTimeWithSoundAndAShortOneIsRefused(
      String extension, String codec, double slack) throws IOException {
    Audio beep = Audio.of(url(lab.make(".wav", "sine=d=0.2", ""))).withDelay(2).withGain(12);
    Effie effie =
        clear()
            .fps(30_000 / 1001.0)
            .audio(beep)
            .segments(Collections.nCopies(3, Segment.of(1.001)))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Pieces pieces =
        lab.renderer()
            .build()
            .pieces(effie, FINE.withFormat(Format.named(extension).orElseThrow()));
    ByteArrayOutputStream piece = new ByteArrayOutputStream();
    pieces.render(0, piece);
    Path file = lab.file("." + extension);

    pieces.join(index -> new ByteArrayInputStream(piece.toByteArray()), file);

    assertThat(lab.times(file).stream().mapToDouble(time -> time).toArray())
        .containsExactly(
            IntStream.range(0, 90).mapToDouble(i -> i * 1.001 / 30).toArray(), within(slack));
    assertThat(lab.sound(file).onset(0, 0.2)).isCloseTo(2, within(0.002));
    assertThat(new String(lab.ffmpeg("-i", file, "-map 0:v -c copy -f framecrc -"), UTF_8))
        .contains("#codec_id 0: " + codec);
    assertThatThrownBy(
            () ->
                pieces.join(
                    index ->
                        new ByteArrayInputStream(
                            piece.toByteArray(), 0, piece.size() / (index + 1)),
                    file))
        .isInstanceOf(RenderException.class)
        .hasMessageContaining("pieces");
  }

  @Test
  void aSlowFadeLeavesNoGhostInAWebpAndAStandstillTakesNoRoom() throws IOException {
    Layer half =
        Layer.image(lab.store(png(WIDTH, HEIGHT, (x, y) -> x < 48 ? SOLID | 0x404040 : 0)));
    // Only beside something that moves is a small change lost for good.
    Layer dot =
        Layer.image(lab.store(png(4, 4, (x, y) -> SOLID | RED)))
            .withMotion(Motion.keyframes(Keyframe.at(0).withX(52), Keyframe.at(8).withX(92)));
    Segment fading = Segment.of(8, half.withEffects(Effect.fadeOut(0, 7)), dot);
    Effie.Builder black = effie(WIDTH, HEIGHT, 10).background(Background.color("black"));
    Path file = lab.file(".webp");

    lab.renderer().build().render(black.segment(fading).build(EffieOption.ALLOW_LOCAL_FILES), file);

    assertPixel(frames(file, 8).get(79), 16, SOLID);
    assertThat(render(black.segments(List.of(Segment.of(8, half))), "webp"))
        .binaryContent()
        .hasSizeLessThan(1000);
  }
}
