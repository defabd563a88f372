package io.effing.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.annie.Annie;
import io.effing.annie.AnnieFrame;
import io.effing.annie.Pixels;
import io.effing.ffs.Lab;
import io.effing.tween.Tween;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnniePeerTest {
  private static final int WIDTH = 50;
  private static final int HEIGHT = 120;

  @RegisterExtension final Lab lab = new Lab();

  /** A band of noise that moves down an empty frame. */
  private static int[] pixels(int frame) {
    Random random = new Random(frame);
    return IntStream.range(0, WIDTH * HEIGHT)
        .map(i -> i / WIDTH / 10 == frame ? random.nextInt() : 0)
        .toArray();
  }

  private static List<byte[]> frames() {
    return Tween.of(12)
        .toList((interval, index) -> Pixels.argb(pixels(index), WIDTH, HEIGHT).toPng());
  }

  @Test
  void gnuTarAndFfmpegGetBackEveryPixel() throws IOException {
    byte[] annie = Annie.toBytes(frames().stream());
    ByteBuffer expected = ByteBuffer.allocate(12 * 4 * WIDTH * HEIGHT);
    IntStream.range(0, 12).flatMap(frame -> Arrays.stream(pixels(frame))).forEach(expected::putInt);

    String listing =
        new String(
            Peers.run(new ProcessBuilder("tar", "-t").redirectErrorStream(true), annie), UTF_8);
    Path images = Files.write(lab.file(".bin"), Peers.run(new ProcessBuilder("tar", "-xO"), annie));

    assertThat(listing.lines()).hasSize(12).startsWith("frame_00000").endsWith("frame_00011");
    assertThat(
            lab.ffmpeg(
                "-err_detect crccheck+explode -f image2pipe -i",
                images,
                "-f rawvideo -pix_fmt argb -"))
        .isEqualTo(expected.array());
  }

  @Test
  void weReadWhatUpstreamWrites() throws IOException {
    byte[] annie =
        Peers.ask(Peers.NODE, List.of(Map.of("op", "annie", "frames", frames())))
            .get(0)
            .binaryValue();

    assertThat(Annie.read(new ByteArrayInputStream(annie)).map(AnnieFrame::data))
        .containsExactlyElementsOf(frames());
  }
}
