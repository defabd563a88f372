package io.effing.bench;

import io.effing.annie.Annie;
import io.effing.tween.Tween;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.stream.Stream;

/** Streams a 10 GB annie to GNU tar, in whatever heap it is given, beside the same bytes raw. */
final class AnnieBenchmark {
  private static final int FRAMES = 10_000;
  private static final int FRAME_BYTES = 1_000_001;

  private AnnieBenchmark() {}

  private interface Writer {
    void write(OutputStream out) throws IOException;
  }

  static void report() throws IOException {
    double raw =
        seconds(
            "wc -c",
            (long) FRAMES * FRAME_BYTES,
            out -> {
              try (Stream<byte[]> frames = frames()) {
                for (Iterator<byte[]> each = frames.iterator(); each.hasNext(); ) {
                  out.write(each.next());
                }
              }
            });
    double written = seconds("tar -t | wc -l", FRAMES, out -> Annie.write(frames(), out));
    double streamed =
        seconds(
            "tar -t | wc -l",
            FRAMES,
            out -> {
              try (InputStream in = Annie.stream(frames())) {
                in.transferTo(out);
              }
            });
    Main.print("10 GB", "heap, MB", "seconds", "times the raw bytes through a pipe");
    Main.print("Annie.write", Runtime.getRuntime().maxMemory() >> 20, written, written / raw);
    Main.print("Annie.stream", Runtime.getRuntime().maxMemory() >> 20, streamed, streamed / raw);
  }

  private static Stream<byte[]> frames() {
    return Tween.frames(FRAMES, (interval, index) -> new byte[FRAME_BYTES]);
  }

  private static double seconds(String counter, long expected, Writer writer) throws IOException {
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder("sh", "-c", counter)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (OutputStream out = process.getOutputStream()) {
      writer.write(out);
    }
    long counted = Long.parseLong(process.inputReader().readLine().strip());
    if (counted != expected) {
      throw new IllegalStateException(counter + " counted " + counted + ", not " + expected);
    }
    return (System.nanoTime() - began) / 1e9;
  }
}
