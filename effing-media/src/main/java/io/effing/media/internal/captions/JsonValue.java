package io.effing.media.internal.captions;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value in a JSON document, or the lack of one. Asking for what it is not gives nothing. */
record JsonValue(@Nullable Object value) {
  static JsonValue parse(String text) throws IOException {
    try (JsonParser in = new JsonFactory().createParser(text)) {
      in.nextToken();
      JsonValue root = read(in);
      if (in.nextToken() != null) {
        throw new JsonParseException(in, "more text follows");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw new MediaException("it is " + Wording.notJson(e), e);
    }
  }

  /** Returns the first of these members that it has. */
  JsonValue get(String... keys) {
    return Stream.of(keys)
        .map(key -> value instanceof Map<?, ?> map ? map.get(key) : null)
        .filter(Objects::nonNull)
        .map(JsonValue.class::cast)
        .findFirst()
        .orElse(new JsonValue(null));
  }

  boolean isList() {
    return value instanceof List;
  }

  List<JsonValue> list() {
    return value instanceof List<?> list
        ? list.stream().map(JsonValue.class::cast).toList()
        : List.of();
  }

  String text() {
    return value instanceof String text ? text : "";
  }

  /** Returns NaN for what is no number, even as text. */
  double number() {
    return text().matches("-?\\d{1,12}(\\.\\d+)?([eE]-?\\d{1,2})?")
        ? Double.parseDouble(text())
        : Double.NaN;
  }

  private static JsonValue read(JsonParser in) throws IOException {
    if (in.currentToken() == JsonToken.START_OBJECT) {
      Map<String, JsonValue> members = new HashMap<>();
      for (String key; (key = in.nextFieldName()) != null; ) {
        in.nextToken();
        members.put(key, read(in));
      }
      return new JsonValue(members);
    }
    if (in.currentToken() == JsonToken.START_ARRAY) {
      List<JsonValue> elements = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        elements.add(read(in));
      }
      return new JsonValue(elements);
    }
    return new JsonValue(in.currentToken() == JsonToken.VALUE_NULL ? null : in.getText());
  }
}
