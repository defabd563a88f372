package io.effing.ffs;

import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static io.effing.ffs.Lab.url;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Video as cameras, phones, browsers and editors make it. */
class FootageTest {
  /** Each frame shows its own number in binary, as eight black or white columns. */
  private static final String COUNTER =
      "color=s=64x32:r=%s:d=%s,format=yuv420p,geq=lum='16+219*mod(floor(N/pow(2,floor(X/8))),2)':cb=128:cr=128";

  @RegisterExtension final Lab lab = new Lab();

  private static int number(Frame frame) {
    return IntStream.range(0, 8)
        .map(bit -> frame.level(8 * bit + 4, 16) > 128 ? 1 << bit : 0)
        .sum();
  }

  private Path counter(String extension, String rate, double seconds, String options)
      throws IOException {
    return lab.make(extension, COUNTER.formatted(rate, seconds), options);
  }

  private Stream<Integer> numbers(Background video, double seconds) throws IOException {
    return lab
        .render(
            effie(64, 32, 30)
                .background(video)
                .segments(Collections.nCopies((int) seconds, Segment.of(1))))
        .stream()
        .map(FootageTest::number);
  }

  private Frame firstFrame(Path video, int width, int height) throws IOException {
    return lab.render(
            effie(width, height, 10)
                .background(Background.video(url(video)))
                .segment(Segment.of(0.3)))
        .get(0);
  }

  private Path fromPicture(byte[] png, String extension, String options) throws IOException {
    Path file = lab.file(extension);
    lab.ffmpeg("-i", Files.write(lab.file(".png"), png), options, file);
    return file;
  }

  @ParameterizedTest
  @CsvSource({
    ".mp4,-g 20 -bf 3",
    ".mov,-c:v prores_ks",
    ".mkv,-g 20 -x264-params open-gop=1",
    ".webm,-c:v libvpx -g 20 -live 1",
    ".ts,-c:v libx264 -g 20",
    ".avi,-c:v mjpeg",
    ".mp4,-g 20 -movflags frag_keyframe+empty_moov",
    ".mp4,-c:v libx265 -x265-params log-level=none:keyint=20",
    ".flv,-c:v libx264 -g 20"
  })
  void everyContainerSeeksToTheFrameAndLoopsWithoutASeam(String extension, String options)
      throws IOException {
    Background video = Background.video(url(counter(extension, "30", 2.5, options))).withSeek(0.5);

    assertThat(numbers(video, 5))
        .isEqualTo(IntStream.range(0, 150).map(i -> (15 + i) % 75).boxed().toList());
  }

  /** In one piece, the shorter loops from memory and the longer by inputs of its own. */
  @ParameterizedTest
  @CsvSource({".ts,0.5", ".ts,2", ".avi,0.5", ".avi,2", ".mp4,0.5", ".mp4,2"})
  void everyLoopOfATrimmedOrIndexlessClipIsLikeTheFirst(String extension, double seconds)
      throws IOException {
    int trimmed = extension.equals(".mp4") ? 6 : 0;
    Path whole = counter(extension, "30", seconds + trimmed / 30.0, "-c:v libx264 -g 10");
    Path clip = trimmed == 0 ? whole : lab.file(extension);
    if (trimmed > 0) {
      lab.ffmpeg("-ss 0.2 -i", whole, "-c copy", clip);
    }

    List<Frame> frames =
        lab.render(
            effie(64, 32, 30)
                .background(Background.video(url(clip)).withSeek(0.1))
                .segment(Segment.of(7)));

    assertThat(frames)
        .map(FootageTest::number)
        .isEqualTo(
            IntStream.range(0, 210)
                .map(i -> trimmed + (3 + i) % (int) (30 * seconds))
                .boxed()
                .toList());
  }

  @Test
  void aVeryShortVideoLoopsManyTimesAndASeekPastItsEndWraps() throws IOException {
    Background video = Background.video(url(counter(".mp4", "30", 0.2, ""))).withSeek(10.1);

    assertThat(numbers(video, 2))
        .isEqualTo(IntStream.range(0, 60).map(i -> (3 + i) % 6).boxed().toList());
  }

  @Test
  void aSlowerSourceShowsWhatIsOnItsScreenAtEachMoment() throws IOException {
    Background video = Background.video(url(counter(".mp4", "24", 2, "-g 10")));

    assertThat(numbers(video, 3))
        .isEqualTo(IntStream.range(0, 90).map(i -> i * 24 / 30 % 48).boxed().toList());
  }

