package io.effing.server;

import io.effing.server.internal.job.Jobs;
import io.effing.server.internal.job.Stats;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.FunctionTimer;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.MeterBinder;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;

/**
 * The meters of a server, whose names start with {@code ffs}. The application brings Micrometer.
 */
public final class FfsMetrics implements MeterBinder {
  private final Jobs jobs;

  /** Makes those of a server. */
  public FfsMetrics(FfsServer server) {
    jobs = server.jobs;
  }

  @Override
  public void bindTo(MeterRegistry registry) {
    Stats stats = jobs.stats;
    Gauge.builder("ffs.jobs.running", stats.running::get)
        .description("Videos that are being made")
        .register(registry);
    Gauge.builder("ffs.jobs.waiting", () -> Math.max(0, jobs.runs.count() - stats.running.get()))
        .description("Jobs that are warming up, waiting for a turn or being sent")
        .register(registry);
    Gauge.builder("ffs.store.size", jobs.storage::bytes)
        .baseUnit("bytes")
        .description("What the store held at its last sweep, and what was added since")
        .register(registry);
    Map.of("done", stats.done, "failed", stats.failed, "cancelled", stats.cancelled)
        .forEach(
            (state, count) ->
                FunctionCounter.builder("ffs.jobs.ended", count, LongAdder::sum)
                    .tag("state", state)
                    .description("Renders that have ended")
                    .register(registry));
    count(
        registry, "ffs.jobs.refused", stats.refused, "Requests that were refused for want of room");
    count(registry, "ffs.frames", stats.frames, "Frames of finished videos");
    count(
        registry,
        "ffs.frames.reused",
        stats.framesReused,
        "Those of them that came from the cache");
    count(
        registry,
        "ffs.callbacks.abandoned",
        stats.callbacksGivenUp,
        "Callbacks that were given up");
    FunctionTimer.builder(
            "ffs.render",
            stats,
            all -> all.renders.sum(),
            all -> all.renderNanos.doubleValue(),
            TimeUnit.NANOSECONDS)
        .description("The making of finished videos")
        .register(registry);
  }

  private static void count(
      MeterRegistry registry, String name, LongAdder count, String description) {
    FunctionCounter.builder(name, count, LongAdder::sum)
        .description(description)
        .register(registry);
  }
}
