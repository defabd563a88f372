package io.effing.bench;

import static io.effing.canvas.Element.column;
import static io.effing.canvas.Element.image;
import static io.effing.canvas.Element.text;

import io.effing.annie.Annie;
import io.effing.annie.AnnieFrame;
import io.effing.canvas.Canvas;
import io.effing.canvas.Element;
import io.effing.canvas.Image;
import io.effing.tween.FrameFunction;
import io.effing.tween.Tween;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times whole processes that draw and encode the same frames, ours and one on @napi-rs/canvas. */
public final class CanvasBenchmark {
  private static final String PHOTO = "/usr/share/backgrounds/mate/nature/Garden.jpg";
  private static final String WORDS = "The quick brown fox jumps";
  private static final int FRAMES = 600;
  private static final int QUALITY = 90;

  private CanvasBenchmark() {}

  static void report() throws Exception {
    Path folder = Files.createDirectories(Path.of("bench/target/canvas"));
    Path font = Programs.inter("Bold");
    Path ourFile = folder.resolve("ours.tar");
    Path theirFile = folder.resolve("theirs.tar");
    Main.print(
        "annie",
        "ours, frames/s",
        "@napi-rs/canvas, frames/s",
        "times faster",
        "times the size",
        "ours, MB",
        "theirs, MB");
    for (String annie : List.of("text", "zoom")) {
      List<Measurement> ours = new ArrayList<>();
      List<Measurement> theirs = new ArrayList<>();
      for (int run = 0; run < Measurement.RUNS; run++) {
        ours.add(
            Measurement.of(
                Map.of(),
                "java",
                "-cp",
                System.getProperty("java.class.path"),
                CanvasBenchmark.class.getName(),
                annie,
                ourFile));
        theirs.add(
            Measurement.of(
                Map.of(),
                "node",
                ".ci/peers/draw.mjs",
                annie,
                theirFile,
                FRAMES,
                QUALITY,
                font,
                WORDS,
                PHOTO));
      }
      Measurement our = Measurement.summary(ours);
      Measurement their = Measurement.summary(theirs);
      Main.print(
          annie,
          FRAMES / our.seconds(),
          FRAMES / their.seconds(),
          their.seconds() / our.seconds(),
          (double) frameBytes(ourFile) / frameBytes(theirFile),
          our.megabytes(),
          their.megabytes());
    }
  }

  /** Writes our annie, two frames at a time. */
  public static void main(String[] args) throws IOException {
    try (OutputStream out = Files.newOutputStream(Path.of(args[1]))) {
      Annie.write(
          Tween.of(FRAMES)
              .withConcurrency(2)
              .frames(args[0].equals("text") ? sliding() : zooming()),
          out);
    }
  }

  private static FrameFunction<byte[]> sliding() {
    Canvas canvas = Canvas.of(1080, 1920);
    return (interval, index) ->
        canvas.toPng(
            column(
                    text(WORDS)
                        .fontSize(72)
                        .bold()
                        .color("white")
                        .translate(0, 600 * interval.lower() - 300))
                .center());
  }

  private static FrameFunction<byte[]> zooming() {
    Canvas canvas = Canvas.of(1296, 1920);
    Element photo = image(Image.load(Path.of(PHOTO)));
    return (interval, index) -> canvas.toJpeg(photo.scale(1 + 0.2 * interval.lower()), QUALITY);
  }

  private static long frameBytes(Path annie) throws IOException {
    try (Stream<AnnieFrame> frames = Annie.read(Files.newInputStream(annie))) {
      return frames.mapToLong(frame -> frame.data().length).sum();
    }
  }
}
