package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The statuses in the store, which any instance can read. */
final class Statuses {
  /** The name under which this instance owns jobs. */
  final String instance = Order.newId();

  private final Storage storage;
  private final Set<Run> unsaved = ConcurrentHashMap.newKeySet();

  Statuses(Storage storage) {
    this.storage = storage;
  }

  /** Writes that of a run, if it has one and it has changed. */
  void save(Run run) throws IOException {
    synchronized (run.saving) {
      Optional<ObjectNode> change =
          run.hasStatus && !run.isSuperseded ? run.takeChange() : Optional.empty();
      try {
        if (change.isPresent() && hasLaterAttempt(change.get())) {
          run.isSuperseded = true;
          run.stop(Fault.cancelled());
        } else if (change.isPresent()) {
          write(change.get());
        }
        unsaved.remove(run);
      } catch (IOException e) {
        run.update();
        if (!run.status().has("durable")) { // which is run again if its end is lost
          unsaved.add(run);
        }
        throw e;
      }
    }
  }

  /** Tries again to write those that could not be. */
  void saveUnsaved() throws IOException {
    for (Run run : unsaved) {
      save(run);
    }
  }

  /**
   * Saves the status of a run that starts, and throws if its job has been cancelled on another
   * instance.
   */
  void checkWanted(Run run) throws IOException {
    save(run);
    if (run.hasStatus && isCancelled(run.id)) {
      throw Fault.cancelled();
    }
  }

  boolean isCancelled(String id) throws IOException {
    return storage.store.find(Keys.CANCELS.key(id)).isPresent();
  }

  /** Returns when what is stored now expires. */
  String expiry() {
    return Instant.now().plus(storage.lifetime).toString();
  }

  private boolean hasLaterAttempt(ObjectNode status) throws IOException {
    return status.has("durable")
        && storage
            .read(Keys.STATUSES.key(status.path("id").asText()))
            .filter(stored -> stored.path("attempt").asInt() > status.path("attempt").asInt())
            .isPresent();
  }

  void write(ObjectNode status) throws IOException {
    storage.store.put(Keys.STATUSES.key(status.path("id").asText()), Json.bytes(status));
  }

  /** That of a durable job does not expire before the job has ended. */
  Optional<ObjectNode> read(String id) throws IOException {
    String key = Keys.STATUSES.key(id);
    return storage.find(key).isPresent()
            || storage.store.find(Keys.DURABLE_JOBS.key(id)).isPresent()
        ? storage.read(key)
        : Optional.empty();
  }

  /** Returns it as clients see it. */
  static ObjectNode shown(ObjectNode status, JobSettings settings) {
    ObjectNode shown =
        status.deepCopy().without(List.of("version", "owner", "attempt", "crashes", "bytes"));
    boolean hasVideo =
        State.of(status) == State.READY
            || (status.has("bytes")
                && !(status.has("expiresAt")
                    && Instant.parse(status.path("expiresAt").asText()).isBefore(Instant.now())));
    return hasVideo
        ? shown.put("videoUrl", settings.url("render", status.path("id").asText(), "video"))
        : shown;
  }
}
