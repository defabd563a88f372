package io.effing.effie;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.effie.internal.json.JsonText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.everit.json.schema.Schema;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.json.JSONTokener;

/**
 * Checks a tree against the shipped schema, and words each violation for a person.
 *
 * <p>The schema picks variants with if/then on {@code type}, not with oneOf, so that a violation
 * belongs to one value. The description of each value's schema completes "must be".
 */
final class SchemaCheck {
  static final String TEXT = load();

  private static final JsonNode TREE = JsonText.read(TEXT);
  private static final Schema SCHEMA = SchemaLoader.load(new JSONObject(TEXT));

  private SchemaCheck() {}

  static List<EffieIssue> issues(JsonNode root) {
    try {
      SCHEMA.validate(new JSONTokener(JsonText.write(root)).nextValue());
      return List.of();
    } catch (ValidationException e) {
      // Each unknown or missing key is a violation of its own, but is worded from its whole object.
      Set<List<Object>> seen = new HashSet<>();
      return leaves(e)
          .filter(
              leaf ->
                  seen.add(
                      Arrays.asList(
                          leaf.getPointerToViolation(),
                          leaf.getKeyword(),
                          leaf.getSchemaLocation())))
          .flatMap(leaf -> describe(leaf, root))
          .distinct()
          .toList();
    }
  }

  private static Stream<ValidationException> leaves(ValidationException e) {
    return e.getCausingExceptions().isEmpty()
        ? Stream.of(e)
        : e.getCausingExceptions().stream().flatMap(SchemaCheck::leaves);
  }

  private static Stream<EffieIssue> describe(ValidationException violation, JsonNode root) {
    // Besides a pointer's own escapes, everit puts a backslash before quotes and backslashes.
    String pointer = violation.getPointerToViolation().substring(1).replaceAll("\\\\(.)", "$1");
    JsonNode value = root.at(pointer);
    if (violation.getKeyword().equals("not")) { // the one kind that comes without a location
      return Stream.of(
          new EffieIssue(pointer, "must be " + violation.getViolatedSchema().getDescription()));
    }
    JsonNode schema = TREE.at(violation.getSchemaLocation().substring(1));
    if (violation.getKeyword().equals("required")) {
      return missingKeys(pointer, value, schema);
    }
    if (violation.getKeyword().equals("additionalProperties")) {
      return unknownKeys(pointer, value, schema);
    }
    String allowed =
        schema.has("enum")
            ? Json.elements(schema.get("enum"))
                .map(JsonNode::asText)
                .collect(joining(", ", "one of ", ""))
            : schema.get("description").asText();
    String subject = pointer.isEmpty() ? "the composition " : "";
    return Stream.of(
        new EffieIssue(pointer, subject + "must be " + allowed + ", got " + Json.show(value)));
  }

  private static Stream<EffieIssue> missingKeys(String pointer, JsonNode value, JsonNode schema) {
    return Json.elements(schema.get("required"))
        .map(JsonNode::asText)
        .filter(key -> !value.has(key))
        .map(key -> new EffieIssue(pointer + Walk.step(key), "is required"));
  }

  private static Stream<EffieIssue> unknownKeys(String pointer, JsonNode value, JsonNode schema) {
    List<String> known =
        schema.get("properties").properties().stream().map(Map.Entry::getKey).sorted().toList();
    String message = "is not a key here; the keys are " + String.join(", ", known);
    return value.properties().stream()
        .map(Map.Entry::getKey)
        .filter(key -> !known.contains(key))
        .map(key -> new EffieIssue(pointer + Walk.step(key), message));
  }

  private static String load() {
    try (InputStream in = SchemaCheck.class.getResourceAsStream("effie.schema.json")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
