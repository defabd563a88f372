package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.ffs.Renderer;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.StallWatch;
import io.effing.media.internal.work.Waits;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.OrderReader;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.source.Sources;
import io.effing.server.internal.source.Web;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** All that a route can ask of the jobs. */
public final class Jobs {
  public static final ByteLimit BODY_LIMIT = new ByteLimit(50 << 20, "that of a request");

  /** An owner whose heartbeat is this old, by clocks that may differ, has gone. */
  private static final Duration SURELY_GONE = Duration.ofMinutes(2);

  public final JobSettings settings;
  public final Storage storage;
  public final Sources sources;
  public final OrderReader reader;
  public final Runs runs;
  public final Stats stats = new Stats();
  public final StallWatch stalls = new StallWatch(Duration.ofMinutes(2));
  private final Statuses statuses;
  private final Callbacks callbacks;
  private final Steps steps;
  private final DurableJobs durable;
  private final Upkeep upkeep;

  private volatile Deadline videoIsDue = Deadline.after(Duration.ZERO);

  /** Starts its threads. */
  public Jobs(
      JobSettings settings,
      Storage storage,
      Web web,
      Sources sources,
      Renderer renderer,
      OrderReader reader,
      Hooks hooks) {
    this.settings = settings;
    this.storage = storage;
    this.sources = sources;
    this.reader = reader;
    statuses = new Statuses(storage);
    runs = new Runs(settings, statuses, hooks, stats);
    callbacks = new Callbacks(settings, storage, web, stats);
    Backends backends = new Backends(storage, web);
    steps =
        new Steps(
            settings,
            storage,
            runs,
            new Preparation(settings, sources, reader, backends, hooks),
            new Encoding(renderer, sources, backends, hooks, stats),
            new Upload(web, sources));
    durable = new DurableJobs(storage, statuses, runs, callbacks, reader, steps::durable);
    upkeep = new Upkeep(storage, statuses, runs, callbacks);
    upkeep.start(durable, stalls);
  }

  public void addRender(Order order) throws IOException {
    if (order.isDurable()) {
      durable.submit(order);
    } else {
      storage.add(Keys.RENDER_JOBS, order);
    }
  }

  public boolean has(Keys kind, String id) throws IOException {
    return storage.find(kind.key(id)).isPresent();
  }

  public Run startWarmup(String id) throws IOException {
    return start(Keys.WARMUP_JOBS, id, steps::warmup);
  }

  public Run startRender(String id) throws IOException {
    return start(
        Keys.RENDER_JOBS,
        id,
        (run, order) -> {
          Runs.Ending ending = steps.render(run, order);
          if (ending.state() == State.READY) {
            expectDownload();
          }
          return ending;
        });
  }

  public Spool startVideo(String id) throws IOException {
    CompletableFuture<Spool> spool = new CompletableFuture<>();
    Run started =
        start(Keys.VIDEO_JOBS, id, (run, order) -> steps.stream(run, order, Waits.await(spool)));
    spool.complete(new Spool(started));
    return Waits.await(spool);
  }

  /** Returns that of a render, as clients see it. */
  public ObjectNode status(String id) throws IOException {
    Optional<ObjectNode> known =
        runs.find(id)
            .filter(run -> !run.isSuperseded)
            .map(Run::status)
            .filter(status -> !State.of(status).hasEnded());
    known = known.isPresent() ? known : statuses.read(id);
    if (known.isEmpty() && !has(Keys.RENDER_JOBS, id) && !has(Keys.VIDEO_JOBS, id)) {
      throw Fault.notFound();
    }
    ObjectNode status =
        known.isPresent()
            ? known.get()
            : Json.object(
                "id",
                id,
                "state",
                (has(Keys.VIDEO_JOBS, id) ? State.READY : State.CREATED).toString());
    if (State.of(status) == State.READY && statuses.isCancelled(id)) {
      status
          .put("state", State.CANCELLED.toString())
          .set("error", Fault.cancelled().toEvent("render"));
    }
    if (isOrphaned(status)) {
      status
          .put("state", State.FAILED.toString())
          .set(
              "error",
              new Fault(500, Fault.INTERNAL, "its server has gone")
                  .toEvent(status.path("phase").asText("render")));
    }
    return Statuses.shown(status, settings);
  }

