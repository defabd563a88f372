package io.effing.ffs;

import static io.effing.ffs.Lab.BLACK;
import static io.effing.ffs.Lab.BLUE;
import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.GREEN;
import static io.effing.ffs.Lab.RED;
import static io.effing.ffs.Lab.SOLID;
import static io.effing.ffs.Lab.WHITE;
import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.png;
import static io.effing.ffs.Lab.url;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Fitting;
import io.effing.effie.Segment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Backgrounds that fit and zoom. */
class BackgroundTest {

  @RegisterExtension final Lab lab = new Lab();

  private Background background(
      String kind, byte[] png, Fitting fit, double focusX, double from, double to)
      throws IOException {
    if (kind.equals("image")) {
      return Background.image(lab.store(png))
          .withFit(fit)
          .withFocus(focusX, 0.5)
          .withZoom(from, to);
    }
    Path video = lab.file(".mp4");
    lab.ffmpeg(
        "-loop 1 -i", Files.write(lab.file(".png"), png), "-t 3 -qp 0 -pix_fmt yuv420p", video);
    return Background.video(url(video)).withFit(fit).withFocus(focusX, 0.5).withZoom(from, to);
  }

  private Frame square(String kind, Fitting fit, double focusX, double zoom) throws IOException {
    return lab.render(
            effie(96, 96, 10)
                .background(
                    background(
                        kind,
                        png(192, 64, (x, y) -> SOLID | (x < 64 ? RED : x < 128 ? GREEN : BLUE)),
                        fit,
                        focusX,
                        zoom,
                        zoom))
                .segment(Segment.of(0.3)))
        .get(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"image", "video"})
  void theFocusChoosesWhatStaysInView(String kind) throws IOException {
    square(kind, Fitting.COVER, 0, 1).assertCentre(RED);
    square(kind, Fitting.COVER, 1, 1).assertCentre(BLUE);
    square(kind, Fitting.CONTAIN, 1, 3).assertQuarters(BLUE, BLUE, BLUE, BLUE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"image", "video"})
  void containedItShowsWholeOverBlackOrOverItselfBlurred(String kind) throws IOException {
    Frame contained = square(kind, Fitting.CONTAIN, 0.5, 1);
    Frame blurred = square(kind, Fitting.BLUR, 0.25, 1);

    for (Frame frame : List.of(contained, blurred)) {
      frame.assertColor(16, 36, RED, 12);
      frame.assertColor(80, 60, BLUE, 12);
    }
    contained.assertColor(48, 28, BLACK, 4);
    blurred.assertColor(4, 10, RED, 12);
    blurred.assertColor(92, 86, GREEN, 12);
    assertThat(
            IntStream.range(0, 96)
                .map(x -> blurred.channel(x, 10, 0))
                .filter(red -> red > 30 && red < 225)
                .count())
        .isGreaterThan(5);
  }

  /** The edge moves a fifteenth of a pixel a frame, so whole pixels would show as steps. */
  @ParameterizedTest
  @ValueSource(strings = {"image", "video"})
  void aZoomIsSmoothToAFractionOfAPixelAcrossPieces(String kind) throws IOException {
    Background background =
        background(
            kind,
            png(320, 64, (x, y) -> SOLID | (x < 260 ? WHITE : BLACK)),
            Fitting.COVER,
            0.5,
            1,
            1.2);

    List<Frame> frames =
        lab.render(effie(320, 64, 30).background(background).segment(Segment.of(10)));

    for (int i = 0; i < 300; i++) {
      Frame frame = frames.get(i);
      double edge = 250 + IntStream.range(250, 290).map(x -> frame.level(x, 32)).sum() / 255.0;
      assertThat(edge).as("frame %d", i).isCloseTo(160 + 100 * (1 + 0.2 * i / 300), within(0.2));
    }
  }

  @Test
  void aZoomingVideoPlaysOnAndAStillOfItIsTheSameFrame() throws IOException {
    Effie.Builder effie =
        effie(32, 32, 10)
            .background(Background.video(lab.counting(10, 3)).withZoom(1.5, 1))
            .segment(Segment.of(1))
            .segment(Segment.of(1));

    byte[] still =
        lab.renderer()
            .maxProcesses(1)
            .build()
            .frame(effie.build(EffieOption.ALLOW_LOCAL_FILES), 1.4, FINE);

    assertThat(lab.render(effie))
        .map(frame -> frame.count(16, 16))
        .isEqualTo(IntStream.range(0, 20).boxed().toList());
    assertThat(lab.frames(Files.write(lab.file(".png"), still)).get(0).count(16, 16)).isEqualTo(14);
  }
}
