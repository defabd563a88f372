package io.effing.server.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Gunzip;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import io.effing.server.internal.job.Jobs;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.storage.Keys;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** The routes that take a composition. */
final class PostRoutes {
  /**
   * A body takes several times its size in memory, so only a few that are larger than this are read
   * at once.
   */
  private static final int SMALL_BYTES = 1 << 20;

  private final Jobs jobs;
  private final Function<Function<String, Optional<String>>, Map<String, ?>> metadata;
  private final Semaphore largeBodies = new Semaphore(2, true);

  PostRoutes(Jobs jobs, Function<Function<String, Optional<String>>, Map<String, ?>> metadata) {
    this.jobs = jobs;
    this.metadata = metadata;
  }

  void answer(Route route, Exchange exchange) throws IOException {
    if (exchange
        .headers
        .apply("Content-Length")
        .filter(
            length ->
                length.matches("\\d+") && Double.parseDouble(length) > Jobs.BODY_LIMIT.bytes())
        .isPresent()) {
      throw tooLarge();
    }
    // A page on any site can send other types without asking first.
    if (!exchange
        .headers
        .apply("Content-Type")
        .orElse("")
        .matches("(?i)application/(.+\\+)?json\\s*(;.*)?")) {
      throw Fault.invalid("", "must be sent with Content-Type: application/json");
    }
    if (route != Route.PURGE) {
      jobs.runs.checkRoom();
    }
    InputStream in = reading(() -> Gunzip.ifPacked(exchange.body));
    byte[] start = reading(() -> in.readNBytes(SMALL_BYTES));
    if (start.length < SMALL_BYTES) {
      answer(route, start, exchange);
      return;
    }
    try {
      if (!largeBodies.tryAcquire(10, TimeUnit.SECONDS)) {
        throw Fault.busy("the server is reading other large requests");
      }
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
    try {
      InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), in);
      answer(
          route,
          reading(() -> Jobs.BODY_LIMIT.read(whole)).orElseThrow(PostRoutes::tooLarge),
          exchange);
    } finally {
      largeBodies.release();
    }
  }

  private void answer(Route route, byte[] body, Exchange exchange) throws IOException {
    long began = System.nanoTime();
    JsonNode notes = Json.MAPPER.valueToTree(metadata.apply(exchange.headers));
    Order order =
        route == Route.RENDER
            ? jobs.reader.ofRender(Json.parse(body), exchange.query(), notes)
            : jobs.reader.ofComposition(Json.parse(body), notes);
    long checked = System.nanoTime();
    ObjectNode answer =
        switch (route) {
          case RENDER -> {
            jobs.addRender(order);
            yield Json.object(
                "id",
                order.id,
                "progressUrl",
                jobs.settings.url("render", order.id, "progress"),
                "statusUrl",
                jobs.settings.url("render", order.id, ""));
          }
          case WARMUP -> {
            jobs.storage.add(Keys.WARMUP_JOBS, order.forWarmup(order.id, false));
            yield Json.object(
                "id", order.id, "progressUrl", jobs.settings.url("warmup", order.id, "progress"));
          }
          default -> jobs.sources.purge(order.sources());
        };
    exchange.responseHeaders.put(
        "Server-Timing",
        "validation;dur="
            + (checked - began) / 1_000_000
            + ", store;dur="
            + (System.nanoTime() - checked) / 1_000_000);
    exchange.send(200, answer);
  }

  private static <T> T reading(Task<T> read) throws Fault {
    try {
      return read.run();
    } catch (IOException e) {
      throw Fault.invalid("", "is cut short or damaged");
    }
  }

  private static Fault tooLarge() {
    return new Fault(413, "TOO_LARGE", "the body is larger than the limit of 50 MiB");
  }
}