  /** A job that has ended stays as it is. One that runs elsewhere stops within a second or two. */
  public void cancel(String id) throws IOException {
    Optional<Run> run = runs.find(id);
    if (run.isPresent()) {
      run.get().stop(Fault.cancelled());
      Waits.await(run.get().ended.copy().completeOnTimeout(Optional.empty(), 5, TimeUnit.SECONDS));
    }
    if (storage.take(Keys.RENDER_JOBS, id).isPresent()
        || storage.take(Keys.VIDEO_JOBS, id).isPresent()) {
      stats.cancelled.increment();
      statuses.write(
          Json.object(
              "version",
              Json.VERSION,
              "id",
              id,
              "state",
              State.CANCELLED.toString(),
              "error",
              Fault.cancelled().toEvent("render")));
    } else if (!State.of(status(id)).hasEnded()) {
      storage.store.put(Keys.CANCELS.key(id), new byte[0]);
    }
  }

  /** Has a stop wait a little for a client that has just heard that its video is ready. */
  public void expectDownload() {
    videoIsDue = Deadline.after(Duration.ofSeconds(2));
  }

  public boolean reachesStore() {
    return upkeep.reachesStore();
  }

  /** Refuses new jobs, lets those under way finish within some time, and then stops the rest. */
  public void stop(Duration grace, BooleanSupplier hasRequests) {
    runs.refuseNew();
    Deadline deadline = Deadline.after(grace);
    boolean wasInterrupted = false;
    try {
      while (deadline.leavesTimeFor(Duration.ZERO)
          && (runs.count() > 0
              || callbacks.hasUntried()
              || hasRequests.getAsBoolean()
              || videoIsDue.leavesTimeFor(Duration.ZERO))) {
        Thread.sleep(20);
      }
    } catch (InterruptedException e) {
      wasInterrupted = true;
    }
    try {
      try {
        upkeep.close();
      } finally {
        runs.close();
      }
    } catch (InterruptedException e) {
      wasInterrupted = true;
    } catch (IOException e) {
      Runs.LOG.log(
          System.Logger.Level.WARNING, "the server's heartbeat could not be removed: " + e);
    }
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A job is taken from the store only once there is room for it, so a refusal does not spend its
   * URL.
   */
  private Run start(Keys kind, String id, DurableJobs.Work work) throws IOException {
    if (!has(kind, id)) {
      throw Fault.notFound();
    }
    Run run = runs.admit(id, kind != Keys.VIDEO_JOBS, kind == Keys.VIDEO_JOBS);
    try {
      ObjectNode job = storage.take(kind, id).orElseThrow(Fault::notFound);
      run.hasStatus = kind != Keys.WARMUP_JOBS && !job.has("relayed");
      runs.start(
          run,
          () -> {
            statuses.checkWanted(run);
            return work.run(run, reader.ofStored(id, job));
          },
          status -> {});
      return run;
    } catch (IOException | RuntimeException e) {
      runs.drop(run);
      throw e;
    }
  }

  /** Nobody takes over a job that is not durable. */
  private boolean isOrphaned(ObjectNode status) throws IOException {
    String owner = status.path("owner").asText();
    if (status.has("durable")
        || State.of(status).hasEnded()
        || !Order.isId(owner)
        || owner.equals(statuses.instance)) {
      return false;
    }
    for (String key :
        List.of(Keys.HEARTBEATS.key(owner), Keys.STATUSES.key(status.path("id").asText()))) {
      if (storage
          .store
          .find(key)
          .filter(entry -> entry.modified().plus(SURELY_GONE).isAfter(Instant.now()))
          .isPresent()) {
        return false;
      }
    }
    return true;
  }
}
