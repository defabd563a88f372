package io.effing.effie;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseTest {
  private static final String VALID =
      """
      {"width": 1080.0, "height": 720, "fps": 30, "cover": "https://example.com/café.png",
       "background": {"type": "color", "color": "red@0.5"},
       "segments": [{"duration": 2, "layers": [{"type": "image", "source": "https://example.com/a.png",
         "motion": {"type": "slide", "direction": "left"}}]}]}
      """;

  @Test
  void writesWholeNumbersPlainlyAndLeavesOutWhatIsUnset() {
    Effie effie = Effie.parse(VALID);

    assertThat(effie.width()).isEqualTo(1080);
    assertThat(effie.toJson())
        .startsWith("{\"width\":1080,\"height\":720,\"fps\":30,")
        .doesNotContain("delay", "null");
  }

  @Test
  void reportsAllIssuesAtOnceWithWhatIsAllowed() {
    String faulty =
        VALID
            .replace("left", "lft")
            .replace(
                "\"fps\": 30",
                "\"fps\": 0, \"fsp\": 1, \"a/\\\"b\": 1, \"sources\": {\"x~/\\\"\": 5}")
            .replace("\"height\": 720,", "")
            .replace("red@0.5", "blurple")
            .replace("https://example.com/a.png", "#logo");

    assertThat(issues(faulty))
        .containsExactly(
            "/a~1\"b: is not a key here; the keys are audio, background, cover, fps, height, overlays, segments, sounds, sources, subtitles, width",
            "/background/color: must be one of FFmpeg's colour names such as navy, or #RRGGBB, got \"blurple\"",
            "/fps: must be a number above 0, got 0",
            "/fsp: is not a key here; the keys are audio, background, cover, fps, height, overlays, segments, sounds, sources, subtitles, width",
            "/height: is required",
            "/segments/0/layers/0/motion/direction: must be one of left, right, up, down, got \"lft\"",
            "/segments/0/layers/0/source: must name a key of sources (#x~/\"), got \"#logo\"",
            "/sources/x~0~1\": must be an http:, https: or data: URL, got 5");
  }

  @Test
  void aMessageKeepsAUrlsPasswordToItself() {
    assertThat(
            issues(
                VALID.replace("https://example.com/a.png", "ftp://me:hunter2@example.com/a.png")))
        .singleElement()
        .asString()
        .endsWith("got \"ftp://...\"");
  }

  @Test
  void filesNeedToBeAllowed() {
    String local = VALID.replace("https://example.com/a.png", "file:///a.png");

    assertThat(issues(local))
        .singleElement()
        .asString()
        .contains("/segments/0/layers/0/source", "local files");
    assertThat(Effie.parse(local, EffieOption.ALLOW_LOCAL_FILES).sourceUrls())
        .contains("file:///a.png");
  }

  @Test
  void aCopyMayHaveLocalFilesOnlyIfItsOriginalHasThem() {
    Effie local =
        Effie.parse(
            VALID.replace("https://example.com/a.png", "file:///a.png"),
            EffieOption.ALLOW_LOCAL_FILES);
    Effie.Builder remote =
        Effie.parse(VALID, EffieOption.ALLOW_LOCAL_FILES).toBuilder().cover("file:///b.png");

    assertThat(local.toBuilder().build()).isEqualTo(local);
    assertThatThrownBy(remote::build).hasMessageContaining("local files");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithOrWithoutAMark(String charset) throws IOException {
    for (String mark : List.of("", "\uFEFF")) {
      assertThat(Effie.parse((mark + VALID.replace("\n", "\r\n")).getBytes(charset)))
          .isEqualTo(Effie.parse(VALID));
    }
  }

  @Test
  void doesNotGuessALegacyEncoding() {
    assertThatThrownBy(() -> Effie.parse(VALID.getBytes(ISO_8859_1)))
        .hasMessage("line 1 is not UTF-8 text; save the file as UTF-8");
  }

  @Test
  void saysWhereTheJsonIsBroken() {
    assertThat(issues("{\n  \"width\": 1,\n}"))
        .singleElement()
        .asString()
        .startsWith("not valid JSON at line 3, column 1");
    assertThat(issues(" ")).containsExactly("the composition is empty");
    assertThat(issues(VALID + "{}")).singleElement().asString().contains("more text follows");
    assertThat(issues("{\"fps\": 1, \"fps\": 2}"))
        .singleElement()
        .asString()
        .contains("Duplicate", "fps");
    assertThat(issues("{\"fps\": 1e999}")).singleElement().asString().contains("too large");
    assertThat(issues("[".repeat(100_000)))
        .singleElement()
        .asString()
        .contains("nesting depth")
        .doesNotContain("`");
    assertThat(issues("{\"a\": [")).singleElement().asString().doesNotContain("`");
  }

  @Test
  void takesADataUrlAsLargeAsAVideo() {
    String url = "data:video/mp4;base64," + "A".repeat(30_000_000);

    assertThat(
            Effie.parse(VALID.replace("https://example.com/a.png", url)).usedSources().get(1).url())
        .hasSameSizeAs(url);
  }

  @Test
  void anyValueSwappedForAnotherIsRefusedWithAReasonOrIsUsable() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode swaps =
        mapper.readTree(
            "[null, true, -1, 0, 1e300, \"\", \"#\", \"fade\", [], [1], {}, {\"type\": 1}]");
    Random random = new Random(2);
    for (int round = 0; round < 1500; round++) {
      JsonNode root = mapper.readTree(RandomEffies.withAdditions(random).toJson());
      JsonNode parent = root;
      for (JsonNode child = pick(random, parent);
          !child.isEmpty() && random.nextInt(8) > 0;
          child = pick(random, parent)) {
        parent = child;
      }
      JsonNode swap = swaps.get(random.nextInt(swaps.size()));
      if (parent instanceof ObjectNode object) {
        object.set(
            object.propertyStream().toList().get(random.nextInt(object.size())).getKey(), swap);
      } else {
        ((ArrayNode) parent).set(random.nextInt(parent.size()), swap);
      }

      try {
        Effie effie = Effie.parse(root.toString());
        assertThat(effie.warnings()).doesNotContainNull();
        assertThat(effie.forSegment(0).usedSources()).isNotEmpty();
        assertThat(effie.additions()).doesNotContainNull();
      } catch (InvalidEffieException e) {
        assertThat(e.getMessage()).doesNotContain("must be null");
      }
    }
  }

  private static JsonNode pick(Random random, JsonNode container) {
    return container.valueStream().toList().get(random.nextInt(container.size()));
  }

  private static List<String> issues(String json) {
    return catchThrowableOfType(InvalidEffieException.class, () -> Effie.parse(json))
        .issues()
        .stream()
        .map(EffieIssue::toString)
        .toList();
  }
}
