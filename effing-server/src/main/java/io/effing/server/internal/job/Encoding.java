package io.effing.server.internal.job;

import io.effing.effie.Effie;
import io.effing.ffs.Progress;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.source.Sources;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the video of an order, here or on a backend, and tells how far it has come. */
final class Encoding {
  private static final Duration REPORT_EVERY = Duration.ofMillis(500);

  private final Renderer renderer;
  private final Sources sources;
  private final Backends backends;
  private final Hooks hooks;
  private final Stats stats;

  private interface Local {
    RenderResult render(Effie effie, RenderOptions options) throws IOException;
  }

  Encoding(Renderer renderer, Sources sources, Backends backends, Hooks hooks, Stats stats) {
    this.renderer = renderer;
    this.sources = sources;
    this.backends = backends;
    this.hooks = hooks;
    this.stats = stats;
  }

  /** Returns false if a backend made it. An MP4 that is made here has its index first. */
  boolean toFile(Run run, Order order, Path file) throws IOException {
    Optional<Hooks.Remote> backend = backendOf(order);
    if (backend.isPresent() || order.output.isStill()) {
      try (OutputStream out = Files.newOutputStream(file)) {
        toStream(run, order, backend, out);
      }
    } else {
      here(run, order, (effie, options) -> renderer.render(effie, file, options));
    }
    return backend.isEmpty();
  }

  void toStream(Run run, Order order, OutputStream out) throws IOException {
    toStream(run, order, backendOf(order), out);
  }

  private void toStream(Run run, Order order, Optional<Hooks.Remote> backend, OutputStream out)
      throws IOException {
    if (backend.isPresent()) {
      backends.render(backend.get(), order, out);
    } else if (order.output.isStill()) {
      out.write(
          renderer.frame(order.effie().orElseThrow(), order.output.at(), order.output.options()));
      run.update("framesDone", 1, "frameCount", 1, "fraction", 1);
    } else {
      tryAgain(order);
      here(run, order, (effie, options) -> renderer.render(effie, out, options));
    }
  }

  private Optional<Hooks.Remote> backendOf(Order order) {
    return order.isRelayed() ? Optional.empty() : hooks.renderBackend(order);
  }

  /** A source that is first needed late in a stream would fail when it is too late to say so. */
  private void tryAgain(Order order) throws IOException {
    Effie effie = order.effie().orElseThrow();
    List<String> needed =
        order.toJson().has("output") || order.failedUrls().isEmpty()
            ? List.of()
            : effie.toBuilder().cover("data:,").build().sourceUrls();
    for (String url : order.failedUrls().stream().filter(needed::contains).toList()) {
      try {
        sources.warm(url, bytes -> {});
      } catch (Fault e) {
        if (e.status == 422) { // a full store does not stop a render
          throw e;
        }
      }
    }
  }

  private void here(Run run, Order order, Local local) throws IOException {
    AtomicLong toldAt = new AtomicLong(System.nanoTime() - REPORT_EVERY.toNanos());
    Consumer<Progress> listener =
        now -> {
          @Nullable Object[] members = {
            "framesDone",
            now.framesDone(),
            "frameCount",
            now.frameCount(),
            "fraction",
            now.fraction(),
            "remainingMs",
            now.remaining().map(Duration::toMillis).orElse(null)
          };
          run.update(members);
          if (now.fraction() == 1 || System.nanoTime() - toldAt.get() >= REPORT_EVERY.toNanos()) {
            toldAt.set(System.nanoTime());
            run.events.send("render:progress", Json.object(members));
          }
        };
    long began = System.nanoTime();
    // A service renders variants of a few templates, whose unchanged segments are then reused
    // whole.
    RenderResult result =
        local.render(
            order.effie().orElseThrow(),
            order.output.options().withSeparateTransitions(true).withProgress(listener));
    run.update(
        "framesReused",
        result.framesReused(),
        "warnings",
        result.warnings().isEmpty() ? null : result.warnings());
    stats.renders.increment();
    stats.renderNanos.add(System.nanoTime() - began);
    stats.frames.add(result.frameCount());
    stats.framesReused.add(result.framesReused());
  }
}
