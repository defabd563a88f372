package io.effing.server.internal.job;

import java.nio.file.Path;
import java.time.Duration;

/**
 * What the host has chosen.
 *
 * @param timeout for a job, not counting its wait for a turn
 * @param callbackSecret empty if there is none
 */
public record JobSettings(
    String baseUrl,
    int maxRunning,
    int maxWaiting,
    Duration timeout,
    int warmupConcurrency,
    String callbackSecret,
    Path temporaryFolder) {
  public String url(String kind, String id, String step) {
    return baseUrl + "/" + kind + "/" + id + (step.isEmpty() ? "" : "/" + step);
  }
}
