package io.effing.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.effing.annie.Pixels;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** A web server of the test's own, on loopback, for sources, uploads and callbacks. */
public final class Origin implements AutoCloseable {
  public static final byte[] RED =
      Pixels.argb(IntStream.generate(() -> 0xffff0000).limit(64).toArray(), 8, 8).toPng();

  private final HttpServer http =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final AtomicInteger names = new AtomicInteger();

  /** What a URL was sent. */
  public static final class Call {
    public final com.sun.net.httpserver.Headers headers;
    public final byte[] body;

    Call(HttpExchange exchange) throws IOException {
      headers = exchange.getRequestHeaders();
      body = exchange.getRequestBody().readAllBytes();
    }
  }

  /** A URL, and its calls so far. */
  public record Place(String url, BlockingQueue<Call> calls) {}

  /** Answers a call. */
  public interface Answer {
    void to(HttpExchange exchange) throws IOException, InterruptedException;
  }

  public Origin() throws IOException {
    http.setExecutor(threads);
    http.start();
  }

  public static void send(HttpExchange exchange, int status, byte[] body) throws IOException {
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  public Place serve(Answer answer) {
    String path = "/place" + names.incrementAndGet() + "/it";
    Place place =
        new Place(
            "http://127.0.0.1:" + http.getAddress().getPort() + path, new LinkedBlockingQueue<>());
    http.createContext(
        path,
        exchange -> {
          place.calls().add(new Call(exchange));
          try {
            answer.to(exchange);
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
          exchange.close();
        });
    return place;
  }

  public Place serve(byte[] body) {
    return serve(exchange -> send(exchange, 200, body));
  }

  public Place status(int status) {
    return serve(exchange -> send(exchange, status, new byte[0]));
  }

  /** Answers with a picture once the gate opens. */
  public Place held(CountDownLatch gate) {
    return serve(
        exchange -> {
          gate.await();
          send(exchange, 200, RED);
        });
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }
}
