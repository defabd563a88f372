package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.source.Warmup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * One step of a job, for as long as this instance works on it. All that stops it interrupts its
 * thread.
 */
public final class Run {
  public final String id;
  public final Events events;

  /** Completes once all that it did is on record, with its fault if it has one. */
  final CompletableFuture<Optional<Fault>> ended = new CompletableFuture<>();

  /** Held while its status is written, so that an older one never replaces a newer. */
  final Object saving = new Object();

  volatile @Nullable Order order;
  volatile @Nullable Warmup warmup;
  volatile Deadline deadline = Deadline.NONE;

  /** Warmups, and what a front hands to its backend, have no status in the store. */
  volatile boolean hasStatus;

  /** Another instance has taken its job over, so nothing of this run counts. */
  volatile boolean isSuperseded;

  // Guarded by this.
  private final ObjectNode status;
  private boolean hasChanged = true;
  private @Nullable Thread thread;
  private @Nullable Fault stopReason;

  Run(String id, boolean isHeard) {
    this.id = id;
    events = new Events(isHeard);
    status = Json.object("version", Json.VERSION, "id", id, "state", State.WAITING.toString());
  }

  /** Returns the events that tell a listener that it is still at work. */
  public List<Events.Event> keepalives() {
    Warmup warming = warmup;
    List<Events.Event> all = new ArrayList<>();
    if (hasStatus) {
      all.add(new Events.Event("keepalive", Json.object("phase", phase()), false));
    }
    if (warming != null) {
      all.add(
          new Events.Event(hasStatus ? "warmup:keepalive" : "keepalive", warming.counts(), false));
    }
    return all;
  }

  synchronized String phase() {
    return status.path("phase").asText("render");
  }

  /** Takes keys and values in turn. A null removes its key. */
  synchronized void update(@Nullable Object... members) {
    for (int i = 0; i < members.length; i += 2) {
      status.remove(String.valueOf(members[i]));
    }
    status.setAll(Json.object(members));
    hasChanged = true;
  }

  synchronized ObjectNode status() {
    return status.deepCopy();
  }

  /** Returns its status if that has changed since the last call. */
  synchronized Optional<ObjectNode> takeChange() {
    Optional<ObjectNode> change = hasChanged ? Optional.of(status()) : Optional.empty();
    hasChanged = false;
    return change;
  }

  synchronized void begin() throws Fault {
    thread = Thread.currentThread();
    if (stopReason != null) {
      throw stopReason;
    }
  }

  /** The first reason counts. */
  synchronized void stop(Fault reason) {
    if (stopReason == null) {
      stopReason = reason;
      Optional.ofNullable(thread).ifPresent(Thread::interrupt);
    }
  }

  /** Lets its thread put its end on record undisturbed. Returns why it was stopped, if it was. */
  synchronized Optional<Fault> stopInterrupting() {
    thread = null;
    Thread.interrupted();
    return Optional.ofNullable(stopReason);
  }
}
