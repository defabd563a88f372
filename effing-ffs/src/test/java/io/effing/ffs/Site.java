package io.effing.ffs;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A web server on loopback that remembers its requests. */
public final class Site implements AutoCloseable {
  public final List<HttpExchange> requests = new CopyOnWriteArrayList<>();

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

  /** Answers one request. It may block, until the site closes. */
  public interface Page {
    void answer(HttpExchange exchange) throws IOException, InterruptedException;
  }

  public Site() throws IOException {
    server.setExecutor(threads);
    server.start();
  }

  public int port() {
    return server.getAddress().getPort();
  }

  /** Returns the page's URL. */
  public String on(String path, Page page) {
    server.createContext(
        path,
        exchange -> {
          requests.add(exchange);
          try {
            page.answer(exchange);
          } catch (InterruptedException e) {
            throw new IOException(e);
          }
          exchange.close();
        });
    return "http://127.0.0.1:" + port() + path;
  }

  /** The headers are names and values in turn. */
  public String serve(String path, byte[] body, String... headers) {
    return on(path, exchange -> send(exchange, 200, body, headers));
  }

  public static void send(HttpExchange exchange, int status, byte[] body, String... headers)
      throws IOException {
    for (int i = 0; i < headers.length; i += 2) {
      exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
    }
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    if (body.length > 0) {
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
