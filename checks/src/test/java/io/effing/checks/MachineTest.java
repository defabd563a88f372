package io.effing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The build hides the machine from tests. If it stopped, they would pass only where they were
 * written.
 */
class MachineTest {
  @ParameterizedTest
  @ValueSource(strings = {"ffmpeg", "node", "python3", "ls"})
  @DisabledIfSystemProperty(
      named = "with.spark",
      matches = "true",
      disabledReason = "Hadoop needs the PATH")
  void noProgramIsOnThePath(String program) {
    assertThat(System.getenv("PATH").split(File.pathSeparator, -1))
        .noneMatch(folder -> new File(folder, program).exists());
  }

  @Test
  void theLocaleIsTheBuilds() {
    assertThat(Locale.getDefault().toLanguageTag()).isEqualTo("tr-TR");
    assertThat(Path.of("é")).hasToString("é");
  }
}