  @Test
  void aFlashInAClipThatChangesRateKeepsItsTime() throws IOException {
    Path clip =
        lab.make(
            ".mp4",
            "color=black:s=32x32:r=120:d=2,drawbox=c=white:t=fill:enable='eq(n,180)',select='gte(t,1)+not(mod(n,4))'",
            "-fps_mode vfr");

    List<Frame> frames =
        lab.render(
            effie(32, 32, 30).background(Background.video(url(clip))).segment(Segment.of(2)));

    assertThat(IntStream.range(0, 60).filter(i -> frames.get(i).level() > 128)).containsExactly(45);
  }

  @Test
  void aTrimmedClipStartsAtItsEditAndHoldsUntilItsSoundHasEnded() throws IOException {
    Path trimmed = lab.file(".mp4");
    lab.ffmpeg(
        "-ss 0.5 -i", counter(".mp4", "30", 1.5, ""), "-f lavfi -i sine=d=3 -c:v copy", trimmed);

    assertThat(numbers(Background.video(url(trimmed)).withSeek(0.5), 2))
        .isEqualTo(IntStream.range(0, 60).map(i -> Math.min(44, 30 + i)).boxed().toList());
  }

  @Test
  void theCompositionsVideoRunsOnThroughFadesWholeOrSplit() throws IOException {
    Segment segment = Segment.of(2).withTransition(Transition.fade(0.5));
    Effie.Builder whole =
        effie(64, 32, 30)
            .background(Background.video(url(counter(".mp4", "30", 6, ""))))
            .segments(List.of(segment, segment, segment));
    Effie effie = whole.build(EffieOption.ALLOW_LOCAL_FILES);
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      parts.add(url(lab.renderFile(effie.forSegment(i).toBuilder(), FINE)));
    }

