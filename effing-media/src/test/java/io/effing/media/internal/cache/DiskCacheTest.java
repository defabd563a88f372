package io.effing.media.internal.cache;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
  @TempDir Path folder;

  @Test
  void theLeastRecentlyUsedGoFirstAndOtherFilesStay() throws IOException {
    Path cache = folder.resolve("cache");
    Path mine = Files.writeString(Files.createDirectory(cache).resolve("notes.txt"), "mine");
    Path abandoned = Files.writeString(cache.resolve("0".repeat(64) + ".123.part"), "half");
    assertThat(abandoned.toFile().setLastModified(1000)).isTrue();
    WorkFile content = new WorkFile(Files.write(folder.resolve("content"), new byte[3000]));
    try (WorkFolder work = WorkFolder.create(folder)) {
      Cache disk = new DiskCache(cache, 10_500).open(work, warning -> {});
      for (String key : List.of("old", "used", "newer")) {
        disk.put(key, "", content);
        for (File entry : cache.toFile().listFiles()) { // a minute passes
          assertThat(entry.setLastModified(entry.lastModified() - 60_000)).isTrue();
        }
      }
      assertThat(disk.get("old")).isPresent();
      disk.put("newest", "", content);

      assertThat(
              Stream.of("old", "used", "newer", "newest").filter(key -> disk.get(key).isPresent()))
          .containsExactly("old", "newer", "newest");
    }
    assertThat(mine).exists();
    assertThat(abandoned).doesNotExist();
  }
}
