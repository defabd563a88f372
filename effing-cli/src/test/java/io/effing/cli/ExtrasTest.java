package io.effing.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ExtrasTest {
  private final StringWriter text = new StringWriter();

  private OptionalInt run(String... args) {
    return Extras.run(args, new PrintWriter(text), new PrintWriter(text));
  }

  @Test
  void anExtraThatIsMissingIsNamedAndOtherCommandsAreLeftAlone() {
    assertThat(run("render", "glsl")).isEmpty();
    assertThat(run("glsl", "minify", "a.glsl")).hasValue(2);
    assertThat(text.toString()).contains("the jar of effing-glsl");
  }
}
