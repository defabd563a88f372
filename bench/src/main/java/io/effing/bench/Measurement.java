package io.effing.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The wall time of a whole process, and the most memory that it and its children held at once. */
record Measurement(double seconds, double megabytes) {
  static final int RUNS = Integer.parseInt(System.getenv().getOrDefault("RUNS", "3"));

  static Measurement of(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile("effing-bench-", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().putAll(environment);
    long began = System.nanoTime();
    Process process = builder.start();
    double peak = 0;
    while (!process.waitFor(250, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, residentWithChildren(process));
    }
    Measurement measurement = new Measurement((System.nanoTime() - began) / 1e9, peak);
    String output = Files.readString(log, ISO_8859_1);
    Files.delete(log);
    if (process.exitValue() != 0) {
      throw new IOException(builder.command() + " failed: " + output);
    }
    return measurement;
  }

  /** The median time, and the highest peak. */
  static Measurement summary(List<Measurement> runs) {
    double[] seconds = runs.stream().mapToDouble(Measurement::seconds).sorted().toArray();
    return new Measurement(
        seconds[seconds.length / 2],
        runs.stream().mapToDouble(Measurement::megabytes).max().orElseThrow());
  }

  /** In megabytes. */
  static double residentWithChildren(Process process) {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants())
        .mapToDouble(Measurement::resident)
        .sum();
  }

  private static double resident(ProcessHandle process) {
    try {
      Matcher line =
          Pattern.compile("VmRSS:\\s+(\\d+)")
              .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return line.find() ? Long.parseLong(line.group(1)) * 1024 / 1e6 : 0;
    } catch (IOException e) {
      return 0; // it has just ended
    }
  }
}
