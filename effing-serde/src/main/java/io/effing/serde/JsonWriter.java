package io.effing.serde;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes compact JSON that depends on the value alone. A token is often a cache key, while the
 * order of {@code Map.of}, {@code Set.of} and reflected getters changes from one JVM to the next.
 */
final class JsonWriter {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .addModules(new Jdk8Module(), new JavaTimeModule(), stableOrder())
          .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
          .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
          .enable(SerializationFeature.WRITE_DATES_WITH_ZONE_ID)
          .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
          // Double.toString prints some numbers differently from Java 19 on.
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  private JsonWriter() {}

  static byte[] write(@Nullable Object value) {
    try {
      return escapeLoneSurrogates(text(value)).getBytes(UTF_8);
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "the value cannot be written as JSON: " + e.getMessage(), e);
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException(
          "the value cannot be written as JSON: it contains itself", e);
    }
  }

  private static String text(@Nullable Object value) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new OnlyReadable(MAPPER.createGenerator(text))) {
      MAPPER.writeValue(out, value);
    }
    return text.toString();
  }

  /** UTF-8 has no bytes for half a surrogate pair, but JSON has an escape. */
  private static String escapeLoneSurrogates(String json) {
    int plain = 0;
    while (plain < json.length() && !Character.isSurrogate(json.charAt(plain))) {
      plain++;
    }
    if (plain == json.length()) {
      return json;
    }
    StringBuilder escaped = new StringBuilder(json.length());
    for (int point : json.codePoints().toArray()) {
      if (Character.getType(point) == Character.SURROGATE) {
        escaped.append("\\u").append(Integer.toHexString(point));
      } else {
        escaped.appendCodePoint(point);
      }
    }
    return escaped.toString();
  }

  @SuppressWarnings("unchecked") // class literals of generic types are raw
  private static SimpleModule stableOrder() {
    return new SimpleModule()
        .addSerializer((Class<Map<?, ?>>) (Class<?>) Map.class, new SortedKeys())
        .addSerializer((Class<Set<?>>) (Class<?>) Set.class, new SortedElements())
        .setSerializerModifier(new SortedGetters());
  }

  private static final class SortedKeys extends JsonSerializer<Map<?, ?>> {
    @Override
    public void serialize(Map<?, ?> map, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      List<Map.Entry<?, ?>> entries = new ArrayList<>(map.entrySet());
      entries.sort(Comparator.comparing(entry -> String.valueOf(entry.getKey())));
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : entries) {
        Object key = entry.getKey();
        if (key == null) {
          throw JsonMappingException.from(out, "a map has null as a key");
        }
        provider.findKeySerializer(key.getClass(), null).serialize(key, out, provider);
        provider.defaultSerializeValue(entry.getValue(), out);
      }
      out.writeEndObject();
    }

    @Override
    public boolean isEmpty(SerializerProvider provider, Map<?, ?> map) {
      return map.isEmpty();
    }
  }

  private static final class SortedElements extends JsonSerializer<Set<?>> {
    @Override
    public void serialize(Set<?> set, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      List<String> elements = new ArrayList<>();
      for (Object element : set) {
        elements.add(text(element));
      }
      Collections.sort(elements);
      out.writeRawValue('[' + String.join(",", elements) + ']');
    }

    @Override
    public boolean isEmpty(SerializerProvider provider, Set<?> set) {
      return set.isEmpty();
    }
  }

  /** A record is its components, in their own order; helpers such as isEmpty() are not data. */
  private static final class SortedGetters extends BeanSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
      if (bean.getBeanClass().isRecord()) {
        List<String> components =
            Stream.of(bean.getBeanClass().getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
        properties.removeIf(
            property ->
                !components.contains(property.getMember().getName())
                    && property.getAnnotation(JsonProperty.class) == null);
      }
      return properties;
    }

    @Override
    public List<BeanPropertyWriter> orderProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
      if (!bean.getBeanClass().isRecord()) {
        properties.sort(Comparator.comparing(BeanPropertyWriter::getName));
      }
      return properties;
    }
  }

  /** Refuses what would not read back: NaN, the infinities, and half a character in a key. */
  private static final class OnlyReadable extends JsonGeneratorDelegate {
    OnlyReadable(JsonGenerator out) {
      super(out, false);
    }

    @Override
    public void writeFieldName(String key) throws IOException {
      if (!escapeLoneSurrogates(key).equals(key)) {
        throw JsonMappingException.from(this, "a key holds half of a surrogate pair");
      }
      super.writeFieldName(key);
    }

    @Override
    public void writeNumber(double number) throws IOException {
      check(number);
      super.writeNumber(number);
    }

    @Override
    public void writeNumber(float number) throws IOException {
      check(number);
      super.writeNumber(number);
    }

    @Override
    public void writeArray(double[] numbers, int offset, int length) throws IOException {
      for (int i = 0; i < length; i++) {
        check(numbers[offset + i]);
      }
      super.writeArray(numbers, offset, length);
    }

    private void check(double number) throws IOException {
      if (!Double.isFinite(number)) {
        throw JsonMappingException.from(this, "numbers must be finite, got " + number);
      }
    }
  }
}
