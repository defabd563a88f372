package io.effing.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.LogManager;

/** Makes attempts that must be refused, in a JVM with a heap of 64 MB. */
final class SmallHeap {
  private SmallHeap() {}

  /** A call, and words that its error must have. */
  record Attempt(String reason, Callable<?> call) {}

  /** Is the {@code main} of that JVM. */
  static void printRefusals(List<Attempt> attempts) {
    LogManager.getLogManager().reset(); // warnings would mix with the errors
    for (Attempt attempt : attempts) {
      try {
        System.out.println("accepted: " + attempt.call().call());
      } catch (Exception | OutOfMemoryError e) {
        System.out.println(String.valueOf(e.getMessage()).replace('\n', ' '));
      }
    }
  }

  static void assertRefuses(Class<?> main, List<Attempt> attempts, Path folder) throws IOException {
    Process small =
        new ProcessBuilder(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx64m",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();

    List<String> messages = small.inputReader(UTF_8).lines().toList();
    assertThat(messages)
        .as(String.join("\n", messages))
        .zipSatisfy(
            attempts,
            (message, attempt) ->
                assertThat(message.replace(folder.toString(), ""))
                    .contains(attempt.reason())
                    .hasSizeLessThan(250));
    assertThat(small.onExit().join().exitValue()).isZero();
  }

  /** Returns a file that starts with some text and goes on with zeros, which take no room. */
  static Path padded(String name, String start, int mebibytes) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(name, "rw")) {
      file.write(start.getBytes(ISO_8859_1));
      file.setLength((long) mebibytes << 20);
    }
    return Path.of(name);
  }
}
