package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.WorkFolder;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.OrderReader;
import io.effing.server.internal.source.Sources;
import io.effing.server.internal.source.Warmup;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;

/**
 * The steps before a video is made: its composition is fetched, and its sources are purged and
 * warmed.
 */
final class Preparation {

  private final JobSettings settings;
  private final Sources sources;
  private final OrderReader reader;
  private final Backends backends;
  private final Hooks hooks;

  /** An order with its composition, and the sources that could not be had. */
  record Prepared(Order order, Set<String> failedUrls) {}

  Preparation(
      JobSettings settings, Sources sources, OrderReader reader, Backends backends, Hooks hooks) {
    this.settings = settings;
    this.sources = sources;
    this.reader = reader;
    this.backends = backends;
    this.hooks = hooks;
  }

  Prepared prepare(Run run, Order given) throws IOException {
    run.order = given;
    Order order =
        given.effieUrl().isPresent() ? fetchComposition(run, given, given.effieUrl().get()) : given;
    run.order = order;
    run.update("phase", "warmup");
    if (order.purges()) {
      run.events.send("purge:complete", sources.purge(order.sources()));
    }
    Set<String> failed = warm(run, order, "warmup:");
    run.events.send("warmup:complete", Json.object("status", "ready"));
    run.update("phase", "render");
    return new Prepared(order, failed);
  }

  /** Sends all its events but the last, and returns the URLs that failed. */
  Set<String> warm(Run run, Order order, String prefix) throws IOException {
    Set<String> failed = ConcurrentHashMap.newKeySet();
    BiConsumer<String, ObjectNode> events =
        (name, data) -> {
          if (data.path("status").asText().equals("error")) {
            failed.add(data.path("url").asText());
          }
          run.events.send(prefix + name, data);
        };
    Optional<Hooks.Remote> backend =
        order.isRelayed() ? Optional.empty() : hooks.warmupBackend(order);
    if (backend.isPresent()) {
      backends.warm(backend.get(), order, events);
    } else {
      Warmup warmup = new Warmup(sources, order.sources(), events);
      run.warmup = warmup;
      warmup.run(settings.warmupConcurrency());
      run.warmup = null;
    }
    return failed;
  }

  private Order fetchComposition(Run run, Order order, String url) throws IOException {
    run.update("phase", "effie");
    run.events.send("effie:fetching", Json.object("url", url));
    try (WorkFolder folder = WorkFolder.create(settings.temporaryFolder())) {
      Order resolved =
          reader.resolve(
              order,
              Json.parse(Files.readAllBytes(sources.fetch(url, folder, Jobs.BODY_LIMIT).file())));
      run.events.send("effie:fetched", Json.object("url", url));
      return resolved;
    }
  }
}
