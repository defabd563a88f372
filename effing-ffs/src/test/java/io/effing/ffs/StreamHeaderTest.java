package io.effing.ffs;

import static io.effing.ffs.Lab.effie;
import static io.effing.ffs.Lab.url;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the coded stream says of itself: one header throughout, and nothing of its sources. */
class StreamHeaderTest {
  @RegisterExtension final Lab lab = new Lab();

  private Effie.Builder colorThenPhoto() throws IOException {
    return effie(64, 64, 30)
        .segment(Segment.of(1))
        .segment(
            Segment.of(1)
                .withBackground(
                    Background.image(lab.store(Lab.jpeg(64, 64, Lab.quarters(64, 64))))));
  }

  @ParameterizedTest
  @CsvSource({"libx264,h264,g", "libx265,hevc,B"})
  void piecesOfAnySourceShareOneHeader(String encoder, String format, String unit)
      throws IOException {
    Path video = lab.renderFile(colorThenPhoto(), RenderOptions.defaults().withEncoder(encoder));

    String stream =
        new String(lab.ffmpeg("-i", video, "-c:v copy -f " + format + " -"), ISO_8859_1);

    assertThat(
            Pattern.compile("(?s)\0\0\1(" + unit + ".*?)\0*\0\0\1")
                .matcher(stream)
                .results()
                .map(found -> found.group(1))
                .toList())
        .hasSizeGreaterThan(1)
        .satisfies(headers -> assertThat(Set.copyOf(headers)).hasSize(1));
  }

  @Test
  void piecesWithOtherHeadersAreNotJoined() throws IOException {
    Effie effie = colorThenPhoto().build(EffieOption.ALLOW_LOCAL_FILES);
    Renderer renderer = lab.renderer().build();
    List<byte[]> pieces = new ArrayList<>();
    for (String preset : List.of("fast", "ultrafast")) {
      ByteArrayOutputStream piece = new ByteArrayOutputStream();
      renderer
          .pieces(effie, RenderOptions.defaults().withPreset(preset))
          .render(pieces.size(), piece);
      pieces.add(piece.toByteArray());
    }

    assertThatThrownBy(
            () ->
                renderer
                    .pieces(effie, RenderOptions.defaults())
                    .join(index -> new ByteArrayInputStream(pieces.get(index)), lab.file(".mp4")))
        .hasMessageContaining("the piece from frame 30 has another sequence header");
  }

  @Test
  void whatASourceCarriesBesideItsPixelsStaysBehind() throws IOException {
    Path clip =
        lab.make(
            ".mp4", "color=s=64x64:d=1", "-c:v libx264 -x264-params frame-packing=3:cll=1000,400");
    ByteBuffer exif =
        ByteBuffer.allocate(48)
            .put("Exif\0\0MM\0*".getBytes(ISO_8859_1))
            .putInt(8)
            .putShort((short) 1)
            .putInt(0x10f0002)
            .putInt(9)
            .putInt(26)
            .putInt(0)
            .put("Kamerawk\0".getBytes(ISO_8859_1));
    String photo =
        lab.store(ImageTest.withSegment(Lab.jpeg(64, 64, (x, y) -> 0), 0xe1, exif.array()));

    Path video =
        lab.renderFile(
            effie(64, 64, 25).background(Background.video(url(clip))).segment(Segment.of(1)),
            Lab.FINE);
    byte[] still =
        lab.renderer()
            .build()
            .frame(
                effie(64, 64, 25)
                    .background(Background.image(photo))
                    .segment(Segment.of(1))
                    .build(EffieOption.ALLOW_LOCAL_FILES),
                0,
                Lab.FINE);

    assertThat(Files.readString(clip, ISO_8859_1)).contains("frame-packing=3");
    assertThat(Files.readString(video, ISO_8859_1))
        .doesNotContain("frame-packing", "cll=", "clli", "st3d");
    assertThat(still).asString(ISO_8859_1).doesNotContain("Kamerawk", "eXIf");
  }

  @Test
  void x265KeepsToTheCoresThatItIsGiven() throws IOException {
    Path video =
        lab.renderFile(
            colorThenPhoto(), RenderOptions.defaults().withEncoder("libx265").withCores(1));

    assertThat(Files.readString(video, ISO_8859_1)).contains("numa-pools=1 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"libx264rgb", "h264_vaapi", "hevc_vulkan"})
  void anEncoderThatCannotTakeOurFramesIsRefusedByName(String encoder) {
    assertThatThrownBy(
            () -> lab.renderFile(colorThenPhoto(), RenderOptions.defaults().withEncoder(encoder)))
        .hasMessageContaining("the encoder " + encoder + " takes only");
  }
}
