package io.effing.cli;

import java.time.Duration;
import picocli.CommandLine.Option;

/** Where a server listens, and how it stops. */
final class ListenFlags {
  @Option(
      names = "--host",
      paramLabel = "H",
      description = "The address to listen on. Default: all.")
  String host = "0.0.0.0";

  @Option(
      names = "--grace",
      paramLabel = "SECONDS",
      description = "When told to stop, let what is under way finish for this long. Default: 25.")
  private double grace = 25;

  Duration grace() {
    if (!(grace >= 0)) {
      throw new IllegalArgumentException("--grace must be at least 0");
    }
    return Duration.ofMillis(Math.round(1000 * Math.min(grace, 1e9)));
  }
}
