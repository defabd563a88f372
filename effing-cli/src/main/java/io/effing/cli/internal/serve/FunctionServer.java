package io.effing.cli.internal.serve;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.effing.fn.FnHandler;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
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
  private final Set<Request> open = ConcurrentHashMap.newKeySet();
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
    requests = new Semaphore(limits.requests());
    running = new Semaphore(limits.running(), true);
    threads =
        new ThreadPoolExecutor(
            0,
            limits.requests() + SPARE_THREADS,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            FunctionServer::waitForThread);
    long period = Math.max(10, Math.min(1000, limits.stall().toMillis() / 4));
    Future<?> unused =
        watchdog.scheduleWithFixedDelay(
            () -> open.forEach(Request::dropIfStalled), period, period, TimeUnit.MILLISECONDS);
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

  /** Holds back the thread that accepts connections. Refusing would hang up with no answer. */
  private static void waitForThread(Runnable task, ThreadPoolExecutor pool) {
    try {
      while (!pool.isShutdown()) {
        if (pool.getQueue().offer(task, 1, TimeUnit.SECONDS)) {
          return;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw new RejectedExecutionException("the server has stopped");
  }

  /** One request, and the stream of its body. */
  private final class Request extends OutputStream {
    private static final int SLICE = 16 << 10;

    private final HttpExchange exchange;
    private final Thread thread = Thread.currentThread();
    private boolean hasTurn;

    // Guarded by this.
    private boolean isWriting;
    private long writingSince;

    private interface Write {
      void run() throws IOException;
    }

    Request(HttpExchange exchange) {
      this.exchange = exchange;
      open.add(this);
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
      watched(exchange::close);
    }

    private OutputStream start(int status, Map<String, String> headers) throws IOException {
      endTurn();
      headers.forEach(exchange.getResponseHeaders()::set);
      long length = Long.parseLong(headers.getOrDefault("Content-Length", "-1"));
      boolean noBody = exchange.getRequestMethod().equals("HEAD") || length == 0;
      watched(() -> exchange.sendResponseHeaders(status, noBody ? -1 : Math.max(0, length)));
      return noBody ? OutputStream.nullOutputStream() : this;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    /** In slices, to see a slow reader move, and since the server copies a whole write twice. */
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      for (int done = 0; done < length; done += SLICE) {
        int from = done;
        watched(
            () ->
                exchange
                    .getResponseBody()
                    .write(bytes, offset + from, Math.min(SLICE, length - from)));
      }
    }

    @Override
    public void flush() throws IOException {
      watched(exchange.getResponseBody()::flush);
    }

    @Override
    public void close() {
      endTurn();
      open.remove(this);
    }

    /** An interrupt closes the socket under a blocked write. */
    synchronized void dropIfStalled() {
      if (isWriting && System.nanoTime() - writingSince > limits.stall().toNanos()) {
        thread.interrupt();
      }
    }

    private void watched(Write write) throws IOException {
      mark(true);
      try {
        write.run();
      } finally {
        mark(false);
      }
    }

    private synchronized void mark(boolean writing) {
      isWriting = writing;
      writingSince = System.nanoTime();
    }

    private void endTurn() {
      if (hasTurn) {
        hasTurn = false;
        running.release();
      }
    }
  }
}
