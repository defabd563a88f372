package io.effing.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.server.internal.job.Jobs;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the route of a request, guards it, and turns any failure into an answer. */
public final class Router {
  private static final System.Logger LOG = System.getLogger("io.effing.server");
  private static final Duration DRAIN_FOR = Duration.ofSeconds(2);

  private final Jobs jobs;
  private final String apiKey;
  private final @Nullable Supplier<String> metrics;
  private final PostRoutes posts;
  private final ProgressRoutes progress;
  private final VideoRoute video;
  private final AtomicInteger open = new AtomicInteger();

  /**
   * An empty key leaves the server open. The metadata of a job is made from the headers of its
   * request.
   */
  public Router(
      Jobs jobs,
      String apiKey,
      @Nullable Supplier<String> metrics,
      Function<Function<String, Optional<String>>, Map<String, ?>> metadata) {
    this.jobs = jobs;
    this.apiKey = apiKey;
    this.metrics = metrics;
    posts = new PostRoutes(jobs, metadata);
    progress = new ProgressRoutes(jobs);
    video = new VideoRoute(jobs);
  }

  public boolean hasRequests() {
    return open.get() > 0;
  }

  /** Throws only once the response has started. */
  public void answer(Exchange exchange) throws IOException {
    open.incrementAndGet();
    try {
      dispatch(find(exchange), exchange);
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      if (exchange.hasStarted()) {
        throw new IOException("the response was broken off: " + e.getMessage(), e);
      }
      refuse(e, exchange);
    } finally {
      open.decrementAndGet();
    }
  }

  /** Returns {@code ok}, or why not. */
  public String health() {
    return jobs.runs.isStopping() ? "stopping" : jobs.reachesStore() ? "ok" : "store-unreachable";
  }

  private Route find(Exchange exchange) throws Fault {
    List<Route> routes =
        Stream.of(Route.values())
            .filter(
                route ->
                    route.hasPath(exchange.path) && (route != Route.METRICS || metrics != null))
            .toList();
    if (routes.isEmpty()) {
      throw new Fault(404, "NOT_FOUND", "there is no such route");
    }
    Optional<Route> route =
        routes.stream()
            .filter(each -> each.method.equals(exchange.isHead() ? "GET" : exchange.method))
            .findAny();
    if (route.isEmpty()) {
      String allowed =
          routes.stream()
              .map(each -> each.method.replace("GET", "GET, HEAD"))
              .collect(Collectors.joining(", "));
      exchange.responseHeaders.put("Allow", allowed);
      throw new Fault(405, "METHOD_NOT_ALLOWED", "this route takes " + allowed);
    }
    return route.get();
  }

  private void dispatch(Route route, Exchange exchange) throws IOException {
    boolean hasId = route.path.contains("{id}");
    if (!route.method.equals("GET")) {
      checkKey(exchange);
    } else if (hasId) {
      exchange.responseHeaders.putAll(
          Map.of(
              "Access-Control-Allow-Origin",
              "*",
              "Access-Control-Allow-Methods",
              "GET",
              "Access-Control-Expose-Headers",
              "Content-Range, Retry-After"));
    }
    String id = hasId ? exchange.path.split("/", -1)[2] : "";
    if (hasId && !Order.isId(id)) {
      throw Fault.notFound();
    }
    switch (route) {
      case RENDER, WARMUP, PURGE -> posts.answer(route, exchange);
      case WARMUP_PROGRESS -> progress.warmup(id, exchange);
      case RENDER_PROGRESS -> progress.render(id, exchange);
      case VIDEO -> video.answer(id, exchange);
      case STATUS -> exchange.send(200, jobs.status(id));
      case CANCEL -> {
        jobs.cancel(id);
        exchange.send(200, jobs.status(id));
      }
      case HEALTH -> {
        String health = health();
        int running = jobs.stats.running.get();
        exchange.send(
            health.equals("ok") ? 200 : 503,
            Json.object(
                "status",
                health,
                "running",
                running,
                "waiting",
                Math.max(0, jobs.runs.count() - running)));
      }
      case METRICS ->
          exchange.send(
              200,
              "text/plain; version=0.0.4; charset=utf-8",
              Objects.requireNonNull(metrics).get().getBytes(UTF_8));
      case OPENAPI -> {
        try (InputStream in =
            Objects.requireNonNull(Router.class.getResourceAsStream("openapi.json"))) {
          ObjectNode description = Json.parse(in.readAllBytes());
          description.putArray("servers").addObject().put("url", jobs.settings.baseUrl());
          exchange.send(200, description);
        }
      }
    }
  }

  private void checkKey(Exchange exchange) throws Fault {
    byte[] given = exchange.headers.apply("Authorization").orElse("").getBytes(UTF_8);
    if (!apiKey.isEmpty() && !MessageDigest.isEqual(given, ("Bearer " + apiKey).getBytes(UTF_8))) {
      exchange.responseHeaders.put("WWW-Authenticate", "Bearer");
      throw new Fault(401, "UNAUTHORIZED", "the API key is missing or wrong");
    }
  }

  private static void refuse(Throwable failure, Exchange exchange) throws IOException {
    Fault fault = Fault.of(failure);
    if (!(failure instanceof Fault) && fault.status == 500) {
      LOG.log(System.Logger.Level.ERROR, "a request failed", failure);
    }
    if (fault.status == 503) {
      exchange.responseHeaders.put("Retry-After", "5");
    }
    exchange.send(fault.status, fault.toResponse());
    // Hanging up on a client that is still sending would lose it the answer.
    byte[] buffer = new byte[1 << 16];
    try {
      Deadline patience = Deadline.after(DRAIN_FOR);
      for (int count = 0; count >= 0 && patience.leavesTimeFor(Duration.ZERO); ) {
        count = exchange.body.read(buffer);
      }
    } catch (IOException e) {
      // It has stopped sending.
    }
  }
}
