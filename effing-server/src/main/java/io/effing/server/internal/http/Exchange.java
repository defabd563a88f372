package io.effing.server.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.media.internal.work.StallWatch;
import io.effing.server.internal.protocol.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One request, and the ways of answering it. */
public final class Exchange {
  final String method;
  final String path;
  final InputStream body;
  final Function<String, Optional<String>> headers;
  final Map<String, String> responseHeaders =
      new LinkedHashMap<>(Map.of("Cache-Control", "no-store", "X-Content-Type-Options", "nosniff"));
  private final String query;
  private final Responder responder;
  private final StallWatch stalls;
  private boolean hasStarted;

  /** Sends a status and headers, and returns the stream for the body. */
  public interface Responder {
    OutputStream start(int status, Map<String, String> headers) throws IOException;
  }

  public Exchange(
      String method,
      String target,
      Function<String, Optional<String>> headers,
      InputStream body,
      Responder responder,
      StallWatch stalls) {
    String[] parts = target.split("\\?", 2);
    this.method = method;
    this.path = parts[0];
    this.query = parts.length > 1 ? parts[1] : "";
    this.headers = headers;
    this.body = body;
    this.responder = responder;
    this.stalls = stalls;
  }

  boolean isHead() {
    return method.equals("HEAD");
  }

  boolean hasStarted() {
    return hasStarted;
  }

  /** The values are left as they came, since none that we take needs escaping. */
  Map<String, String> query() {
    return Stream.of(query.split("&", -1))
        .map(pair -> pair.split("=", 2))
        .filter(pair -> pair.length == 2)
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, again) -> first));
  }

  /** The length is below 0 if it is not known. */
  OutputStream start(int status, String type, long length) throws IOException {
    hasStarted = true;
    responseHeaders.put("Content-Type", type);
    if (length >= 0) {
      responseHeaders.put("Content-Length", Long.toString(length));
    }
    OutputStream out = responder.start(status, responseHeaders);
    return isHead() ? OutputStream.nullOutputStream() : stalls.watching(out);
  }

  void send(int status, String type, byte[] content) throws IOException {
    OutputStream out = start(status, type, content.length);
    out.write(content);
    out.flush();
  }

  void send(int status, JsonNode json) throws IOException {
    send(status, "application/json", Json.bytes(json));
  }
}
