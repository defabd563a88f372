package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Waits;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Carries the events of a job to its one listener, which may leave. */
public final class Events {
  /** The last is the one after which the stream closes. */
  public record Event(String name, ObjectNode data, boolean isLast) {}

  private final BlockingQueue<Event> queue = new LinkedBlockingQueue<>();
  private volatile boolean isHeard;

  Events(boolean isHeard) {
    this.isHeard = isHeard;
  }

  void send(String name, ObjectNode data) {
    send(new Event(name, data, false));
  }

  void send(Event event) {
    if (isHeard) {
      queue.add(event);
    }
  }

  /** Returns nothing if none comes in time. */
  public Optional<Event> next(Deadline deadline) throws InterruptedIOException {
    try {
      return Optional.ofNullable(queue.poll(deadline.left().toNanos(), TimeUnit.NANOSECONDS));
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
  }

  public void leave() {
    isHeard = false;
    queue.clear();
  }
}
