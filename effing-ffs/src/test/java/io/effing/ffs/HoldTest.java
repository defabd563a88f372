package io.effing.ffs;

import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Effect;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.ffs.internal.encode.H264Hold;
import io.effing.media.internal.ffmpeg.BundledFfmpeg;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The frames that the renderer writes itself, where a picture stands still. */
class HoldTest {
  @RegisterExtension final Lab lab = new Lab();

  private List<String> checksums(String ffmpeg, String decoder, Path video) throws IOException {
    Path log = lab.file(".log");
    Process process =
        new ProcessBuilder(
                ffmpeg,
                "-v",
                "warning",
                "-err_detect",
                "explode+bitstream+buffer",
                "-c:v",
                decoder,
                "-i",
                "file:" + video,
                "-an",
                "-fps_mode",
                "passthrough",
                "-f",
                "framecrc",
                "-")
            .redirectError(log.toFile())
            .start();
    List<String> sums =
        process
            .inputReader()
            .lines()
            .filter(line -> line.startsWith("0,"))
            .map(line -> line.substring(line.lastIndexOf(' ')))
            .toList();
    assertThat(log).isEmptyFile();
    return sums;
  }

  /** Two pieces. Each moves for a while, and then stands still to its end. */
  private Path render(int width, int height, int moving, String preset) throws IOException {
    Layer layer =
        Layer.image(lab.store(png(64, 64, quarters(64, 64))))
            .withMotion(Motion.slide(Direction.LEFT).withDuration(moving / 30.0));
    Segment segment = Segment.of(4, layer);
    return lab.renderFile(
        effie(width, height, 30)
            .segment(segment)
            .segment(segment.withBackground(Background.color("teal"))),
        RenderOptions.defaults().withPreset(preset));
  }

  /** The sizes vary the number of blocks, and the times where the last B-frames fall. */
  @ParameterizedTest
  @CsvSource({
    "2,2,1,fast",
    "16,48,2,superfast",
    "80,64,3,fast",
    "112,48,4,veryslow",
    "330,190,5,medium",
    "1920,1080,6,superfast",
    "4096,2400,1,superfast"
  })
  void aHoldDecodesWithoutComplaintToExactCopies(int width, int height, int moving, String preset)
      throws IOException {
    List<String> frames =
        checksums(Lab.ffmpegPath(), "h264", render(width, height, moving, preset));

    assertThat(frames).hasSize(240);
    assertThat(frames.subList(moving + H264Hold.ENCODED_FRAMES, 120)).containsOnly(frames.get(119));
    assertThat(frames.subList(120 + moving + H264Hold.ENCODED_FRAMES, 240))
        .containsOnly(frames.get(239));
  }

  @Test
  void aDecoderThatIsNotFfmpegsAgrees() throws IOException {
    Path video = render(320, 180, 7, "fast");
    String bundled = BundledFfmpeg.unpack(System.getenv()).toString(); // which has Cisco's OpenH264

    assertThat(checksums(bundled, "libopenh264", video))
        .isEqualTo(checksums(bundled, "h264", video))
        .hasSize(240);
    // x264 would have used B-frames, which are stored out of order.
    List<String> packets =
        new String(lab.ffmpeg("-i", video, "-an -c copy -f framecrc -"), UTF_8).lines().toList();
    assertThat(packets.subList(packets.size() - 80, packets.size()))
        .map(line -> Long.parseLong(line.split(", *", -1)[2]))
        .isSorted();
  }

  @Test
  void aChangeInTheLastFramesOfAPieceIsNotHeldOver() throws IOException {
    Layer white = Layer.image(lab.store(png(32, 32, (x, y) -> -1)));
    Layer annie =
        Layer.animation(
            lab.annie(
                IntStream.range(0, 90).mapToObj(i -> png(32, 32, (x, y) -> i < 89 ? -1 : 0))));
    List<Layer> vanishing =
        List.of(
            annie,
            white.withUntil(2.94),
            white.withEffects(Effect.fadeOut(2.95, 0)),
            white.withEffects(Effect.fadeOut(2.9, 0.1)),
            white.withMotion(
                Motion.slide(Direction.UP).withReverse(true).withStart(2.95).withDuration(0)));

    List<Frame> frames =
        lab.render(
            effie(32, 32, 30)
                .segments(vanishing.stream().map(layer -> Segment.of(3, layer)).toList()));

    assertThat(IntStream.range(0, 450).filter(i -> frames.get(i).level() < 128))
        .containsExactly(89, 179, 269, 359, 449);
  }
}
