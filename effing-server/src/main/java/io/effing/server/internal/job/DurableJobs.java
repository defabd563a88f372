package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.OrderReader;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Jobs that need no listener and outlive their instance.
 *
 * <p>The status of each names its owner, whose heartbeat changes while it has work. Whoever sees
 * that stand still for a lease claims the job's next attempt. No clocks are compared, and an owner
 * that was only paused gives way when it sees the later attempt.
 */
final class DurableJobs {
  private static final Duration LEASE = Duration.ofSeconds(8);

  /** A job that has been there when this many servers died may be why they did. */
  private static final int MOST_CRASHES = 3;

  private final Storage storage;
  private final Statuses statuses;
  private final Runs runs;
  private final Callbacks callbacks;
  private final OrderReader reader;
  private final Work work;

  /** Only the one thread that looks for abandoned jobs uses it. */
  private final Map<String, Sighting> sightings = new HashMap<>();

  /** Does all the steps of a job. */
  interface Work {
    Runs.Ending run(Run run, Order order) throws IOException;
  }

  /**
   * @param lostClaims those of others that then died before they could say that the job was theirs
   */
  private record Sighting(String sign, Deadline lease, int lostClaims) {}

  DurableJobs(
      Storage storage,
      Statuses statuses,
      Runs runs,
      Callbacks callbacks,
      OrderReader reader,
      Work work) {
    this.storage = storage;
    this.statuses = statuses;
    this.runs = runs;
    this.callbacks = callbacks;
    this.reader = reader;
    this.work = work;
  }

  /** When this returns, the job is safely stored. */
  void submit(Order order) throws IOException {
    Run run = runs.admit(order.id, false, false);
    try {
      storage.add(Keys.DURABLE_JOBS, order);
      start(run, order.callbackUrl(), 0, 0);
    } catch (IOException | RuntimeException e) {
      try {
        storage.store.delete(Keys.DURABLE_JOBS.key(order.id));
      } finally {
        runs.drop(run);
      }
      throw e;
    }
  }

  void adoptAbandoned() throws IOException {
    List<String> ids = storage.names(Keys.DURABLE_JOBS);
    sightings.keySet().retainAll(ids);
    for (String id : ids) {
      // In this order, since a run is let go only once its end is stored and its callback is
      // pending.
      if (runs.hasRoom()
          && !runs.isStopping()
          && runs.all().stream().noneMatch(run -> run.id.equals(id))
          && !callbacks.has(id)) {
        try {
          consider(
              id, statuses.read(id).orElseGet(() -> Json.object("id", id, "owner", "unknown")));
        } catch (IOException e) { // one that is damaged must not hold up the rest
          Runs.LOG.log(
              System.Logger.Level.WARNING, "a durable job cannot be taken over: " + e.getMessage());
        }
      }
    }
  }

  private void consider(String id, ObjectNode status) throws IOException {
    String owner = status.path("owner").asText();
    String sign =
        owner
            + " "
            + status.path("attempt")
            + " "
            + (Order.isId(owner) ? storage.read(Keys.HEARTBEATS.key(owner)) : "");
    Sighting seen =
        sightings.compute(
            id,
            (key, before) ->
                before != null && before.sign().equals(sign)
                    ? before
                    : new Sighting(sign, Deadline.after(LEASE), 0));
    boolean isFree = (owner.isEmpty() || owner.equals(statuses.instance)) && seen.lostClaims() == 0;
    if (status.path("version").asInt() > Json.VERSION
        || (!isFree && seen.lease().leavesTimeFor(Duration.ZERO))) {
      return;
    }
    int attempt = status.path("attempt").asInt() + 1 + seen.lostClaims();
    if (!storage.store.claim(Keys.CLAIMS.key(id + "." + attempt))) {
      sightings.put(id, new Sighting(sign, Deadline.after(LEASE), seen.lostClaims() + 1));
      return;
    }
    Optional<ObjectNode> job;
    try {
      job = storage.read(Keys.DURABLE_JOBS.key(id));
    } catch (Storage.Damage e) { // its run will fail, and so end it
      job = Optional.of(Json.object());
    }
    if (job.isPresent()) {
      Optional<String> callbackUrl = Optional.ofNullable(job.get().path("callbackUrl").textValue());
      if (State.of(status).hasEnded()) {
        statuses.write(status.put("owner", statuses.instance).put("attempt", attempt));
        ended(callbackUrl, status);
      } else {
        resume(
            id,
            callbackUrl,
            attempt,
            status.path("crashes").asInt()
                + (owner.isEmpty() || State.of(status) == State.WAITING ? 0 : 1));
      }
    }
  }

  private void resume(String id, Optional<String> callbackUrl, int attempt, int crashes)
      throws IOException {
    Run run = runs.admit(id, false, false);
    try {
      start(run, callbackUrl, attempt, crashes);
    } catch (IOException | RuntimeException e) {
      runs.drop(run);
      throw e;
    }
  }

  private void start(Run run, Optional<String> callbackUrl, int attempt, int crashes)
      throws IOException {
    run.update("durable", true, "attempt", attempt, "crashes", crashes);
    run.hasStatus = true;
    statuses.save(run);
    runs.start(
        run,
        () -> {
          if (crashes >= MOST_CRASHES) {
            throw new Fault(
                500,
                Fault.INTERNAL,
                "the job was given up, as " + crashes + " servers ended while they ran it");
          }
          statuses.checkWanted(run);
          return work.run(
              run,
              reader.ofStored(
                  run.id,
                  storage.read(Keys.DURABLE_JOBS.key(run.id)).orElseThrow(Fault::notFound)));
        },
        status -> ended(callbackUrl, status));
  }

  private void ended(Optional<String> callbackUrl, ObjectNode status) {
    try {
      if (callbackUrl.isPresent()) {
        callbacks.add(callbackUrl.get(), status);
      } else {
        storage.store.delete(Keys.DURABLE_JOBS.key(status.path("id").asText()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
