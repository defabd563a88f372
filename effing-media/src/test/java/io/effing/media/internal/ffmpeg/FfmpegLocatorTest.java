package io.effing.media.internal.ffmpeg;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "its stand-ins are shell scripts")
class FfmpegLocatorTest {
  @TempDir Path folder;

  /** Returns the folder of a program that only tells a version. */
  private Path standIn(String name, String description) throws IOException {
    Path program =
        Files.writeString(
            Files.createDirectory(folder.resolve(name)).resolve("ffmpeg"),
            "#!/bin/sh\necho \"" + description + "\"\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return program.getParent();
  }

  private FfmpegLocator.Install found(Map<String, String> environment) throws IOException {
    try (Workspace workspace = new Workspace(folder, Deadline.NONE)) {
      return new Ffmpeg(
              new FfmpegPool(
                  new FfmpegLocator(null, environment),
                  new ProcessLimit(1),
                  System.getLogger("test")),
              workspace)
          .install();
    }
  }

  @Test
  void oneOnThePathThatCannotDoTheJobIsPassedOver() throws IOException {
    Path free = standIn("free", "libavfilter 10. 4 --enable-libopenh264");
    String poor = standIn("old", "libavfilter 7.110 --enable-libx264") + ":" + free;
    Path good = standIn("good", "libavfilter 10. 4 --enable-libx264");

    assertThat(found(Map.of("PATH", poor + ":" + good)).executable()).isEqualTo(good + "/ffmpeg");
    assertThat(
            found(Map.of("PATH", poor, "XDG_CACHE_HOME", folder.resolve("cache").toString()))
                .executable())
        .startsWith(folder + "/cache");
    assertThat(found(Map.of("FFMPEG", free + "/ffmpeg", "PATH", good.toString())).writesH264())
        .isFalse();
  }

  @Test
  void aLibraryBesideItIsFound() throws IOException {
    Path bundled = standIn("bundled", "libavfilter 10. 4 in $LD_LIBRARY_PATH");
    Files.createFile(bundled.resolve("libdrm.so.2"));

    assertThat(found(Map.of("FFMPEG", bundled + "/ffmpeg")).description())
        .contains(bundled.toString());
  }
}
