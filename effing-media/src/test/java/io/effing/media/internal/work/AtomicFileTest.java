package io.effing.media.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void aFinishedFileIsCommittedThoughItsThreadIsInterrupted(@TempDir Path folder)
      throws IOException {
    try (AtomicFile file = AtomicFile.beside(folder.resolve("a"))) {
      Files.writeString(file.part(), "whole");
      Thread.currentThread().interrupt();
      file.commit();
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }

    assertThat(folder.resolve("a")).hasContent("whole");
    assertThat(folder.toFile().list()).containsExactly("a");
  }
}
