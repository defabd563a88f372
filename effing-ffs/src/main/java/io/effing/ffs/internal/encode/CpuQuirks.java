package io.effing.ffs.internal.encode;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What is known to be faster on this machine's processor. */
final class CpuQuirks {
  /**
   * x264's AVX-512 code took about 7% longer than its AVX2 code on the Xeon of docs/performance.md,
   * for the same pictures. Only Linux is asked.
   */
  static final boolean PREFERS_AVX2 = isIntelWithAvx512();

  private CpuQuirks() {}

  private static boolean isIntelWithAvx512() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      String first = lines.takeWhile(line -> !line.isEmpty()).collect(joining(" "));
      return first.contains("GenuineIntel") && first.contains(" avx512vl");
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }
}
