package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.effing.serde.Serde;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the URLs of {@link FnUrlBuilder#signed}, in any web framework. {@link FnHttpHandler} and
 * {@link FnServlet} adapt it to the JDK's server and to servlet containers.
 *
 * <p>It answers GET and HEAD. Errors are {@code {"error": text}} and are never cacheable. A
 * function that fails gives a 500 that reveals nothing, and is logged through {@link
 * System.Logger}.
 *
 * <p>Instances are immutable and safe to share between threads.
 */
public final class FnHandler {
  private static final System.Logger LOG = System.getLogger(FnHandler.class.getName());
  private static final Pattern ROUTE = Pattern.compile("/([a-z]+)/([^/?]+)(?:\\?.*)?");

  private final FnRuntime runtime;
  private final Serde serde;
  private final List<Map.Entry<String, String>> headers;
  private final BiConsumer<FnCall, Throwable> failures;

  /** The server's side of one request. */
  @FunctionalInterface
  public interface Responder {
    /**
     * Starts the response, and returns the stream for its body, which the handler flushes and does
     * not close. It is called once: for an annie, when the first frame is ready.
     */
    OutputStream start(int status, Map<String, String> headers) throws IOException;
  }

  private FnHandler(
      FnRuntime runtime,
      Serde serde,
      List<Map.Entry<String, String>> headers,
      BiConsumer<FnCall, Throwable> failures) {
    this.failures = requireNonNull(failures, "listener");
    this.runtime = requireNonNull(runtime, "runtime");
    this.serde = requireNonNull(serde, "serde");
    this.headers = headers;
  }

  /** Returns a handler of the runtime's functions, for URLs that this serde accepts. */
  public static FnHandler of(FnRuntime runtime, Serde serde) {
    return new FnHandler(
        runtime,
        serde,
        List.of(),
        (call, failure) -> LOG.log(System.Logger.Level.ERROR, call + " failed", failure));
  }

  /** Returns a copy that sets a header on successful responses, or removes it if it is empty. */
  public FnHandler withHeader(String name, String value) {
    FnResponse.checkHeader(name, value);
    return new FnHandler(
        runtime,
        serde,
        Stream.concat(headers.stream(), Stream.of(Map.entry(name, value))).toList(),
        failures);
  }

  /** Returns a copy with this {@code Cache-Control}. Default: {@code public, max-age=3600}. */
  public FnHandler withCacheControl(String value) {
    return withHeader("Cache-Control", value);
  }

  /** Returns a copy that tells a listener why a function failed, instead of logging it. */
  public FnHandler withFailureListener(BiConsumer<FnCall, Throwable> listener) {
    return new FnHandler(runtime, serde, headers, listener);
  }

  /**
   * Answers a request, on this thread.
   *
   * @param path {@code /{kind}/{token}}, still percent-encoded; a query after it is ignored
   * @throws IOException if the client has gone away, or an annie has failed after its first frame.
   *     The function has been stopped; break the connection, and do not end the response.
   */
  public void handle(String method, String path, Responder responder) throws IOException {
    answer(method, () -> verify(path), responder);
  }

  /** As {@link #handle(String, String, Responder)}, for paths of your own that you have decoded. */
  public void handle(String method, FnKind kind, String token, Responder responder)
      throws IOException {
    answer(method, () -> Tokens.verify(kind, token, serde), responder);
  }

  /**
   * Returns the call that a path stands for, as for {@link FnRuntime#run}.
   *
   * @param path {@code /{kind}/{token}}, still percent-encoded
   * @throws FnRequestException if it is no such path, or its token is refused
   */
  public FnCall verify(String path) {
    Matcher route = ROUTE.matcher(path);
    FnKind kind = route.matches() ? FnKind.named(route.group(1)).orElse(null) : null;
    if (kind == null) {
      throw new FnRequestException(404, "Not found", null);
    }
    String token;
    try {
      token = URLDecoder.decode(route.group(2), UTF_8);
    } catch (IllegalArgumentException e) {
      throw new FnRequestException(400, "Malformed percent escape", e);
    }
    return Tokens.verify(kind, token, serde);
  }

  private void answer(String method, Supplier<FnCall> request, Responder responder)
      throws IOException {
    Reply reply = new Reply(responder, method.equals("HEAD"));
    if (!method.equals("GET") && !method.equals("HEAD")) {
      reply.send(FnResponse.methodNotAllowed());
      return;
    }
    FnCall call = null;
    try {
      call = request.get();
      FnResponse response = runtime.run(call);
      for (Map.Entry<String, String> header : headers) {
        response = response.withHeader(header.getKey(), header.getValue());
      }
      reply.send(response);
    } catch (Exception | Error e) { // an OutOfMemoryError must not pass for a finished response
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      fail(call, e, reply);
    }
  }

  private void fail(@Nullable FnCall call, Throwable failure, Reply reply) throws IOException {
    if (failure instanceof FnRequestException refusal && !reply.started()) {
      reply.send(FnResponse.error(refusal.status(), String.valueOf(refusal.getMessage())));
      return;
    }
    String what = call == null ? "a request" : call.toString();
    if (reply.clientGone()) {
      throw new IOException("the client of " + what + " went away", failure);
    }
    if (call == null) {
      LOG.log(System.Logger.Level.ERROR, "a request failed", failure);
    } else {
      failures.accept(call, failure);
    }
    if (reply.started()) {
      throw new IOException(what + " failed after its response had started", failure);
    }
    reply.send(FnResponse.error(500, "Internal error"));
  }
}
