package io.effing.cli.internal.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.fn.FnRequestException;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what a request holds. */
final class Requests {
  private Requests() {}

  static JsonNode body(HttpExchange exchange) throws IOException {
    try {
      return Exchanges.JSON.readTree(exchange.getRequestBody().readNBytes(16 << 20));
    } catch (JsonProcessingException e) {
      throw new FnRequestException(400, "The request is not JSON of up to 16 MiB");
    }
  }

  static Map<String, String> query(HttpExchange exchange) {
    return Stream.of(Objects.toString(exchange.getRequestURI().getRawQuery(), "").split("&"))
        .map(pair -> pair.split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0],
                pair -> pair.length > 1 ? URLDecoder.decode(pair[1], UTF_8) : "",
                (a, b) -> b));
  }
}
