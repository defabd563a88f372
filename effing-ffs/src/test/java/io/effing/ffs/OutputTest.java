package io.effing.ffs;

import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.grey;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.quarters;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.annie.Annie;
import io.effing.effie.Background;
import io.effing.effie.Direction;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Motion;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files, streams, formats, single frames and progress. */
class OutputTest {
  @RegisterExtension final Lab lab = new Lab();

  /** Three pieces of 30 frames: red, green and blue. */
  private static final Effie COLOURS =
      effie(64, 48, 30)
          .segments(
              Stream.of("red", "lime", "blue")
                  .map(color -> Segment.of(1).withBackground(Background.color(color)))
                  .toList())
          .build();

  private void assertColours(Path file) throws IOException {
    List<Frame> frames = lab.frames(file);
    assertThat(frames).hasSize(90);
    IntStream.range(0, 90)
        .forEach(i -> frames.get(i).assertCentre(List.of(RED, GREEN, BLUE).get(i / 30)));
    List<Double> times = lab.times(file);
    IntStream.range(0, 90)
        .forEach(i -> assertThat(times.get(i)).isCloseTo(i / 30.0, within(0.008)));
  }

  @ParameterizedTest
  @CsvSource({".mp4,avc1", ".WEBM,V_VP9", ".gif,GIF89a", ".apng,acTL", ".unknown,avc1"})
  void theFilesNameChoosesTheFormat(String extension, String mark) throws IOException {
    Path file = lab.file(extension);

    RenderResult result = lab.renderer().build().render(COLOURS, file);

    assertThat(result.frameCount()).isEqualTo(90);
    assertThat(Files.readString(file, ISO_8859_1)).contains(mark);
    assertColours(file);
  }

  @ParameterizedTest
  @CsvSource({"mp4,1", "mp4,2", "webm,2", "gif,2"})
  void everyFormatStreamsEvenWithOneProcess(String format, int processes) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    lab.renderer()
        .maxProcesses(processes)
        .build()
        .render(
            COLOURS, out, RenderOptions.defaults().withFormat(Format.named(format).orElseThrow()));

