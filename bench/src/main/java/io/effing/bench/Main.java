package io.effing.bench;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Picks a benchmark by name. Run it with {@code bench/run}, from the project's root. */
public final class Main {
  /** Where bench/run puts the benchmarks' own functions. */
  static final String CLASSES = "bench/target/quick/classes";

  private Main() {}

  public static void main(String[] args) throws Exception {
    switch (args.length == 0 ? "" : args[0]) {
      case "tokens" -> TokenBenchmark.report();
      case "png" -> PngBenchmark.report();
      case "canvas" -> CanvasBenchmark.report();
      case "annie" -> AnnieBenchmark.report();
      case "render" -> RenderBenchmark.compare(List.of(args).subList(1, args.length));
      case "props" -> PropsBenchmark.slideshow();
      case "typewriter" -> PropsBenchmark.typewriter();
      case "still" -> PropsBenchmark.still();
      case "dev" -> DevBenchmark.report();
      case "encoder" -> EncoderBenchmark.report();
      case "talk" -> TalkBenchmark.compare();
      case "hour" -> TalkBenchmark.length();
      case "scaling" -> RenderBenchmark.scaling();
      case "reuse" -> RenderBenchmark.reuse();
      case "batch" -> BatchBenchmark.report();
      case "serve" -> ServeBenchmark.requests();
      case "load" -> ServeBenchmark.endurance();
      case "jobs" -> JobsBenchmark.variants();
      case "leftovers" -> JobsBenchmark.leftovers();
      default -> {
        System.err.println(
            "usage: bench/run tokens | png | canvas | annie | props | typewriter | still | dev | encoder | render [WORKLOAD...] | talk | hour | scaling | reuse | batch | serve | load | jobs | leftovers | glsl | shader | effects | spine | fxr | growth");
        System.exit(2);
      }
    }
  }

  static void print(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? String.format(Locale.ROOT, number >= 100 ? "%,.0f" : "%.2f", number)
                        : cell.toString())
            .collect(joining(" | ", "| ", " |")));
  }
}
