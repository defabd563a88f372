package io.effing.bench;

import static java.util.stream.Collectors.joining;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.effie.Transition;
import io.effing.examples.TextTypewriter;
import io.effing.fn.EffieFn;
import io.effing.fn.FnContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Times {@code effing batch} beside {@code effing render}, both with no cache. */
public final class BatchBenchmark {
  private static final int ROWS = 50;

  private BatchBenchmark() {}

  /**
   * Ten photos of 3 s at 1080p, with fades and typed captions. The fifth caption has a name in it.
   */
  public static final class Tour implements EffieFn<Tour.Props> {
    public record Props(String name) {}

    @Override
    public String id() {
      return "tour";
    }

    @Override
    public Props previewProps() {
      return new Props("you");
    }

    @Override
    public Effie run(Props props, FnContext context) {
      Effie.Builder video = Effie.builder(1920, 1080, 30).cover("data:,");
      for (int i = 0; i < 10; i++) {
        String text = i == 4 ? "Made for " + props.name() : "This is picture " + (i + 1);
        String caption =
            context.url(
                TextTypewriter.class, new TextTypewriter.Props(text, 72, 20), Workloads.WIDE);
        video.segment(
            Segment.of(3, Layer.animation(caption))
                .withBackground(Background.image("file://" + Workloads.photoFile(i)))
                .withTransition(Transition.fade(0.5)));
      }
      return video.build(EffieOption.ALLOW_LOCAL_FILES);
    }
  }

  static void report() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Files.createDirectories(Workloads.FOLDER), "batch-");
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"),
            IntStream.rangeClosed(1, ROWS)
                .mapToObj(i -> "customer " + i + "\n")
                .collect(joining("", "name\n", "")));
    Measurement.of(Map.of(), "./effing", "--help"); // which builds, if need be
    List<Measurement> colds = new ArrayList<>();
    for (int run = 0; run < Measurement.RUNS; run++) {
      colds.add(
          Measurement.of(
              Map.of(),
              "./effing",
              "render",
              "effie",
              "tour",
              "-o",
              folder.resolve("cold.mp4"),
              "--no-cache",
              "--classpath",
              Main.CLASSES));
    }
    double cold = Measurement.summary(colds).seconds();
    Measurement batch =
        Measurement.of(
            Map.of(),
            "./effing",
            "batch",
            "effie",
            "tour",
            rows,
            "-o",
            folder,
            "--no-cache",
            "--classpath",
            Main.CLASSES);
    Main.print("one cold render, s", "50 rows, s", "of 50 cold renders", "MB", "times the size");
    Main.print(
        cold,
        batch.seconds(),
        batch.seconds() / (ROWS * cold),
        batch.megabytes(),
        (double) Files.size(folder.resolve("00001.mp4")) / Files.size(folder.resolve("cold.mp4")));
  }
}
