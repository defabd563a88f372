package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.internal.json.JsonText;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A part of a composition, or a whole one. Immutable, and equal to another with the same JSON. */
@SuppressWarnings("EqualsGetClass") // subclasses are kinds, and never equal to each other
public abstract class Part {
  /**
   * A part is a typed view of this. Holding the object itself keeps "absent" apart from "default"
   * for free. It is in the form that {@link JsonText} defines, never changes, and never leaves this
   * package.
   */
  final ObjectNode json;

  Part(JsonNode json) {
    this.json = (ObjectNode) json;
  }

  final String text(String key) {
    return json.get(key).asText();
  }

  final double number(String key) {
    return json.get(key).asDouble();
  }

  final double number(String key, double absent) {
    return json.path(key).asDouble(absent);
  }

  final boolean flag(String key, boolean absent) {
    return json.path(key).asBoolean(absent);
  }

  final OptionalDouble optionalNumber(String key) {
    return json.has(key) ? OptionalDouble.of(number(key)) : OptionalDouble.empty();
  }

  final <T> Optional<T> optional(String key, Function<JsonNode, T> view) {
    return Optional.ofNullable(json.get(key)).map(view);
  }

  final <T> List<T> list(String key, Function<JsonNode, T> view) {
    return Json.elements(json.path(key)).map(view).toList();
  }

  final ObjectNode with(String key, Object value) {
    return Json.with(json, key, value);
  }

  /** An empty list leaves the key out, which keeps a composition portable. */
  final ObjectNode withAll(String key, List<? extends Part> parts) {
    return parts.isEmpty() ? Json.copy(json).without(key) : with(key, parts);
  }

  /** Tells whether the other is of the same kind and has the same JSON. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Part part && part.getClass() == getClass() && part.json.equals(json);
  }

  @Override
  public int hashCode() {
    return json.hashCode();
  }

  /** Returns the JSON. */
  @Override
  public String toString() {
    return JsonText.write(json);
  }
}
