package io.effing.fn.internal.props;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.ser.BeanPropertyWriter;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.util.LRUMap;
import com.fasterxml.jackson.databind.util.LookupCache;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.effing.effie.internal.json.JsonFaults;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Converts between props as objects, as trees and as plain maps. */
public final class PropsJson {
  public static final JsonMapper MAPPER = newMapper();

  /**
   * A mapper remembers the classes that it has seen, so those that may be unloaded get their own.
   */
  private static final ClassValue<JsonMapper> BY_CLASS =
      new ClassValue<>() {
        @Override
        protected JsonMapper computeValue(Class<?> type) {
          ClassLoader loader = type.getClassLoader();
          return loader == null || loader.equals(JsonMapper.class.getClassLoader())
              ? MAPPER
              : newMapper();
        }
      };

  private static final JavaType PLAIN_MAP =
      MAPPER.constructType(new TypeReference<Map<String, Object>>() {});

  private PropsJson() {}

  /** Returns the mapper for a class of a user's, and for the classes in it. */
  public static JsonMapper mapperFor(Class<?> type) {
    return BY_CLASS.get(type);
  }

  private static JsonMapper newMapper() {
    return JsonMapper.builder(
            JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
                .build())
        .typeFactory(
            TypeFactory.defaultInstance()
                .withCache((LookupCache<Object, JavaType>) new LRUMap<Object, JavaType>(16, 200)))
        .addModules(
            new Jdk8Module(),
            new JavaTimeModule(),
            new SimpleModule()
                .addSerializer(new SortedElements())
                .setSerializerModifier(new OnlyComponents()))
        // An absent prop is left out, since TypeScript's schemas refuse null for it.
        .defaultPropertyInclusion(
            JsonInclude.Value.construct(JsonInclude.Include.NON_ABSENT, JsonInclude.Include.ALWAYS))
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
        .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS)
        .disable(MapperFeature.USE_GETTERS_AS_SETTERS)
        // Or "" would pass for a required date or id, and arrive as null.
        .defaultLeniency(false)
        .withCoercionConfig(
            UUID.class,
            config -> config.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail))
        .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .build();
  }

  /** Returns a tree that shares nothing with the props. */
  public static ObjectNode toTree(Object props) {
    if (mapperFor(requireNonNull(props, "props").getClass()).valueToTree(props)
        instanceof ObjectNode object) {
      return object;
    }
    throw new IllegalArgumentException(
        "props must be a record or a map, got a " + props.getClass().getName());
  }

  public static Map<String, Object> toMap(ObjectNode props) {
    return MAPPER.convertValue(props, PLAIN_MAP);
  }

  /** Parses text that a person wrote; a failure says where. */
  public static JsonNode parse(String json) {
    return parse(json.getBytes(UTF_8));
  }

  /** Jackson tells UTF-8, UTF-16 and UTF-32 apart, and drops a byte-order mark. */
  public static JsonNode parse(byte[] json) {
    try {
      return MAPPER.readTree(json);
    } catch (JsonProcessingException e) {
      String why = JsonFaults.describe(e);
      String hint = why.contains("UTF-8") ? "; save the file as UTF-8" : "";
      throw new IllegalArgumentException(why + hint, e);
    } catch (IOException e) {
      throw new IllegalArgumentException("not text: " + e.getMessage(), e);
    }
  }

  /** Leaves out helpers of a record such as isEmpty(), which are not in its schema. */
  private static final class OnlyComponents extends BeanSerializerModifier {
    private static final long serialVersionUID = 1;

    @Override
    public List<BeanPropertyWriter> changeProperties(
        SerializationConfig config, BeanDescription bean, List<BeanPropertyWriter> properties) {
      RecordComponent[] components = bean.getBeanClass().getRecordComponents();
      properties.removeIf(
          property ->
              components != null
                  && Stream.of(components)
                      .noneMatch(
                          component -> component.getName().equals(property.getMember().getName())));
      return properties;
    }
  }

  /** Once a set is an array, nothing can sort it; and unsorted, its URL would differ by JVM. */
  private static final class SortedElements extends JsonSerializer<Set<?>> {
    @Override
    @SuppressWarnings("unchecked") // class literals of generic types are raw
    public Class<Set<?>> handledType() {
      return (Class<Set<?>>) (Class<?>) Set.class;
    }

    @Override
    public void serialize(Set<?> set, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      provider.defaultSerializeValue(
          set.stream()
              .<JsonNode>map(
                  each ->
                      mapperFor(each == null ? Object.class : each.getClass()).valueToTree(each))
              .sorted(Comparator.comparing(JsonNode::toString))
              .toList(),
          out);
    }
  }
}
