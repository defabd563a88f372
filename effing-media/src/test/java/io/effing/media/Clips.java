package io.effing.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.media.internal.ffmpeg.FfmpegLocator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes media with real FFmpeg. */
final class Clips {
  private Clips() {}

  /** Text is split at spaces; paths are not. The last is the output, which is returned. */
  static Path ffmpeg(Object... args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                new FfmpegLocator(null, System.getenv()).executable(),
                "-v",
                "error",
                "-nostdin",
                "-y"));
    for (Object arg : args) {
      command.addAll(
          arg instanceof Path ? List.of("file:" + arg) : List.of(arg.toString().split(" ")));
    }
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.onExit().join().exitValue()).as(log).isZero();
    return (Path) args[args.length - 1];
  }

  /**
   * A copy of an MP4 with a track that says to turn it by a quarter, clockwise, as a phone writes
   * it.
   */
  static Path turned(Path mp4) throws IOException {
    byte[] file = Files.readAllBytes(mp4);
    int matrix = new String(file, ISO_8859_1).indexOf("tkhd") + 44;
    ByteBuffer.wrap(file)
        .position(matrix)
        .putInt(0)
        .putInt(1 << 16)
        .putInt(0)
        .putInt(-1 << 16)
        .putInt(0);
    return Files.write(mp4.resolveSibling("turned.mp4"), file);
  }
}
