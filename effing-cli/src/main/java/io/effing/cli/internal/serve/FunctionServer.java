package io.effing.cli.internal.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.effing.fn.FnHandler;
import io.effing.media.internal.work.StallWatch;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * The production server: a {@link FnHandler} with bounds on its work, a health route and a graceful
 * stop.
 *
 * <p>A request has a thread for as long as it lasts. It has one of the fewer turns to run only
 * until its first byte, so slow readers cannot keep others from starting.
 */
public final class FunctionServer {
  /** Threads that read requests and refuse them while all the others are busy. */
  private static final int SPARE_THREADS = 64;

  public record Limits(int requests, int running, Duration queue, Duration stall) {}

  private final HttpServer http;
  private final FnHandler handler;
  private final String mount;
  private final Limits limits;
  private final Semaphore requests;
  private final Semaphore running;
  private final StallWatch stalls;
  private final ExecutorService threads;
  private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();
  private final CountDownLatch stopped = new CountDownLatch(1);
  private volatile boolean stopping;

  /** Starts it. Functions answer at the root and below {@code mount}, as a proxy may strip that. */
  public FunctionServer(HttpServer http, FnHandler handler, String mount, Limits limits) {
    this.http = http;
    this.handler = handler;
    this.mount = mount;
    this.limits = limits;
    stalls = new StallWatch(limits.stall());
    requests = new Semaphore(limits.requests());
    running = new Semaphore(limits.running(), true);
    threads = Exchanges.threads(limits.requests() + SPARE_THREADS);
    long period = Math.max(10, Math.min(1000, limits.stall().toMillis() / 4));
    Future<?> unused =
        watchdog.scheduleWithFixedDelay(stalls::dropStalled, period, period, TimeUnit.MILLISECONDS);
    http.createContext("/", this::answer);
    http.setExecutor(threads);
    http.start();
  }

  /** Refuses new requests, and gives those under way this long before it breaks them off. */
  public void stop(Duration grace) {
    stopping = true;
    try {
      boolean unused =
          requests.tryAcquire(limits.requests(), grace.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    threads.shutdownNow();
    http.stop(0);
    watchdog.shutdownNow();
    stopped.countDown();
  }

  public void awaitStop() throws InterruptedException {
    stopped.await();
  }

  private void answer(HttpExchange exchange) throws IOException {
    String whole = Objects.toString(exchange.getRequestURI().getRawPath(), "");
    boolean isBelow = whole.startsWith(mount + "/") && !whole.matches("/(image|annie|effie)/[^/]*");
    String path = isBelow ? whole.substring(mount.length()) : whole;
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    if (path.equals("/health") && !stopping) {
      Exchanges.json(exchange, 200, Map.of("status", "ok"));
    } else if (stopping || !requests.tryAcquire()) {
      refuse(exchange);
    } else {
      try (Request request = new Request(exchange)) {
        request.answer(path);
      } finally {
        requests.release();
      }
    }
  }

  private void refuse(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("Retry-After", "1");
    if (stopping) {
      exchange.getResponseHeaders().set("Connection", "close");
    }
    Exchanges.error(exchange, 503, stopping ? "Shutting down" : "Too many requests");
  }

  /** One request, with its turn to run. */
  private final class Request implements AutoCloseable {
    private final HttpExchange exchange;
    private boolean hasTurn;

    Request(HttpExchange exchange) {
      this.exchange = exchange;
    }

    void answer(String path) throws IOException {
      try {
        hasTurn = running.tryAcquire(limits.queue().toMillis(), TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        throw new InterruptedIOException("the server has stopped");
      }
      if (!hasTurn) {
        refuse(exchange);
        return;
      }
      handler.handle(exchange.getRequestMethod(), path, this::start);
      // Not in a finally: closing would end the body properly. On an exception the server hangs up.
      stalls.watch(exchange::close);
    }

    private OutputStream start(int status, Map<String, String> headers) throws IOException {
      endTurn();
      headers.forEach(exchange.getResponseHeaders()::set);
      long length = Long.parseLong(headers.getOrDefault("Content-Length", "-1"));
      boolean noBody = exchange.getRequestMethod().equals("HEAD") || length == 0;
      stalls.watch(() -> exchange.sendResponseHeaders(status, noBody ? -1 : Math.max(0, length)));
      return noBody ? OutputStream.nullOutputStream() : stalls.watching(exchange.getResponseBody());
    }

    @Override
    public void close() {
      endTurn();
    }

    private void endTurn() {
      if (hasTurn) {
        hasTurn = false;
        running.release();
      }
    }
  }
}
