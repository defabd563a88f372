package io.effing.server.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Waits;
import io.effing.server.internal.job.Events;
import io.effing.server.internal.job.Jobs;
import io.effing.server.internal.job.Run;
import io.effing.server.internal.protocol.EventStream;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.storage.Keys;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The routes that send events. */
final class ProgressRoutes {
  private static final Duration KEEPALIVE = Duration.ofSeconds(25);
  private static final Duration POLL = Duration.ofMillis(500);

  private final Jobs jobs;

  ProgressRoutes(Jobs jobs) {
    this.jobs = jobs;
  }

  void warmup(String id, Exchange exchange) throws IOException {
    if (!exchange.isHead()) {
      relay(jobs.startWarmup(id), exchange);
    } else if (jobs.has(Keys.WARMUP_JOBS, id)) {
      open(exchange);
    } else {
      throw Fault.notFound();
    }
  }

  void render(String id, Exchange exchange) throws IOException {
    boolean isUnread = jobs.has(Keys.RENDER_JOBS, id);
    if (!isUnread && !jobs.status(id).has("durable")) {
      throw Fault.notFound();
    }
    if (exchange.isHead()) {
      open(exchange);
    } else if (isUnread) {
      relay(jobs.startRender(id), exchange);
    } else {
      follow(id, open(exchange));
    }
  }

  private static void relay(Run run, Exchange exchange) throws IOException {
    try {
      OutputStream out = open(exchange);
      Deadline keepalive = Deadline.after(KEEPALIVE);
      for (boolean isOver = false; !isOver; ) {
        Optional<Events.Event> next =
            keepalive.left().isNegative() ? Optional.empty() : run.events.next(keepalive);
        keepalive = next.isEmpty() ? Deadline.after(KEEPALIVE) : keepalive;
        for (Events.Event event : next.map(List::of).orElseGet(run::keepalives)) {
          send(out, event.name(), event.data());
          isOver = event.isLast();
        }
      }
    } finally {
      run.events.leave();
    }
  }

  /**
   * A durable job may run anywhere and have any number of listeners, so they hear what its status
   * says.
   */
  private void follow(String id, OutputStream out) throws IOException {
    JsonNode told = Json.object();
    Deadline keepalive = Deadline.after(KEEPALIVE);
    while (true) {
      ObjectNode status = jobs.status(id);
      ObjectNode progress =
          status.deepCopy().retain("framesDone", "frameCount", "fraction", "remainingMs");
      if (!progress.isEmpty() && !progress.equals(told)) {
        send(out, "render:progress", progress);
        told = progress;
      }
      if (State.of(status).hasEnded()) {
        if (!status.has("error") && !status.has("videoUrl")) { // it has expired
          status.set("error", Fault.notFound().toEvent("render"));
        }
        jobs.expectDownload();
        send(
            out,
            status.has("error") ? "error" : "ready",
            status.has("error") ? status.path("error") : status.retain("videoUrl"));
        return;
      }
      if (jobs.runs.isStopping()
          && jobs.runs.count() == 0) { // another instance has it, and can tell the rest
        return;
      }
      if (keepalive.left().isNegative()) {
        send(out, "keepalive", Json.object("phase", status.path("phase").asText("render")));
        keepalive = Deadline.after(KEEPALIVE);
      }
      Waits.sleep(POLL);
    }
  }

  private static OutputStream open(Exchange exchange) throws IOException {
    exchange.responseHeaders.put("Cache-Control", "no-cache, no-store");
    exchange.responseHeaders.put("X-Accel-Buffering", "no"); // or nginx would hold the events back
    OutputStream out = exchange.start(200, "text/event-stream", -1);
    out.flush();
    return out;
  }

  private static void send(OutputStream out, String name, JsonNode data) throws IOException {
    out.write(EventStream.format(name, data));
    out.flush();
  }
}
