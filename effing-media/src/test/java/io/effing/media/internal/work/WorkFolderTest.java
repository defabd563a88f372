package io.effing.media.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkFolderTest {
  @Test
  void itsNameLeavesRoomForASocketInTheTemporaryFolderOfMacOs(@TempDir Path parent)
      throws IOException {
    String temporary = "/var/folders/ab/" + "c".repeat(30) + "/T/";

    try (WorkFolder folder = WorkFolder.create(parent)) {
      assertThat(temporary + folder.path().getFileName() + "/999").hasSizeLessThanOrEqualTo(102);
    }
  }
}
