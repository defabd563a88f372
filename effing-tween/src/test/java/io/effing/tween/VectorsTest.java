package io.effing.tween;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What @effing/tween really computes. */
class VectorsTest {
  @TestFactory
  Stream<DynamicTest> matchesTypeScript() throws IOException {
    JsonNode cases =
        new ObjectMapper().readTree(new File("src/test/resources/vectors/tween.json")).get("cases");
    assertThat(cases).hasSize(43);
    assertThat(cases.findValuesAsText("easing"))
        .containsExactlyInAnyOrderElementsOf(Easing.names());
    return cases
        .valueStream()
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> check(vector)));
  }

  private static void check(JsonNode vector) {
    int count = vector.path("n").asInt();
    switch (vector.get("kind").asText()) {
      case "easing" -> {
        Easing easing = Easing.named(vector.get("easing").asText());
        assertThat(Arrays.stream(numbers(vector.get("t"))).map(easing::apply).toArray())
            .containsExactly(numbers(vector.get("values")), within(1e-12));
      }
      case "steps" -> assertThat(Tween.steps(count)).isEqualTo(numbers(vector.get("values")));
      default ->
          assertThat(
                  Tween.of(count)
                      .toList(
                          (interval, index) ->
                              List.of((double) index, interval.lower(), interval.upper())))
              .isEqualTo(
                  vector
                      .get("intervals")
                      .valueStream()
                      .map(
                          row ->
                              Stream.of("index", "lower", "upper")
                                  .map(key -> row.get(key).asDouble())
                                  .toList())
                      .toList());
    }
  }

  private static double[] numbers(JsonNode array) {
    return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
