package io.effing.bench;

import io.effing.effie.Effie;
import io.effing.fn.Bounds;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Times whole processes: the effing command, @effing/ffs, and x264 alone on finished frames. */
final class RenderBenchmark {

  private static final Path EFFIE = Workloads.FOLDER.resolve("effie.json");
  private static final Path OURS = Workloads.FOLDER.resolve("ours.mp4");
  private static final Path THEIRS = Workloads.FOLDER.resolve("theirs.mp4");

  private RenderBenchmark() {}

  static void compare(List<String> names) throws IOException, InterruptedException {
    Main.print(
        "workload",
        "ours, s",
        "times faster",
        "at fast and 23: times faster",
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
    render(effie, "--no-cache", Programs.NEARLY_LOSSLESS);
    Path frames = Programs.rawFrames(OURS);
    Rounds rounds = new Rounds();
    for (int run = 0; run < Measurement.RUNS; run++) {
      rounds.add("equal", render(effie, "--no-cache", Programs.FAST_AT_23));
      rounds.add("ours", render(effie, "--no-cache"));
      rounds.add(
          "theirs",
          Measurement.of(
              Programs.PEER_AT_23,
              "node",
              ".ci/peers/node_modules/@effing/ffs/dist/cli.js",
              "render",
              EFFIE,
              THEIRS));
      rounds.add("x264", Programs.x264Alone(frames));
    }
    Files.delete(frames);
    Main.print(
        name,
        rounds.summary("ours").seconds(),
        rounds.ratio("theirs", "ours"),
        rounds.ratio("theirs", "equal"),
        rounds.ratio("equal", "x264"),
        rounds.summary("ours").megabytes(),
        rounds.summary("theirs").megabytes(),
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

  private static Measurement render(Effie effie, Object... flags)
      throws IOException, InterruptedException {
    Files.writeString(EFFIE, effie.toJson());
    return Programs.effing(
        Stream.concat(Stream.of("ffs", "render", EFFIE, OURS), Stream.of(flags)).toArray());
  }
}
