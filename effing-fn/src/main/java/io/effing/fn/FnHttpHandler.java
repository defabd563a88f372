package io.effing.fn;

import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.effing.fn.internal.hosting.Mount;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/**
 * Serves functions from the JDK's own server.
 *
 * <pre>{@code
 * HttpServer server = HttpServer.create(new InetSocketAddress(8080), 0);
 * server.createContext("/fn", new FnHttpHandler(FnHandler.of(runtime, serde)));
 * server.setExecutor(Executors.newFixedThreadPool(16));
 * server.start();
 * }</pre>
 *
 * <p>Without an executor, that server answers one request at a time.
 */
public final class FnHttpHandler implements HttpHandler {
  private final FnHandler handler;

  /** Answers {@code /{kind}/{token}} below the path of its context. */
  public FnHttpHandler(FnHandler handler) {
    this.handler = requireNonNull(handler, "handler");
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    String path =
        Mount.below(exchange.getHttpContext().getPath(), exchange.getRequestURI().getRawPath());
    handler.handle(
        exchange.getRequestMethod(), path, (status, headers) -> start(exchange, status, headers));
    // Not in a finally: closing would end the body properly. On an exception the server hangs up.
    exchange.close();
  }

  private static OutputStream start(HttpExchange exchange, int status, Map<String, String> headers)
      throws IOException {
    headers.forEach(exchange.getResponseHeaders()::set);
    String length = headers.get("Content-Length");
    boolean noBody = exchange.getRequestMethod().equals("HEAD") || "0".equals(length);
    exchange.sendResponseHeaders(status, noBody ? -1 : length == null ? 0 : Long.parseLong(length));
    return noBody ? OutputStream.nullOutputStream() : exchange.getResponseBody();
  }
}
