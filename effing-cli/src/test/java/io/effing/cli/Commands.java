package io.effing.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this JVM. */
abstract class Commands {
  @TempDir Path folder;

  final Map<String, String> variables = new HashMap<>();
  Optional<Path> workingFolder = Optional.empty();
  String messages;

  /** In the arguments, which are split at spaces, ~ stands for the test's folder. */
  int effing(String line) {
    StringWriter text = new StringWriter();
    String[] args =
        Stream.of(line.split(" ", -1))
            .map(arg -> arg.replace("~", folder.toString()))
            .toArray(String[]::new);
    ClassLoader classes = Thread.currentThread().getContextClassLoader();
    int code =
        Main.commandLine(variables, workingFolder)
            .setOut(new PrintWriter(text))
            .setErr(new PrintWriter(text))
            .execute(args);
    Thread.currentThread().setContextClassLoader(classes);
    messages = text.toString().replace(folder.toString(), "~");
    return code;
  }

  void succeed(String line) {
    assertThat(effing(line)).as(messages).isZero();
  }

  void fail(int code, String line, String... reasons) {
    assertThat(effing(line)).as(messages).isEqualTo(code);
    assertThat(messages)
        .startsWith("effing: ")
        .contains(reasons)
        .doesNotContain("Exception", "\tat ");
  }
}
