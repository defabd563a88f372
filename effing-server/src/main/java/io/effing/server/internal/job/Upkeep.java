package io.effing.server.internal.job;

import io.effing.media.internal.work.StallWatch;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * What an instance does by the clock. Each chore has a thread, so a slow store holds up no
 * deadline.
 */
final class Upkeep {
  private static final String WRITE = "write to its store";
  private static final String LOOK = "look for abandoned jobs";
  private static final Duration SWEEP_EVERY = Duration.ofMinutes(5);

  private final ScheduledExecutorService clock =
      Executors.newScheduledThreadPool(5, Runs::newThread);
  private final Storage storage;
  private final Statuses statuses;
  private final Runs runs;
  private final Callbacks callbacks;
  private final Set<String> failing = ConcurrentHashMap.newKeySet();
  private long beats;

  private interface Chore {
    void run() throws IOException;
  }

  Upkeep(Storage storage, Statuses statuses, Runs runs, Callbacks callbacks) {
    this.storage = storage;
    this.statuses = statuses;
    this.runs = runs;
    this.callbacks = callbacks;
  }

  void start(DurableJobs durable, StallWatch stalls) {
    every(
        "keep time",
        Duration.ofMillis(100),
        () -> {
          runs.stopOverdue();
          stalls.dropStalled();
          callbacks.sendDue(runs.threads);
        });
    every("report on its jobs", Duration.ofSeconds(1), this::report);
    every(
        WRITE,
        Duration.ofSeconds(10),
        () -> {
          String probe = Keys.CLAIMS.key(statuses.instance + ".probe");
          storage.store.put(probe, new byte[1]);
          storage.store.delete(probe);
        });
    every(LOOK, Duration.ofSeconds(3), durable::adoptAbandoned);
    every(
        "sweep the store",
        Collections.min(List.of(SWEEP_EVERY, storage.lifetime.plusSeconds(1))),
        () -> storage.sweep(0));
  }

  /** Goes by the chores that always use the store, and often. */
  boolean reachesStore() {
    return !failing.contains(LOOK) && !failing.contains(WRITE);
  }

  void close() throws IOException, InterruptedException {
    clock.shutdownNow();
    if (clock.awaitTermination(2, TimeUnit.SECONDS) && beats > 0) {
      storage.store.delete(Keys.HEARTBEATS.key(statuses.instance));
    }
  }

  private void report() throws IOException {
    statuses.saveUnsaved();
    List<Run> active = runs.all().stream().filter(run -> run.hasStatus).toList();
    if (active.isEmpty() && callbacks.isEmpty()) {
      return;
    }
    storage.store.put(
        Keys.HEARTBEATS.key(statuses.instance), Json.bytes(Json.object("beat", ++beats)));
    List<String> cancelled = storage.names(Keys.CANCELS);
    for (Run run : active) {
      if (cancelled.contains(run.id)) {
        run.stop(Fault.cancelled());
      }
      statuses.save(run);
    }
  }

  /** A failure is logged when it starts, and not each time. */
  private void every(String what, Duration period, Chore chore) {
    Future<?> unused =
        clock.scheduleWithFixedDelay(
            () -> {
              try {
                chore.run();
                failing.remove(what);
              } catch (IOException | RuntimeException | OutOfMemoryError e) {
                if (!clock.isShutdown() && failing.add(what)) {
                  Runs.LOG.log(System.Logger.Level.WARNING, "the server cannot " + what + ": " + e);
                }
              }
            },
            0,
            period.toMillis(),
            TimeUnit.MILLISECONDS);
  }
}
