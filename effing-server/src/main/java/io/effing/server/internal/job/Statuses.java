package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** The statuses in the store, which any instance can read. */
final class Statuses {
  /** The name under which this instance owns jobs. */
  final String instance = Order.newId();

  private final Storage storage;

  Statuses(Storage storage) {
    this.storage = storage;
  }

  /** Writes that of a run, if it has one and it has changed. */
  void save(Run run) throws IOException {
    synchronized (run.saving) {
      Optional<ObjectNode> change = run.hasStatus ? run.takeChange() : Optional.empty();
      if (change.isPresent()) {
        write(change.get());
      }
    }
  }

  void write(ObjectNode status) throws IOException {
    if (State.of(status).hasEnded()) {
      status.put(
          "expiresAt",
          Instant.now().plus(storage.lifetime).truncatedTo(ChronoUnit.SECONDS).toString());
    }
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
    boolean hasVideo = State.of(status) == State.READY || status.has("bytes");
    return hasVideo
        ? shown.put("videoUrl", settings.url("render", status.path("id").asText(), "video"))
        : shown;
  }
}
