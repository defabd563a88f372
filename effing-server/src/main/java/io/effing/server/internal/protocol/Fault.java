package io.effing.server.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.InvalidEffieException;
import io.effing.ffs.RenderException;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A failure as a client is told of it. */
public final class Fault extends IOException {
  public static final String CANCELLED = "CANCELLED";
  public static final String INTERNAL = "INTERNAL_ERROR";
  private static final long serialVersionUID = 1;

  public final int status;
  public final String code;
  private final transient @Nullable JsonNode issues;

  public Fault(int status, String code, String message) {
    this(status, code, message, null, null);
  }

  public Fault(
      int status,
      String code,
      String message,
      @Nullable JsonNode issues,
      @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.code = code;
    this.issues = issues;
  }

  public static Fault notFound() {
    return new Fault(404, "NOT_FOUND", "there is no such job, or it has been used or has expired");
  }

  public static Fault busy(String why) {
    return new Fault(503, "BUSY", why);
  }

  public static Fault cancelled() {
    return new Fault(409, CANCELLED, "the job was cancelled");
  }

  public static Fault fetchFailed(String message, @Nullable Throwable cause) {
    return new Fault(422, "FETCH_FAILED", message, null, cause);
  }

  /** The path has dots, and is empty for the whole. */
  public static Fault invalid(String path, String message) {
    return new Fault(
        400,
        "INVALID_EFFIE",
        (path.isEmpty() ? "the body" : path) + " " + message,
        Json.MAPPER.valueToTree(List.of(Json.object("path", path, "message", message))),
        null);
  }

  static Fault invalid(InvalidEffieException e) {
    List<ObjectNode> issues =
        e.issues().stream()
            .limit(100)
            .map(
                issue ->
                    Json.object(
                        "path",
                        issue
                            .pointer()
                            .replaceFirst("^/", "")
                            .replace('/', '.')
                            .replace("~1", "/")
                            .replace("~0", "~"),
                        "message",
                        issue.message().contains("ALLOW_LOCAL_FILES")
                            ? "must not be a file: URL"
                            : issue.message()))
            .toList();
    return new Fault(
        400,
        "INVALID_EFFIE",
        "the composition is not valid: "
            + issues.get(0).path("path").asText()
            + " "
            + issues.get(0).path("message").asText(),
        Json.MAPPER.valueToTree(issues),
        e);
  }

  /**
   * Only the renderer's own messages are passed on, since others may name the server's files or its
   * bucket.
   */
  public static Fault of(Throwable failure) {
    if (failure instanceof RenderException render && render.pointer().isPresent()) {
      return fetchFailed(String.valueOf(failure.getMessage()), failure);
    }
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(10)
        .flatMap(cause -> cause instanceof Fault known ? Stream.of(known) : Stream.empty())
        .findFirst()
        .orElseGet(
            () ->
                new Fault(
                    500,
                    INTERNAL,
                    failure instanceof RenderException
                        ? String.valueOf(failure.getMessage())
                        : "the server failed; its log tells why",
                    null,
                    failure));
  }

  /** Returns the body of a response. */
  public ObjectNode toResponse() {
    return Json.object("error", getMessage(), "code", code, "issues", issues);
  }

  /** Returns the data of an event. */
  public ObjectNode toEvent(String phase) {
    return Json.object("phase", phase, "message", getMessage(), "code", code, "issues", issues);
  }
}
