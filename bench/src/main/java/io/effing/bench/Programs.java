package io.effing.bench;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.Canvas;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The programs that the benchmarks of video time. */
final class Programs {
  /** Has {@code @effing/ffs} encode at CRF 23, as its later versions do. */
  static final Map<String, String> PEER_AT_23 =
      Map.of(
          "FFMPEG",
          Path.of(".ci/peers/ffmpeg-at-crf").toAbsolutePath().toString(),
          "REAL_FFMPEG",
          Workloads.FFMPEG,
          "CRF",
          "23");

  static final List<String> FAST_AT_23 = List.of("--preset=fast", "--crf=23");
  static final List<String> NEARLY_LOSSLESS = List.of("--preset=ultrafast", "--crf=1");

  private Programs() {}

  /** Runs our command. A list among the arguments stands for its items. */
  static Measurement effing(Object... args) throws IOException, InterruptedException {
    Measurement.of(Map.of(), "./effing", "--help"); // which builds, if need be
    return Measurement.of(
        Map.of(),
        Stream.concat(
                Stream.of("./effing"),
                Stream.of(args)
                    .flatMap(arg -> arg instanceof List<?> list ? list.stream() : Stream.of(arg)))
            .toArray());
  }

  static Path rawFrames(Path video) throws IOException, InterruptedException {
    Path frames = Workloads.FOLDER.resolve("frames.y4m");
    Measurement.of(Map.of(), Workloads.FFMPEG, "-y", "-i", video, "-an", frames);
    return frames;
  }

  static Measurement x264Alone(Path frames) throws IOException, InterruptedException {
    return Measurement.of(
        Map.of(),
        Workloads.FFMPEG,
        "-i",
        frames,
        "-c:v",
        "libx264",
        "-preset",
        "fast",
        "-crf",
        23,
        "-f",
        "null",
        "-");
  }

  /** Returns the bundled font as a file, for a peer. */
  static Path inter(String cut) throws IOException {
    try (InputStream in =
        Canvas.class.getResourceAsStream(
            "/com/formdev/flatlaf/fonts/inter/Inter-" + cut + ".otf")) {
      return Files.write(
          Files.createDirectories(Workloads.FOLDER).resolve("Inter-" + cut + ".otf"),
          requireNonNull(in).readAllBytes());
    }
  }
}
