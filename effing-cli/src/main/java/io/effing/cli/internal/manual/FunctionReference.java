package io.effing.cli.internal.manual;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.fn.Bounds;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Describes functions in Markdown. */
public final class FunctionReference {
  private static final List<String> RULES =
      List.of(
          "default",
          "enum",
          "minimum",
          "maximum",
          "minLength",
          "maxLength",
          "minItems",
          "maxItems");

  private final StringBuilder text = new StringBuilder("## The functions\n\n");

  private FunctionReference() {}

  public static String of(List<Fn<?>> functions) throws IOException {
    FunctionReference reference = new FunctionReference();
    for (Fn<?> function : functions) {
      reference.add(function);
    }
    return reference.text.toString();
  }

  private void add(Fn<?> function) throws IOException {
    Bounds size = function.previewBounds();
    text.append(
        "### "
            + function.kind()
            + " `"
            + function.id()
            + "`\n\n`"
            + function.getClass().getName()
            + "`, previewed at "
            + size.width()
            + "x"
            + size.height()
            + ".\n\n");
    JsonNode schema = Exchanges.JSON.readTree(function.propsSchema().toJson());
    if (!schema.path("properties").isEmpty()) {
      text.append("| prop | type | |\n| --- | --- | --- |\n");
      addProps("", schema);
      text.append('\n');
    }
    String props =
        Exchanges.JSON.writeValueAsString(
            FnCall.of(function.kind(), function.id(), function.previewProps(), size).props());
    text.append(
        "```sh\neffing render "
            + function.kind()
            + " "
            + function.id()
            + (props.length() > 1000 ? "" : " --props '" + props.replace("'", "'\\''") + "'")
            + "\n```\n\n");
  }

  private void addProps(String prefix, JsonNode object) {
    Set<String> required = new HashSet<>();
    object.path("required").forEach(name -> required.add(name.asText()));
    for (Map.Entry<String, JsonNode> prop : object.path("properties").properties()) {
      JsonNode schema = prop.getValue();
      String notes =
          Stream.of(
                  Stream.of(required.contains(prop.getKey()) ? "required" : "optional"),
                  RULES.stream().filter(schema::has).map(rule -> rule + " " + schema.get(rule)),
                  Stream.ofNullable(schema.get("description")).map(JsonNode::asText))
              .flatMap(part -> part)
              .collect(joining("; "));
      text.append(
          "| `"
              + prefix
              + prop.getKey()
              + "` | "
              + type(schema)
              + " | "
              + notes.replace("|", "\\|").replace('\n', ' ')
              + " |\n");
      addProps(
          prefix + prop.getKey() + (schema.has("items") ? "[]." : "."),
          schema.has("items") ? schema.get("items") : schema);
    }
  }

  private static String type(JsonNode schema) {
    return schema.has("items")
        ? "list of " + type(schema.get("items"))
        : schema.path("format").asText(schema.path("type").asText("any"));
  }
}
