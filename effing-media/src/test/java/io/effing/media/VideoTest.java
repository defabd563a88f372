package io.effing.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VideoTest {
  @TempDir Path folder;

  /** Its brightness is 8 levels more in each frame, and starts again after 30. */
  private Path counting(double seconds) throws IOException {
    return Clips.ffmpeg(
        "-f lavfi -i color=s=32x16:r=25:d="
            + seconds
            + ",geq=lum='16+mod(N,30)*8*219/255':cb=128:cr=128 -crf 5 -g 40 -pix_fmt yuv420p",
        folder.resolve("a.mp4"));
  }

  private static int pixel(Video video, int index, int x, int y) {
    int[] pixel = new int[1];
    video.frame(index).draw().readRow(x, y, pixel);
    return pixel[0];
  }

  private static int count(Video video, int index) {
    return Math.round((pixel(video, index, 4, 4) & 0xff) / 8f);
  }

  private static Set<Thread> decoders() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("effing-video"))
        .collect(Collectors.toSet());
  }

  @Test
  void framesInOrderFromSeveralThreadsComeFromOneProcessThatThenEnds() throws Exception {
    Video video = Video.load(counting(12));
    Set<Thread> before = decoders();

    for (int first = 0; first < 200; first += 4) {
      assertThat(
              IntStream.range(first, first + 4).parallel().filter(i -> count(video, i) != i % 30))
          .isEmpty();
    }

    Thread only =
        assertThat(decoders())
            .filteredOn(thread -> !before.contains(thread))
            .singleElement()
            .actual();
    only.join();
    assertThat(count(video, 200)).isEqualTo(20);
  }

  @Test
  void anyFrameCanBeHadInAnyOrderAndAtAnyRate() throws IOException {
    Video video = Video.load(counting(12));
    Video faster = video.withFps(30);

    assertThat(List.of(video.count(), faster.count(), faster.indexAt(1), faster.indexAt(99)))
        .containsExactly(300, 360, 30, 359);
    assertThat(new Random(1).ints(24, 0, 300).parallel().filter(i -> count(video, i) != i % 30))
        .isEmpty();
    assertThat(IntStream.range(350, 360).filter(i -> count(faster, i) != i * 25 / 30 % 30))
        .isEmpty();
    assertThatThrownBy(() -> video.frame(300)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"bt709", "bt601"})
  void framesAreUprightInTheirOwnColoursAndMayBeSmaller(String matrix) throws IOException {
    Path file =
        Clips.ffmpeg(
            "-f lavfi -i color=s=128x64:d=0.2,format=gbrp,geq=r='if(lt(X,64),20,200)':g='if(lt(X,64),170,40)':b=90,scale=out_color_matrix="
                + matrix
                + ",format=yuv420p -crf 1 -colorspace "
                + matrix.replace("bt601", "smpte170m"),
            folder.resolve("a.mp4"));

    Video video = Video.load(Clips.turned(file)).withMaxSize(100, 50);

    assertThat(List.of(video.width(), video.height())).containsExactly(25, 50);
    assertThat(
            IntStream.of(16, 8, 0)
                .mapToDouble(shift -> pixel(video, 0, 12, 10) >> shift & 0xff)
                .toArray())
        .containsExactly(new double[] {20, 170, 90}, within(3.0));
    assertThat(pixel(video, 0, 12, 40) >> 16 & 0xff).isCloseTo(200, within(3));
  }

  @Test
  void alphaIsKept() throws IOException {
    Video video =
        Video.load(
            Clips.ffmpeg(
                "-f lavfi -i color=s=32x16:d=0.2,format=gbrap,geq=r=255:a='255*lt(X,16)' -c:v libvpx-vp9 -pix_fmt yuva420p",
                folder.resolve("a.webm")));

    assertThat(video.frame(0).isOpaque()).isFalse();
    assertThat(pixel(video, 0, 4, 4) >>> 24).isGreaterThan(250);
    assertThat(pixel(video, 0, 28, 4) >>> 24).isLessThan(5);
  }

  @Test
  void aKeyFollowsTheContentAndAFileThatIsGoneIsNamed() throws IOException {
    Video first = Video.load(counting(1));
    List<Optional<String>> keys =
        new ArrayList<>(
            List.of(
                first.frame(0).key(),
                first.frame(1).key(),
                first.withMaxSize(8, 8).frame(0).key()));
    Optional<String> again = Video.load(folder.resolve("a.mp4")).frame(0).key();
    keys.add(Video.load(counting(2)).frame(0).key());
    Files.delete(folder.resolve("a.mp4"));

    assertThat(keys).doesNotHaveDuplicates().contains(again);
    assertThatThrownBy(() -> first.frame(0).draw())
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageStartingWith(folder.resolve("a.mp4") + ": FFmpeg could not decode it");
  }
}
