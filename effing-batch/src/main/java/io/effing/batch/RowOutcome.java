package io.effing.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;

/** What became of one row: a line of a batch's report. Immutable. */
public final class RowOutcome {
  /** The version of the report's format. */
  static final int VERSION = 1;

  private final ObjectNode json;

  private RowOutcome(ObjectNode json) {
    this.json = json;
  }

  static RowOutcome made(
      long line,
      String name,
      String file,
      long bytes,
      String key,
      boolean kept,
      List<String> warnings) {
    ObjectNode json =
        start(line, name, kept ? "kept" : "rendered")
            .put("file", file)
            .put("bytes", bytes)
            .put("key", key);
    warnings.forEach(warning -> json.withArray("warnings").add(warning));
    return new RowOutcome(json);
  }

  static RowOutcome failed(long line, String name, List<String> errors) {
    ObjectNode json = start(line, name, "failed");
    errors.forEach(error -> json.withArray("errors").add(error));
    return new RowOutcome(json);
  }

  /**
   * Reads a line of a report.
   *
   * @throws IllegalArgumentException if it is not one, or was written in a later format
   */
  public static RowOutcome parse(String line) {
    if (!(Json.parse(line) instanceof ObjectNode json)
        || !json.has("version")
        || !json.has("status")) {
      throw new IllegalArgumentException("it is not a line of a batch's report");
    }
    if (json.get("version").asInt() != VERSION) {
      throw new IllegalArgumentException(
          "it is in version "
              + json.get("version")
              + " of the format, which needs a later release");
    }
    return new RowOutcome(json);
  }

  /** Returns the line of the table on which the row starts, counted from 1. */
  public long line() {
    return json.path("line").asLong();
  }

  /** Returns the row's name, without an ending. It is empty if the row has none. */
  public String name() {
    return json.path("name").asText();
  }

  /** Returns the name of its file in the batch's folder, unless it failed. */
  public Optional<String> file() {
    return Optional.ofNullable(json.path("file").textValue());
  }

  /** Tells whether its file was there from an earlier run, and was not made again. */
  public boolean isKept() {
    return json.path("status").asText().equals("kept");
  }

  /** Tells whether it has errors instead of a file. */
  public boolean isFailed() {
    return file().isEmpty();
  }

  /**
   * Returns why it failed. An error in a field starts with its name: {@code price: is required}.
   */
  public List<String> errors() {
    return texts("errors");
  }

  /** Returns what went wrong without stopping it. */
  public List<String> warnings() {
    return texts("warnings");
  }

  /** Returns its line of the report, which is JSON. */
  @Override
  public String toString() {
    return json.toString();
  }

  String key() {
    return json.path("key").asText();
  }

  long bytes() {
    return json.path("bytes").asLong();
  }

  private List<String> texts(String field) {
    return StreamSupport.stream(json.path(field).spliterator(), false)
        .map(JsonNode::asText)
        .toList();
  }

  private static ObjectNode start(long line, String name, String status) {
    return Json.MAPPER
        .createObjectNode()
        .put("version", VERSION)
        .put("line", line)
        .put("name", name)
        .put("status", status);
  }
}
