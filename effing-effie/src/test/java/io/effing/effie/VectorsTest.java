package io.effing.effie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Compositions that @effing/effie really accepted, refused, listed, split and joined. */
class VectorsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Of what TypeScript's schema lets through, what its renderer then fails on or hangs on. */
  private static final Set<String> REFUSED =
      Set.of(
          "size-zero",
          "size-negative",
          "size-huge",
          "fps-negative",
          "fps-zero",
          "segments-empty",
          "duration-negative",
          "duration-zero",
          "scroll-distance-negative",
          "transition-negative-length",
          "colour-unknown-name",
          "audio-negative-time");

  /** What TypeScript refuses, and we take as an addition to the format. */
  private static final Set<String> ADDED =
      Set.of("cover-missing", "layer-unknown-type", "layer-unknown-key");

  /** Odd names that do no harm. */
  private static final Set<String> HARMLESS =
      Set.of("ref-with-empty-name", "source-named-like-a-join-source");

  @TestFactory
  Stream<DynamicTest> valid() throws IOException {
    return each("effie-valid.json", 37, VectorsTest::checkValid);
  }

  @TestFactory
  Stream<DynamicTest> invalid() throws IOException {
    return each("effie-invalid.json", 68, VectorsTest::checkRefused);
  }

  @TestFactory
  Stream<DynamicTest> unchecked() throws IOException {
    return each("effie-unchecked.json", 38, VectorsTest::checkDoubtful);
  }

  private static void checkValid(JsonNode vector) {
    Effie effie = parse(vector);
    assertSameJson(effie, vector.get("composition"));
    assertThat(effie.toBuilder().build()).isEqualTo(effie);
    assertThat(effie.additions()).isEmpty();
    assertThat(effie.sourceUrls()).isEqualTo(vector.get("sources").findValuesAsText("url"));
    JsonNode all =
        vector.has("sourcesIncludingDataUrls")
            ? vector.get("sourcesIncludingDataUrls")
            : vector.get("sources");
    assertThat(effie.usedSources()).map(Source::url).isEqualTo(all.findValuesAsText("url"));
    assertThat(effie.usedSources()).map(Source::type).isEqualTo(all.findValuesAsText("type"));
    if (effie.segments().size() > 1) {
      for (int i = 0; i < effie.segments().size(); i++) {
        assertSameJson(effie.forSegment(i), vector.get("forSegment").get(i));
      }
      assertSameJson(
          effie.forJoin(vector.get("joinUrls").valueStream().map(JsonNode::asText).toList()),
          vector.get("forJoin"));
    }
  }

  private static void checkRefused(JsonNode vector) {
    if (ADDED.contains(vector.get("name").asText())) {
      assertThat(parse(vector).additions())
          .map(EffieIssue::pointer)
          .containsExactly(vector.get("pointer").asText());
      return;
    }
    InvalidEffieException refusal =
        catchThrowableOfType(InvalidEffieException.class, () -> parse(vector));

    assertThat(refusal.issues())
        .map(EffieIssue::pointer)
        .as(refusal.getMessage())
        .containsExactly(vector.get("pointer").asText());
    assertThat(refusal.getMessage()).doesNotContain("must be null", "subschema");
  }

  private static void checkDoubtful(JsonNode vector) {
    String name = vector.get("name").asText();
    if (REFUSED.contains(name)) {
      assertThatThrownBy(() -> parse(vector))
          .isInstanceOfSatisfying(
              InvalidEffieException.class,
              e ->
                  assertThat(e.issues())
                      .map(EffieIssue::pointer)
                      .contains(vector.get("pointer").asText()));
    } else if (HARMLESS.contains(name)) {
      assertThat(parse(vector).warnings()).isEmpty();
    } else {
      assertThat(parse(vector).warnings())
          .map(EffieIssue::pointer)
          .contains(vector.get("pointer").asText());
      assertSameJson(parse(vector), vector.get("composition"));
    }
  }

  private static void assertSameJson(Effie effie, JsonNode expected) {
    assertThatCode(() -> assertThat(JSON.readTree(effie.toJson())).isEqualTo(expected))
        .doesNotThrowAnyException();
    assertThat(Effie.parse(effie.toJson())).isEqualTo(effie);
  }

  private static Effie parse(JsonNode vector) {
    return Effie.parse(vector.get("composition").toString());
  }

  private static Stream<DynamicTest> each(String file, int count, Consumer<JsonNode> check)
      throws IOException {
    JsonNode cases =
        JSON.readTree(Path.of("src/test/resources/vectors", file).toFile()).get("cases");
    assertThat(cases).hasSize(count);
    return cases
        .valueStream()
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> check.accept(vector)));
  }
}
