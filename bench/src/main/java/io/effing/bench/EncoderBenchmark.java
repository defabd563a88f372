package io.effing.bench;

import static io.effing.bench.Programs.effing;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.effing.effie.Background;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.effie.Segment;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds our default settings of x264 against {@code fast} at CRF 23, on clips of many kinds. */
final class EncoderBenchmark {
  private static final String FORENSICS = "/usr/share/forensics-samples/original-files/";
  private static final String OPENCV = "/usr/share/doc/opencv-doc/examples/data/";
  private static final Pattern SSIM = Pattern.compile("SSIM .* All:\\S+ \\(([\\d.]+)\\)");

  private EncoderBenchmark() {}

  static void report() throws IOException, InterruptedException {
    Main.print("clip", "SSIM, dB more", "times the size", "times the time");
    try (Workloads workloads = new Workloads()) {
      footage("a phone", FORENSICS + "movie1/VID_20191220_170832.mp4", 1920, 1080, 1.3);
      footage(
          "a camera in the hand",
          "/usr/lib/python3/dist-packages/imageio/resources/images/cockatoo.mp4",
          1280,
          720,
          4);
      footage("a fixed camera", OPENCV + "vtest.avi", 768, 576, 4);
      footage("a screen with a webcam", FORENSICS + "movie2/movie-hello.mp4", 1280, 720, 4);
      footage("an animated film", OPENCV + "Megamind.avi", 720, 528, 4);
      composition("stills with fades and captions", workloads.stills(Workloads.WIDE, 2, 3, -1));
      compare(
          "a photo zoom",
          List.of(
              "render",
              "annie",
              "photo-zoom",
              "--props={\"imageUrl\": \"" + Workloads.photoFile(1) + "\"}",
              "-o"));
      compare("typed text", List.of("render", "annie", "text-typewriter", "-o"));
      compare("flat colours and masks", List.of("render", "annie", "photo-reveal", "-o"));
    }
  }

  private static void footage(String name, String file, int width, int height, double seconds)
      throws IOException, InterruptedException {
    composition(
        name,
        Effie.builder(width, height, 30)
            .cover("data:,")
            .background(Background.video("file://" + file))
            .segment(Segment.of(seconds))
            .build(EffieOption.ALLOW_LOCAL_FILES));
  }

  private static void composition(String name, Effie effie)
      throws IOException, InterruptedException {
    Path json = Files.writeString(Workloads.FOLDER.resolve("effie.json"), effie.toJson());
    compare(name, List.of("ffs", "render", "--allow-local-files", json.toString()));
  }

  /** The command lacks only its output. */
  private static void compare(String name, List<String> command)
      throws IOException, InterruptedException {
    Path truth = Workloads.FOLDER.resolve("truth.mp4");
    Path fast = Workloads.FOLDER.resolve("fast.mp4");
    Path ours = Workloads.FOLDER.resolve("ours.mp4");
    effing(command, truth, "--no-cache", Programs.NEARLY_LOSSLESS);
    double fastSeconds = effing(command, fast, "--no-cache", Programs.FAST_AT_23).seconds();
    double ourSeconds = effing(command, ours, "--no-cache").seconds();
    Main.print(
        name,
        ssim(ours, truth) - ssim(fast, truth),
        (double) pictureBytes(ours) / pictureBytes(fast),
        ourSeconds / fastSeconds);
  }

  private static double ssim(Path video, Path truth) throws IOException {
    Process ffmpeg =
        new ProcessBuilder(
                Workloads.FFMPEG,
                "-i",
                video.toString(),
                "-i",
                truth.toString(),
                "-lavfi",
                "ssim",
                "-f",
                "null",
                "-")
            .start();
    String log = new String(ffmpeg.getErrorStream().readAllBytes(), ISO_8859_1);
    Matcher result = SSIM.matcher(log);
    if (!result.find()) {
      throw new IOException("FFmpeg gave no SSIM: " + log);
    }
    return Double.parseDouble(result.group(1));
  }

  private static long pictureBytes(Path video) throws IOException {
    return new ProcessBuilder(
            Workloads.FFMPEG,
            "-v",
            "error",
            "-i",
            video.toString(),
            "-c:v",
            "copy",
            "-f",
            "h264",
            "-")
        .start()
        .getInputStream()
        .transferTo(OutputStream.nullOutputStream());
  }
}
