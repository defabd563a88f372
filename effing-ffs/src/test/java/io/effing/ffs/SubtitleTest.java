package io.effing.ffs;

import static io.effing.ffs.Lab.FINE;
import static io.effing.ffs.Lab.effie;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import io.effing.effie.SubtitleTrack;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SubtitleTest {
  private static final String SRT =
      "1\r\n00:00:00,500 --> 00:00:01,500\r\n<i>Caf\u00e9</i> & th\u00e9\r\nfor two\r\n\r\n2\r\n00:00:03,000 --> 00:00:09,000\r\nBye\r\n";

  @RegisterExtension final Lab lab = new Lab();

  private String track(Path video, int index) throws IOException {
    return new String(lab.ffmpeg("-copyts -i", video, "-map 0:s:" + index + " -f srt -"), UTF_8)
        .replace("\r", "")
        .strip();
  }

  @ParameterizedTest
  @CsvSource({"mp4,false", "mp4,true", "mov,false", "webm,false"})
  void tracksAreMuxedWithTheirLanguagesAndEndWithTheVideo(String format, boolean streamed)
      throws IOException {
    Effie effie =
        effie(16, 16, 10)
            .segment(Segment.of(4))
            .subtitleTrack(SubtitleTrack.of(lab.store(SRT.getBytes(UTF_16))).withLanguage("en-GB"))
            .subtitleTrack(
                SubtitleTrack.of(
                        lab.store("WEBVTT\n\n00:01.000 --> 00:02.000\nDag\n".getBytes(UTF_8)))
                    .withLanguage("nld"))
            .build(EffieOption.ALLOW_LOCAL_FILES);
    Path file = lab.file("." + format);

    if (streamed) {
      try (OutputStream out = Files.newOutputStream(file)) {
        lab.renderer().build().render(effie, out, FINE);
      }
    } else {
      lab.renderer().build().render(effie, file);
    }

    if (streamed) { // FFmpeg reads no ends from fragments, where each cue lasts until the next
      assertThat(track(file, 0))
          .containsSubsequence(
              "00,500 -->", "for two", "01,500 -->", "\u200b", "03,000 -->", "Bye");
    } else {
      // FFmpeg 5.1 starts all of a WebM after the 6.5 ms that Opus needs to warm up.
      assertThat(track(file, 0).replaceAll("(,\\d0)7", "$10"))
          .isEqualTo(
              "1\n00:00:00,500 --> 00:00:01,500\nCaf\u00e9 & th\u00e9\nfor two\n\n2\n00:00:03,000 --> 00:00:04,000\nBye");
    }
    assertThat(
            new String(
                lab.ffmpeg(
                    "-i",
                    file,
                    "-map 0:s:m:language:" + (format.equals("mov") ? "dut" : "nld") + " -f srt -"),
                UTF_8))
        .contains("Dag");
    assertThat(new String(lab.ffmpeg("-i", file, "-map 0:s:m:language:eng -f srt -"), UTF_8))
        .contains("Bye");
    assertThat(lab.frames(file)).hasSize(40);
  }

  @Test
  void aPartHasItsOwnCuesAndMayHaveNone() throws IOException {
    Effie.Builder effie =
        effie(16, 16, 10)
            .segment(Segment.of(4))
            .subtitleTrack(SubtitleTrack.of(lab.store(SRT.getBytes(UTF_8))));

    assertThat(track(lab.renderFile(effie, FINE.withPart(2.5, 3.5)), 0))
        .isEqualTo("1\n00:00:00,500 --> 00:00:01,000\nBye");
    assertThat(lab.frames(lab.renderFile(effie, FINE.withPart(2, 2.5)))).hasSize(5);
  }

  @Test
  void anOldEncodingWarnsAndWhatIsNoSubtitlesIsNamed() throws IOException {
    Function<String, Effie.Builder> with =
        url -> effie(16, 16, 10).segment(Segment.of(1)).subtitleTrack(SubtitleTrack.of(url));

    assertThat(lab.warnings(with.apply(lab.store(SRT.getBytes(ISO_8859_1)))))
        .singleElement()
        .asString()
        .startsWith("/subtitles/0/source")
        .contains("read as windows-1252");
    assertThat(lab.failure(with.apply(lab.store("<html>".getBytes(UTF_8)))))
        .hasMessageStartingWith("/subtitles/0/source")
        .hasMessageContaining("it is not SRT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "mov", "webm"})
  void cuesThatOverlapBothShowAndSignsStayAsTheyAre(String format) throws IOException {
    String srt =
        "00:00:01,000 --> 00:00:03,000\nA {x} & y < z\n\n00:00:02,000 --> 00:00:04,000\nB\n";
    Path file = lab.file("." + format);

    lab.renderer()
        .build()
        .render(
            effie(16, 16, 10)
                .segment(Segment.of(5))
                .subtitleTrack(SubtitleTrack.of(lab.store(srt.getBytes(UTF_8))))
                .build(EffieOption.ALLOW_LOCAL_FILES),
            file);

    assertThat(Files.readString(file, ISO_8859_1))
        .contains(format.equals("webm") ? "A {x} &amp; y &lt; z" : "A {x} & y < z\nB");
    assertThat(track(file, 0).split("-->", -1)).hasSize(format.equals("webm") ? 3 : 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mp4", "webm"})
  void textThatLooksLikeACueOrAStyleStaysText(String format) throws IOException {
    String transcript =
        "{\"segments\": [{\"start\": 0, \"end\": 1, \"text\": \"one\\n\\n00:02.000 --> 00:03.000\\nforged C:\\\\New {\\\\b1}<i>\"}]}";
    Path file = lab.file("." + format);

    lab.renderer()
        .build()
        .render(
            effie(16, 16, 10)
                .segment(Segment.of(4))
                .subtitleTrack(SubtitleTrack.of(lab.store(transcript.getBytes(UTF_8))))
                .build(EffieOption.ALLOW_LOCAL_FILES),
            file);

    assertThat(new String(Files.readAllBytes(file), UTF_8).replace("\u2060", ""))
        .containsPattern(
            "one\\s00:02.000 --(>|&gt;) 00:03.000\\sforged C:\\\\New \\{\\\\b1}(<i>|&lt;i&gt;)");
  }
}
