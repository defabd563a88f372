package io.effing.media.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpillingBufferTest {
  @ParameterizedTest
  @ValueSource(strings = {".", "a-file/below"})
  void allComesBackInOrderWhetherOrNotThereIsAFolder(String parent, @TempDir Path folder)
      throws IOException {
    Files.createFile(folder.resolve("a-file"));
    byte[] bytes = new byte[1000];
    new Random(1).nextBytes(bytes);

    try (SpillingBuffer buffer =
        new SpillingBuffer(64, () -> WorkFolder.create(folder.resolve(parent)))) {
      buffer.write(bytes[0]);
      for (int at = 1; at < bytes.length; at += 37) {
        buffer.write(bytes, at, 37);
      }

      assertThat(buffer.toByteArray()).isEqualTo(bytes);
    }
  }
}
