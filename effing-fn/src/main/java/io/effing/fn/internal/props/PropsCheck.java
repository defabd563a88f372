package io.effing.fn.internal.props;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.everit.json.schema.EnumSchema;
import org.everit.json.schema.Schema;
import org.everit.json.schema.SchemaException;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONArray;
import org.json.JSONObject;

/** Checks props with everit, and names the field of each violation. */
public final class PropsCheck {
  private static final Pattern KEY_FAULT =
      Pattern.compile(
          "(required|extraneous) key \\[(.*)] (not found|is not permitted)", Pattern.DOTALL);

  private final JsonNode tree;
  private final Schema schema;

  public PropsCheck(JsonNode tree) {
    this.tree = tree;
    try {
      schema =
          SchemaLoader.builder()
              .draftV7Support()
              .schemaJson(new JSONObject(tree.toString()))
              .schemaClient(
                  url -> {
                    throw new IllegalArgumentException(
                        "a props schema must not refer to another document, got " + url);
                  })
              .build()
              .load()
              .build();
    } catch (SchemaException e) {
      throw new IllegalArgumentException("not a JSON Schema: " + e.getMessage(), e);
    }
  }

  public void check(JsonNode props) {
    try {
      schema.validate(toEverit(props));
    } catch (ValidationException e) {
      List<String> issues = new ArrayList<>();
      describe(e, props, issues);
      throw new PropsFaults(issues.stream().distinct().sorted().toList());
    }
  }

  private void describe(ValidationException violation, JsonNode props, List<String> issues) {
    violation.getCausingExceptions().forEach(cause -> describe(cause, props, issues));
    if (!violation.getCausingExceptions().isEmpty()) {
      return;
    }
    String pointer = violation.getPointerToViolation().substring(1).replaceAll("\\\\(.)", "$1");
    String location = Objects.toString(violation.getSchemaLocation(), "");
    JsonNode rule =
        location.startsWith("#")
            ? tree.at(location.substring(1)).path(String.valueOf(violation.getKeyword()))
            : MissingNode.getInstance();
    Matcher key = KEY_FAULT.matcher(violation.getErrorMessage());
    if (key.matches()) {
      issues.add(
          pointer
              + "/"
              + key.group(2)
              + (key.group(1).equals("required") ? ": is required" : ": is not a known prop"));
      return;
    }
    String got = props.at(pointer).toString();
    got = ", got " + (got.length() > 60 ? got.substring(0, 57) + "..." : got);
    if (violation.getViolatedSchema() instanceof EnumSchema choice) {
      issues.add(
          (pointer.isEmpty() ? "" : pointer + ": ")
              + "must be one of "
              + new JSONArray(choice.getPossibleValuesAsList())
              + got);
      return;
    }
    String message =
        switch (rule.isMissingNode() ? "" : violation.getKeyword()) {
          case "type" -> "must be of type " + rule.toString().replace("\"", "") + got;

          case "minimum" -> "must be at least " + rule + got;
          case "maximum" -> "must be at most " + rule + got;
          default -> violation.getErrorMessage();
        };
    issues.add(pointer.isEmpty() ? message : pointer + ": " + message);
  }

  private static Object toEverit(JsonNode node) {
    if (node.isObject()) {
      JSONObject object = new JSONObject();
      node.properties().forEach(member -> object.put(member.getKey(), toEverit(member.getValue())));
      return object;
    }
    if (node.isArray()) {
      JSONArray array = new JSONArray();
      node.forEach(element -> array.put(toEverit(element)));
      return array;
    }
    if (node.isNumber()) {
      // As text, a number that JSON cannot hold fails wherever a number is wanted.
      return !Double.isFinite(node.doubleValue())
          ? node.asText()
          : node.isIntegralNumber()
              ? node.numberValue()
              : new BigDecimal(node.asText()); // 0.1f is then 0.1
    }
    return node.isNull() ? JSONObject.NULL : node.isBoolean() ? node.booleanValue() : node.asText();
  }
}
