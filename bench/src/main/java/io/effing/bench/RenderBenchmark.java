package io.effing.bench;

import io.effing.effie.Effie;
import io.effing.fn.Bounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes: the effing command, @effing/ffs, and x264 alone on finished frames. */
final class RenderBenchmark {

  private static final Path EFFIE = Workloads.FOLDER.resolve("effie.json");
  private static final Path OURS = Workloads.FOLDER.resolve("ours.mp4");
  private static final Path THEIRS = Workloads.FOLDER.resolve("theirs.mp4");
  private static final Path FRAMES = Workloads.FOLDER.resolve("frames.y4m");

  private RenderBenchmark() {}

  static void compare(List<String> names) throws IOException, InterruptedException {
    Main.print(
        "workload",
        "ours, s",
        "@effing/ffs, s",
        "x264 alone, s",
        "times faster",
        "times x264 alone",
        "ours, MB",
        "@effing/ffs, MB",
        "times the size");
    try (Workloads workloads = new Workloads()) {
      for (String name :
          names.isEmpty() ? List.of("stills", "footage", "slideshow", "long") : names) {
        compare(name, workloads.named(name));
      }
    }
  }

  private static void compare(String name, Effie effie) throws IOException, InterruptedException {
    render(effie, "--no-cache", "--crf=1", "--preset=ultrafast");
    Measurement.of(Map.of(), Workloads.FFMPEG, "-y", "-i", OURS, "-an", FRAMES);
    Map<String, String> sameQuality =
        Map.of(
            "FFMPEG",
            Path.of(".ci/peers/ffmpeg-at-crf").toAbsolutePath().toString(),
            "REAL_FFMPEG",
            Workloads.FFMPEG,
            "CRF",
            "23");
    List<Measurement> ourRuns = new ArrayList<>();
    List<Measurement> theirRuns = new ArrayList<>();
    List<Measurement> x264Runs = new ArrayList<>();
    for (int run = 0;
        run < Measurement.RUNS;
        run++) { // in turn, so that a slow minute hits all three
      ourRuns.add(render(effie, "--no-cache"));
      theirRuns.add(
          Measurement.of(
              sameQuality,
              "node",
              ".ci/peers/node_modules/@effing/ffs/dist/cli.js",
              "render",
              EFFIE,
              THEIRS));
      x264Runs.add(
          Measurement.of(
              Map.of(),
              Workloads.FFMPEG,
              "-i",
              FRAMES,
              "-c:v",
              "libx264",
              "-preset",
              "fast",
              "-crf",
              23,
              "-f",
              "null",
              "-"));
    }
    Files.delete(FRAMES);
    Measurement ours = Measurement.summary(ourRuns);
    Measurement theirs = Measurement.summary(theirRuns);
    double x264 = Measurement.summary(x264Runs).seconds();
    Main.print(
        name,
        ours.seconds(),
        theirs.seconds(),
        x264,
        theirs.seconds() / ours.seconds(),
        ours.seconds() / x264,
        ours.megabytes(),
        theirs.megabytes(),
        (double) Files.size(OURS) / Files.size(THEIRS));
  }

  /** The long workload at a quarter of the pixels, at one and at ten times its length. */
  static void scaling() throws IOException, InterruptedException {
    Main.print("segments", "seconds", "ms a frame", "MB");
    try (Workloads workloads = new Workloads()) {
      for (int segments : List.of(40, 400)) {
        Effie effie = workloads.stills(new Bounds(960, 540), segments, 1, -1);
        Measurement run = render(effie, "--no-cache");
        Main.print(
            segments,
            run.seconds(),
            1000 * run.seconds() / effie.timeline().frameCount(),
            run.megabytes());
      }
    }
  }

  /** Twenty segments into an empty cache, and then again with one caption changed each time. */
  static void reuse() throws IOException, InterruptedException {
    try (Workloads workloads = new Workloads()) {
      String cache = "--cache-dir=" + Files.createTempDirectory(Workloads.FOLDER, "cache-");
      double cold = render(workloads.stills(Workloads.WIDE, 20, 4, -1), cache).seconds();
      List<Measurement> runs = new ArrayList<>();
      for (int run = 0; run < Measurement.RUNS; run++) {
        runs.add(render(workloads.stills(Workloads.WIDE, 20, 4, (5 + 3 * run) % 20), cache));
      }
      double warm = Measurement.summary(runs).seconds();
      Main.print("cold, s", "one caption changed, s", "times faster");
      Main.print(cold, warm, cold / warm);
    }
  }

  private static Measurement render(Effie effie, String... flags)
      throws IOException, InterruptedException {
    Files.writeString(EFFIE, effie.toJson());
    Measurement.of(Map.of(), "./effing", "--help"); // which builds, if need be
    return Measurement.of(
        Map.of(),
        Stream.concat(Stream.of("./effing", "ffs", "render", EFFIE, OURS), Stream.of(flags))
            .toArray());
  }
}
