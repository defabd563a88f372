package io.effing.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import io.effing.fn.internal.hosting.Mount;
import java.io.IOException;
import java.net.URI;
import java.util.Objects;
import java.util.Optional;

/**
 * Serves an {@link FfsServer} from the JDK's own server. Give that an executor with a thread for
 * each job that may run or wait, and some more, since a request for events lasts as long as its
 * job.
 */
public final class FfsHttpHandler implements HttpHandler {
  private final FfsServer server;

  /** Answers below the path of its context. */
  public FfsHttpHandler(FfsServer server) {
    this.server = Objects.requireNonNull(server, "server");
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    URI uri = exchange.getRequestURI();
    server.handle(
        exchange.getRequestMethod(),
        FfsServer.target(
            Mount.below(exchange.getHttpContext().getPath(), uri.getRawPath()), uri.getRawQuery()),
        name -> Optional.ofNullable(exchange.getRequestHeaders().getFirst(name)),
        exchange.getRequestBody(),
        (status, headers) -> {
          headers.forEach(exchange.getResponseHeaders()::set);
          exchange.sendResponseHeaders(
              status,
              exchange.getRequestMethod().equals("HEAD")
                  ? -1
                  : Long.parseLong(headers.getOrDefault("Content-Length", "0")));
          return exchange.getResponseBody();
        });
    exchange.close(); // not after a failure, which must not look like a whole response
  }
}
