package io.effing.bench;

import static io.effing.bench.Programs.effing;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.examples.Slideshow;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.fn.Bounds;
import io.effing.fn.FnLoader;
import io.effing.fn.LocalFunctions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Times the whole job, from props to a file, with the example functions. */
final class PropsBenchmark {
  private static final Path OURS = Workloads.FOLDER.resolve("ours.mp4");
  private static final Path THEIRS = Workloads.FOLDER.resolve("theirs.mp4");
  private static final Path EFFIE = Workloads.FOLDER.resolve("slideshow.json");
  private static final List<String> TALL = List.of("--width=1080", "--height=1920");

  private PropsBenchmark() {}

  static void slideshow() throws IOException, InterruptedException {
    Path font = Programs.inter("SemiBold");
    Path props = props("props.json", "The last picture");
    Path edited = props("edited.json", "Another caption");
    Function<Path, List<String>> slideshow =
        file -> List.of("render", "effie", "slideshow", "--props=@" + file);
    effing(slideshow.apply(props), TALL, "-o", EFFIE);
    effing(slideshow.apply(props), TALL, "-o", OURS, "--no-cache", Programs.NEARLY_LOSSLESS);
    Path frames = Programs.rawFrames(OURS);
    Rounds rounds = new Rounds();
    for (int run = 0; run < Measurement.RUNS; run++) {
      String cache = "--cache-dir=" + Files.createTempDirectory(Workloads.FOLDER, "cache-");
      rounds.add(
          "theirs",
          Measurement.of(
              Programs.PEER_AT_23, "node", ".ci/peers/slideshow.mjs", EFFIE, props, font, THEIRS));
      rounds.add("x264", Programs.x264Alone(frames));
      rounds.add(
          "small",
          effing(slideshow.apply(props), "--width=540", "--height=960", "-o", OURS, "--no-cache"));
      rounds.add(
          "fast at 23",
          effing(slideshow.apply(props), TALL, "-o", OURS, cache, Programs.FAST_AT_23));
      rounds.add("defaults", effing(slideshow.apply(props), TALL, "-o", OURS, cache));
      rounds.add("one caption edited", effing(slideshow.apply(edited), TALL, "-o", OURS, cache));
      rounds.add("nothing changed", effing(slideshow.apply(props), TALL, "-o", OURS, cache));
    }
    Files.delete(frames);
    Main.print("ours", "seconds", "times faster", "times x264 alone", "of a cold render", "MB");
    for (String name :
        List.of(
            "defaults", "fast at 23", "one caption edited", "nothing changed", "small", "theirs")) {
      Main.print(
          name,
          rounds.summary(name).seconds(),
          rounds.ratio("theirs", name),
          rounds.ratio(name, "x264"),
          rounds.ratio(name, "defaults"),
          rounds.summary(name).megabytes());
    }
    Main.print("times the size", (double) Files.size(OURS) / Files.size(THEIRS));
  }

  /** The command's typewriter beside the peer's line of text, of the same size and length. */
  static void typewriter() throws IOException, InterruptedException {
    Path font = Programs.inter("SemiBold");
    Path annie = Workloads.FOLDER.resolve("typewriter.tar");
    String words = "The quick brown fox jumps";
    Rounds rounds = new Rounds();
    for (int run = 0; run < Measurement.RUNS; run++) {
      rounds.add(
          "ours",
          effing(
              "render",
              "annie",
              "text-typewriter",
              TALL,
              "-o",
              annie,
              "--props={\"frameCount\": 600, \"text\": \"" + words + "\"}"));
      rounds.add(
          "theirs",
          Measurement.of(
              Map.of(), "node", ".ci/peers/draw.mjs", "text", annie, 600, 90, font, words));
    }
    Main.print("ours, s", "@napi-rs/canvas, s", "times faster");
    Main.print(
        rounds.summary("ours").seconds(),
        rounds.summary("theirs").seconds(),
        rounds.ratio("theirs", "ours"));
  }

  /** The last frame of a slide of 60 s, and of one of 2 s. */
  static void still() throws IOException {
    LocalFunctions functions = LocalFunctions.of(FnLoader.services()).withLocalFiles();
    Renderer renderer = Renderer.builder().resolver(functions::resolve).build();
    Rounds rounds = new Rounds();
    for (int run = 0; run < 5 * Measurement.RUNS; run++) {
      for (int seconds : new int[] {2, 60}) {
        long began = System.nanoTime();
        Slideshow.Props props =
            new Slideshow.Props(
                List.of(new Slideshow.Slide("A picture", Workloads.photoFile(1), seconds)));
        renderer.frame(
            new Slideshow().run(props, functions.context(new Bounds(1080, 1920))),
            seconds,
            RenderOptions.defaults());
        rounds.add(seconds + " s", new Measurement((System.nanoTime() - began) / 1e9, 0));
      }
    }
    Main.print("of 2 s, seconds", "of 60 s, seconds", "ratio");
    Main.print(
        rounds.summary("2 s").seconds(),
        rounds.summary("60 s").seconds(),
        rounds.ratio("60 s", "2 s"));
  }

  private static Path props(String name, String lastCaption) throws IOException {
    List<String> captions = List.of("The first picture", "The second picture", lastCaption);
    List<Slideshow.Slide> slides =
        IntStream.range(0, 3)
            .mapToObj(i -> new Slideshow.Slide(captions.get(i), Workloads.photoFile(i), 3))
            .toList();
    return Files.writeString(
        Workloads.FOLDER.resolve(name),
        new ObjectMapper().writeValueAsString(new Slideshow.Props(slides)));
  }
}
