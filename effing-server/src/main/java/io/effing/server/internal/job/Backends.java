package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.fetch.HttpSender;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.server.internal.protocol.EventStream;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.source.Web;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;

/** Hands a step to another server on the same store, and relays what it sends. */
final class Backends {
  private static final Set<String> KNOWN_CODES =
      Set.of(
          "INVALID_EFFIE",
          "UNAUTHORIZED",
          "NOT_FOUND",
          "FETCH_FAILED",
          Fault.INTERNAL,
          "BUSY",
          "TIMED_OUT");

  private final Storage storage;
  private final Web web;

  private interface Reader {
    void read(InputStream in) throws IOException;
  }

  Backends(Storage storage, Web web) {
    this.storage = storage;
    this.web = web;
  }

  /** Gives all events but the last. */
  void warm(Hooks.Remote backend, Order order, BiConsumer<String, ObjectNode> events)
      throws IOException {
    AtomicBoolean isComplete = new AtomicBoolean();
    relay(
        backend,
        Keys.WARMUP_JOBS,
        order.forWarmup(Order.newId(), true),
        "text/event-stream",
        in ->
            EventStream.read(
                in,
                (name, data) -> {
                  switch (name) {
                    case "error" ->
                        throw failed(502, "the backend failed: " + data.path("message").asText());
                    case "complete" -> isComplete.set(true);
                    default -> events.accept(name, data);
                  }
                }));
    if (!isComplete.get()) {
      throw failed(502, "the backend ended before its warmup was complete");
    }
  }

  void render(Hooks.Remote backend, Order order, OutputStream out) throws IOException {
    relay(
        backend,
        Keys.VIDEO_JOBS,
        order.forVideo(Order.newId(), order.failedUrls(), true),
        order.output.contentType(),
        in -> Waits.copy(in, out));
  }

  /** The job has an id of its own, so that no client can take it first. */
  private void relay(Hooks.Remote backend, Keys kind, Order job, String type, Reader reader)
      throws IOException {
    storage.keep(kind, job);
    String url =
        backend.baseUrl()
            + (kind == Keys.WARMUP_JOBS
                ? "/warmup/" + job.id + "/progress"
                : "/render/" + job.id + "/video");
    try {
      web.backends.send(
          "GET",
          url,
          backend.apiKey().isEmpty()
              ? Map.of()
              : Map.of("Authorization", "Bearer " + backend.apiKey()),
          HttpSender.Body.NONE,
          answer -> {
            if (!answer.isSuccess()) {
              throw refusal(answer);
            }
            if (!answer.contentType().startsWith(type)) {
              throw failed(502, "the backend sent " + answer.contentType() + " for " + type);
            }
            reader.read(answer.body());
            return answer;
          });
    } catch (MediaException e) {
      storage.store.delete(kind.key(job.id));
      throw e.getCause() instanceof Fault fault
          ? fault
          : failed(502, "the backend failed: " + e.getMessage());
    }
  }

  private static Fault refusal(HttpSender.Answer answer) throws IOException {
    JsonNode body =
        answer.contentType().startsWith("application/json")
            ? Json.MAPPER.readTree(answer.body().readNBytes(1 << 16))
            : Json.object();
    int status = answer.status() < 400 ? 502 : answer.status();
    return KNOWN_CODES.contains(body.path("code").asText())
        ? new Fault(status, body.path("code").asText(), body.path("error").asText())
        : failed(status, "the backend answered " + answer.status());
  }

  private static Fault failed(int status, String message) {
    return new Fault(status, "BACKEND_FAILED", message);
  }
}
