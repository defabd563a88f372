package io.effing.server.internal.source;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.Waits;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** Stores the sources of one job, and tells of each. */
public final class Warmup {
  private static final Duration REPORT_EVERY = Duration.ofSeconds(10);

  private final Sources sources;
  private final List<Order.Source> all;
  private final BiConsumer<String, ObjectNode> events;

  // Guarded by this.
  private int cached;
  private int failed;
  private int skipped;

  public Warmup(Sources sources, List<Order.Source> all, BiConsumer<String, ObjectNode> events) {
    this.sources = sources;
    this.all = all;
    this.events = events;
  }

  /** Sends all events but the last. It fails only if the store does. */
  public void run(int atOnce) throws IOException {
    events.accept("start", Json.object("total", all.size()));
    List<String> missing = new ArrayList<>();
    for (Order.Source source :
        all.stream().sorted(Comparator.comparing(Order.Source::isKept)).toList()) {
      if (!source.isKept() || sources.isInProcess(source.url())) {
        report(
            source.url(),
            Json.object(
                "status",
                "skipped",
                "reason",
                source.isKept() ? "in-process" : "http-video-audio-passthrough"));
      } else if (sources.has(source.url())) {
        report(source.url(), Json.object("status", "hit"));
      } else {
        missing.add(source.url());
      }
    }
    try (Lifetime lifetime = new Lifetime(Deadline.NONE)) {
      Lifetime.Workers workers = lifetime.workers(atOnce);
      List<Future<String>> downloads =
          missing.stream().map(url -> workers.start(() -> download(url))).toList();
      lifetime.run(
          () -> {
            for (Future<String> download : downloads) {
              Waits.await(download);
            }
            return downloads;
          });
    } catch (TimeoutException e) {
      throw new AssertionError("it has no deadline", e);
    }
    events.accept("summary", counts());
  }

  public synchronized ObjectNode counts() {
    return Json.object("cached", cached, "failed", failed, "skipped", skipped, "total", all.size());
  }

  private String download(String url) throws IOException {
    long began = System.nanoTime();
    AtomicReference<Deadline> quiet = new AtomicReference<>();
    LongConsumer received =
        bytes -> {
          Deadline until = quiet.get();
          if (until == null || until.left().isNegative()) {
            quiet.set(Deadline.after(REPORT_EVERY));
            events.accept(
                "downloading",
                Json.object(
                    "url",
                    url,
                    "status",
                    until == null ? "started" : "downloading",
                    "bytesReceived",
                    bytes));
          }
        };
    ObjectNode result;
    try {
      result =
          switch (sources.warm(url, received)) {
            case HIT -> Json.object("status", "hit");
            case CACHED -> Json.object("status", "cached");
            case NO_STORE -> Json.object("status", "skipped", "reason", "no-store");
          };
    } catch (Fault e) {
      result = Json.object("status", "error", "error", e.getMessage());
    }
    report(url, result.put("ms", (System.nanoTime() - began) / 1_000_000));
    return url;
  }

  private synchronized void report(String url, ObjectNode result) {
    switch (result.path("status").asText()) {
      case "skipped" -> skipped++;
      case "error" -> failed++;
      default -> cached++;
    }
    events.accept("progress", Json.object("url", url).<ObjectNode>setAll(result).setAll(counts()));
  }
}
