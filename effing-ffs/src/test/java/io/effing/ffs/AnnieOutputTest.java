package io.effing.ffs;

import static io.effing.ffs.Lab.effie;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.effing.annie.Annie;
import io.effing.annie.AnnieFrame;
import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A composition that is rendered to an annie. */
class AnnieOutputTest {
  @RegisterExtension final Lab lab = new Lab();

  private List<BufferedImage> frames(Effie.Builder effie, RenderOptions options)
      throws IOException {
    ByteArrayOutputStream annie = new ByteArrayOutputStream();
    lab.renderer()
        .maxProcesses(1)
        .build()
        .renderAnnie(effie.build(EffieOption.ALLOW_LOCAL_FILES), annie, options);
    List<BufferedImage> frames = new ArrayList<>();
    try (Stream<AnnieFrame> all = Annie.read(new ByteArrayInputStream(annie.toByteArray()))) {
      for (AnnieFrame frame : all.toList()) {
        frames.add(ImageIO.read(new ByteArrayInputStream(frame.data())));
      }
    }
    return frames;
  }

  @Test
  void aPartHasEveryFrameInOrderAcrossPieces() throws IOException {
    Effie.Builder effie =
        effie(32, 32, 30)
            .background(Background.video(lab.counting(30, 3)))
            .segments(Collections.nCopies(3, Segment.of(1)));

    assertThat(frames(effie, RenderOptions.defaults().withPart(0.5, 2.5)))
        .map(frame -> Math.round((frame.getRGB(16, 16) & 0xff) / 8f))
        .containsExactlyElementsOf(IntStream.range(15, 75).mapToObj(i -> i % 30).toList());
  }

  @Test
  void coloursAndAlphaAreKept() throws IOException {
    Segment half =
        Segment.of(1, Layer.image(lab.store(Lab.png(32, 32, (x, y) -> x < 16 ? 0xff20c060 : 0))));

    BufferedImage opaque =
        frames(
                effie(32, 32, 1).background(Background.color("#e04010")).segment(half),
                RenderOptions.defaults())
            .get(0);
    BufferedImage clear =
        frames(
                effie(32, 32, 3).background(Background.none()).segment(half),
                RenderOptions.defaults())
            .get(2);

    for (int shift = 0; shift < 24; shift += 8) {
      assertThat(opaque.getRGB(4, 4) >> shift & 0xff)
          .isCloseTo(0x20c060 >> shift & 0xff, within(4));
      assertThat(opaque.getRGB(28, 4) >> shift & 0xff)
          .isCloseTo(0xe04010 >> shift & 0xff, within(4));
    }
    assertThat(List.of(clear.getRGB(4, 4) >>> 24, clear.getRGB(28, 4) >>> 24))
        .containsExactly(255, 0);
  }

  @Test
  void aLaterSourceThatFailsIsNamed() {
    Effie effie =
        effie(32, 32, 30)
            .segment(Segment.of(1))
            .segment(Segment.of(1, Layer.image(Lab.url(lab.file(".png")))))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    ByteArrayOutputStream annie = new ByteArrayOutputStream();

    assertThatThrownBy(
            () -> lab.renderer().build().renderAnnie(effie, annie, RenderOptions.defaults()))
        .isInstanceOf(RenderException.class)
        .hasMessageStartingWith("/segments/1/layers/0/source");
    assertThatThrownBy(() -> Annie.read(new ByteArrayInputStream(annie.toByteArray())).toList())
        .as("what was sent does not pass for whole")
        .isNotNull();
  }

  @Test
  void damageDoesNotMakeOnePieceWaitForTheNext() throws IOException {
    Path damaged =
        lab.make(
            ".mp4",
            "testsrc2=s=640x360:r=30:d=4,format=yuv420p",
            "-c:v libx264 -preset ultrafast -bsf:v noise=amount=if(key\\,0\\,900)");
    Segment segment = Segment.of(2, Layer.image(lab.store(Lab.png(8, 8, (x, y) -> -1))));

    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () ->
            assertThat(
                    frames(
                        effie(640, 360, 30)
                            .background(Background.video(Lab.url(damaged)))
                            .segment(segment)
                            .segment(segment),
                        RenderOptions.defaults()))
                .hasSize(120));
  }

  @Test
  void aReaderThatLeavesStopsIt() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();

    assertThatThrownBy(
            () ->
                lab.renderer()
                    .build()
                    .renderAnnie(
                        effie(32, 32, 30).segment(Segment.of(3600)).build(),
                        closed,
                        RenderOptions.defaults()))
        .hasMessage("Stream closed");
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