    assertColours(Files.write(lab.file("." + format), out.toByteArray()));
  }

  @Test
  void aStreamsFirstFragmentComesBeforeTheLastSourceHasArrived() throws IOException {
    CountDownLatch fragment = new CountDownLatch(1);
    SourceResolver late =
        (url, out) -> {
          fragment.await();
          out.write(png(8, 8, quarters(8, 8)));
          return true;
        };
    Effie effie =
        COLOURS.toBuilder()
            .segment(Segment.of(1, Layer.image("https://example.invalid/late")))
            .build();
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void flush() {
            if (toString(ISO_8859_1).contains("moof")) {
              fragment.countDown();
            }
          }
        };

    lab.renderer()
        .resolver(late)
        .build()
        .render(effie, out, RenderOptions.defaults().withDeadline(Duration.ofMinutes(1)));

    assertThat(lab.frames(Files.write(lab.file(".mp4"), out.toByteArray()))).hasSize(120);
  }

  @ParameterizedTest
  @CsvSource({"libx265,.mp4,hvc1", "libaom-av1,.webm,V_AV1"})
  void theEncoderCanBeChosen(String encoder, String extension, String mark) throws IOException {
    Path file = lab.file(extension);

    lab.renderer().build().render(COLOURS, file, RenderOptions.defaults().withEncoder(encoder));

    assertThat(Files.readString(file, ISO_8859_1)).contains(mark);
    assertColours(file);
  }

  @Test
  void qualityAndPresetReachTheEncoder() throws IOException {
    assertThat(
            Files.readString(
                lab.renderFile(COLOURS.toBuilder(), RenderOptions.defaults()), ISO_8859_1))
        .contains("crf=21.6", "subme=2");
    assertThat(
            Files.readString(
                lab.renderFile(
                    COLOURS.toBuilder(), RenderOptions.defaults().withCrf(30).withPreset("slow")),
                ISO_8859_1))
        .contains("crf=30.0", "subme=8");
  }

  @Test
  void aWrongChoiceSaysWhatIsRight() {
    RenderOptions options = RenderOptions.defaults();

    assertThatThrownBy(() -> options.withPreset("quick")).hasMessageContaining("veryfast");
    assertThatThrownBy(() -> options.withCrf(60)).hasMessageContaining("from 1 to 51");
    assertThatThrownBy(() -> options.withScale(0)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> options.withEncoder("-i"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> lab.renderFile(COLOURS.toBuilder(), options.withEncoder("libvpx-vp9")))
        .hasMessageContaining("cannot make mp4");
    assertThatThrownBy(() -> lab.renderFile(COLOURS.toBuilder(), options.withEncoder("h264_none")))
        .hasMessageContaining("Unknown encoder 'h264_none'");
  }

  @Test
  void whatCannotBeRenderedIsRefusedAtOnce() {
    assertThat(lab.failure(effie(16, 16, 30).segment(Segment.of(3e8))))
        .hasMessageContaining("14400 s (maxDuration)");
    assertThat(lab.failure(effie(16, 16, 30).segment(Segment.of(0.001))))
        .hasMessageContaining("less than one frame");
    assertThat(lab.failure(effie(1, 16, 30).segment(Segment.of(1))))
        .hasMessageContaining("would be 0x16");
    assertThat(lab.failure(effie(16_000, 16_000, 30).segment(Segment.of(1))))
        .hasMessageContaining("(maxPixels)");
    assertThat(lab.failure(effie(16, 16, 1e6).segment(Segment.of(1))))
        .hasMessageContaining("fps must be");
  }

  @Test
  void aGifHasAPaletteOfItsOwnColours() throws IOException {
    String ramp = lab.store(png(64, 16, (x, y) -> SOLID | (40 + x) << 16 | 0x6080));
    Path file = lab.file(".gif");

    lab.renderer()
        .build()
        .render(
            effie(64, 16, 60)
                .segment(Segment.of(1, Layer.image(ramp)))
                .build(EffieOption.ALLOW_LOCAL_FILES),
            file);

    List<Frame> frames = lab.frames(file);
    assertThat(frames.size()).isEqualTo(50);
    IntStream.range(0, 64)
        .forEach(x -> frames.get(9).assertColor(x, 8, (40 + x) << 16 | 0x6080, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {".mp4", ".gif", ".apng"})
  void anAnnieConvertsFrameForFrame(String extension) throws IOException {
    Stream<byte[]> frames =
        IntStream.range(0, 7)
            .mapToObj(i -> png(33, 32, (x, y) -> x < 4 ? 0 : SOLID | grey(30 * i)));
    Path annie = Files.write(lab.file(".tar"), Annie.toBytes(frames));
    Path file = lab.file(extension);

    lab.renderer()
        .allowLocalFiles(false)
        .build()
        .convertAnnie(annie, 25, file, RenderOptions.defaults());

    assertThat(lab.frames(file))
        .map(frame -> (frame.level() + 15) / 30)
        .containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(lab.times(file).get(6)).isCloseTo(0.24, within(1e-3));
    if (!extension.equals(".mp4")) {
      assertThat(lab.ffmpeg("-i", file, "-frames 1 -pix_fmt argb -f rawvideo -")[0])
          .as("alpha")
          .isZero();
    }
  }

  @Test
  void oneFrameIsTheVideosFrameAndNeedsOnlyItsOwnSources() throws IOException {
    Layer moving =
        Layer.image(lab.store(png(32, 32, quarters(32, 32))))
            .withMotion(Motion.slide(Direction.DOWN).withDuration(2));
    Effie.Builder effie =
        COLOURS.toBuilder()
            .segment(Segment.of(2, moving).withTransition(Transition.wipe(Direction.LEFT, 1)));
    List<Frame> video = lab.render(effie);
    Effie longer =
        effie
            .segment(Segment.of(1, Layer.image("file:///nowhere")))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Renderer renderer = lab.renderer().build();

    for (int index : List.of(0, 59, 77, 119)) {
      Path png = Files.write(lab.file(".png"), renderer.frame(longer, index / 30.0, FINE));
      assertThat(lab.frames(png).get(0).distance(video.get(index)))
          .as("frame %d", index)
          .isLessThan(4);
      assertThat(Files.readString(png, ISO_8859_1)).doesNotContain("gAMA", "cICP");
    }
    assertThat(
            ImageIO.read(new ByteArrayInputStream(renderer.frame(COLOURS, 3, FINE.withScale(0.5))))
                .getWidth())
        .isEqualTo(32);
    assertThatThrownBy(() -> renderer.frame(COLOURS, 3.1, FINE))
        .hasMessage("the time must be from 0 to 3 s, got 3.1");
  }

  @Test
  void progressRisesFromNothingToEverything() throws IOException {
    List<Progress> reports = new ArrayList<>();

    lab.renderFile(COLOURS.toBuilder(), FINE.withProgress(reports::add));

    assertThat(reports)
        .map(Progress::framesDone)
        .isSorted()
        .startsWith(0L)
        .endsWith(90L)
        .hasSizeGreaterThan(3);
    assertThat(reports)
        .allMatch(
            report ->
                report.frameCount() == 90
                    && report.remaining().isPresent() == report.framesDone() > 0);
    assertThat(reports.get(reports.size() - 1).remaining()).contains(Duration.ZERO);
  }

  @Test
  void aBadTargetFailsBeforeAnyWork() throws IOException {
    Renderer renderer = lab.renderer().ffmpeg(Path.of("never-run")).build();
    Path folder = Files.createDirectory(lab.file(""));

    assertThatThrownBy(() -> renderer.render(COLOURS, folder.resolve("no/out.mp4")))
        .hasMessageEndingWith("out.mp4: there is no such file or folder");
    assertThatThrownBy(() -> renderer.render(COLOURS, folder))
        .hasMessageEndingWith("it is a folder or a device");
  }

  /** x264 writes its settings into the stream. */
  @Test
  void settingAPresetOrACrfMeansThatAndFastAt23ForTheOther() throws IOException {
    RenderOptions untouched = RenderOptions.defaults();
    List<String> settings = new ArrayList<>();
    for (RenderOptions options :
        List.of(untouched, untouched.withCrf(23), untouched.withPreset("fast"))) {
      settings.add(
          Files.readString(
                  lab.renderFile(effie(32, 32, 30).segment(Segment.of(1)), options), ISO_8859_1)
              .replaceFirst("(?s).*options: ([ -~]*).*", "$1"));
    }

    assertThat(settings.get(1)).isEqualTo(settings.get(2)).contains(" subme=6 ", " crf=23.0 ");
    assertThat(settings.get(0)).contains(" subme=").doesNotContain(" subme=6 ");
  }
}