    List<Integer> expected = IntStream.range(0, 150).boxed().toList();
    assertThat(lab.render(whole)).map(FootageTest::number).isEqualTo(expected);
    assertThat(lab.render(effie.forJoin(parts).toBuilder()))
        .map(FootageTest::number)
        .isEqualTo(expected);
  }

  @Test
  void aCutAndThenAFadeIntoASegmentsOwnVideoStartsThatAtItsSeek() throws IOException {
    Background video = Background.video(url(counter(".mp4", "25", 4, ""))).withSeek(1);
    Effie.Builder effie =
        effie(64, 32, 25)
            .segment(Segment.of(0.4))
            .segment(Segment.of(0.8))
            .segment(Segment.of(1).withBackground(video).withTransition(Transition.fade(0.4)));

    assertThat(lab.render(effie).subList(27, 45))
        .map(FootageTest::number)
        .isEqualTo(IntStream.range(32, 50).boxed().toList());
  }

  @Test
  void aPhonesDisplayMatrixTurnsTheClipUpright() throws IOException {
    Path clip = fromPicture(png(640, 360, quarters(640, 360)), ".mp4", "-pix_fmt yuv420p");
    byte[] bytes = Files.readAllBytes(clip);
    int matrix = new String(bytes, ISO_8859_1).lastIndexOf("tkhd") + 44;
    ByteBuffer.wrap(bytes)
        .putInt(matrix, 0)
        .putInt(matrix + 4, 1 << 16)
        .putInt(matrix + 12, -1 << 16)
        .putInt(matrix + 16, 0);

    firstFrame(Files.write(clip, bytes), 90, 160).assertQuarters(BLUE, RED, WHITE, GREEN);
  }

  @Test
  void widePixelsAreNotSqueezed() throws IOException {
    // Shown twice as wide, the middle half of the picture is a square.
    Path clip =
        fromPicture(
            png(64, 64, (x, y) -> x < 16 || x >= 48 ? SOLID | RED : -1),
            ".mp4",
            "-vf setsar=2 -pix_fmt yuv420p");

    firstFrame(clip, 64, 64).assertColor(6, 32, WHITE, 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".mp4 | 64 | scale=out_color_matrix=bt601,format=yuv420p -colorspace smpte170m",
        ".mp4 | 64 | scale=out_color_matrix=bt601,format=yuv420p,setparams=colorspace=unknown",
        ".mp4 | 720 | scale=out_color_matrix=bt709,format=yuv420p,setparams=colorspace=unknown",
        ".mp4 | 64 | scale=out_color_matrix=bt709:out_range=pc,format=yuvj420p -colorspace bt709 -color_range pc",
        ".mp4 | 65 | scale=out_color_matrix=bt709,format=yuv444p10le -colorspace bt709",
        ".mp4 | 64 | scale=out_color_matrix=bt601,format=yuv420p,setfield=tff -flags +ildct -colorspace bt470bg",
        ".mov | 64 | format=argb -c:v qtrle",
        ".gif | 64 | split[a][b];[a]palettegen[p];[b][p]paletteuse"
      })
  void coloursSurviveEveryMatrixRangeAndDepth(String extension, int side, String options)
      throws IOException {
    Path clip = fromPicture(png(side, side, (x, y) -> 0xffc83214), extension, "-vf " + options);

    firstFrame(clip, 64, 64).assertColor(32, 32, 0xc83214, 4);
  }

  /** The signals are BT.2408's for reference white and for an 18% grey card. */
  @ParameterizedTest
  @CsvSource({"arib-std-b67,0.75,0.38", "smpte2084,0.58,0.38"})
  void hdrIsToneMapped(String transfer, double white, double card) throws IOException {
    String levels =
        "color=s=96x32:d=0.2,format=yuv420p10le,geq=lum='64+876*if(lt(X,32),%s,if(lt(X,64),%s,1))':cb=512:cr=512"
            .formatted(card, white);
    Path clip =
        lab.make(
            ".mp4",
            levels + ",setparams=colorspace=bt2020nc:color_primaries=bt2020:color_trc=" + transfer,
            "-colorspace bt2020nc -color_primaries bt2020 -color_trc " + transfer);

    Frame frame = firstFrame(clip, 96, 32);

    frame.assertColor(16, 16, grey(108), 6);
    frame.assertColor(48, 16, grey(232), 6);
    frame.assertColor(80, 16, grey(252), 4);
  }

  @Test
  void aRecordingMayChangeSizeMidway() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(lab.ffmpeg("-f lavfi -i color=red:s=64x64:d=1:r=10 -c:v libx264 -bf 0 -f mpegts -"));
    both.write(
        lab.ffmpeg(
            "-f lavfi -i color=blue:s=32x32:d=1:r=10 -c:v libx264 -bf 0 -output_ts_offset 1 -f mpegts -"));
    Path clip = Files.write(lab.file(".ts"), both.toByteArray());

    List<Frame> frames =
        lab.render(
            effie(48, 48, 10).background(Background.video(url(clip))).segment(Segment.of(2)));

    frames.get(9).assertCentre(RED);
    frames.get(10).assertColor(46, 46, BLUE, 6);
  }

  @Test
  void whatIsNotAVideoIsNamedAndAPlaylistIsNeverFollowed() throws IOException {
    Path real = counter(".mp4", "30", 1, "");
    Map<String, String> reasons =
        Map.of(
            url(lab.make(".wav", "sine=d=1", "")), "it has no picture",
            lab.store(Arrays.copyOf(Files.readAllBytes(real), 900)),
                "it is not a video that FFmpeg can read",
            lab.store(("#EXTM3U\n#EXTINF:1,\n" + real + "\n").getBytes(UTF_8)), "it is a playlist",
            lab.store("v=0\nc=IN IP4 127.0.0.1\nm=video 9 RTP/AVP 96\n".getBytes(UTF_8)),
                "whitelist");

    reasons.forEach(
        (url, reason) ->
            assertThat(
                    lab.failure(
                        effie(32, 32, 10).background(Background.video(url)).segment(Segment.of(1))))
                .hasMessageContainingAll("/background/source: " + url, reason));
  }

  @Test
  void damageInsideAVideoIsAWarning() throws IOException {
    byte[] bytes =
        Files.readAllBytes(
            lab.make(".mp4", "testsrc2=s=128x128:d=2,format=yuv420p", "-movflags faststart"));
    Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 2000, (byte) 0x55);
    Effie effie =
        effie(32, 32, 25)
            .background(Background.video(lab.store(bytes)))
            .segment(Segment.of(2))
            .build(EffieOption.ALLOW_LOCAL_FILES);

    RenderResult result = lab.renderer().build().render(effie, lab.file(".mp4"));

    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("/background/source", "damaged");
  }
}
