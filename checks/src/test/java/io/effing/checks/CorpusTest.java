package io.effing.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds, and every input with which it once found a fault. */
class CorpusTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tokens",
        "annies",
        "compositions",
        "props",
        "urls",
        "images",
        "colours",
        "drawings",
        "rows",
        "captions"
      })
  void eachInputIsAcceptedOrRefusedAsPromised(String parser) throws IOException {
    assertThat(Project.files("checks/corpus/" + parser, ""))
        .isNotEmpty()
        .allSatisfy(
            input ->
                assertThatCode(() -> Parsers.parse(parser, Files.readAllBytes(input)))
                    .as("%s", input)
                    .doesNotThrowAnyException());
  }
}
