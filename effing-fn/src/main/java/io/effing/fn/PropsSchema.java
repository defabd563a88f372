package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.fn.internal.props.FileAccess;
import io.effing.fn.internal.props.MediaProps;
import io.effing.fn.internal.props.Normalizer;
import io.effing.fn.internal.props.PropsCheck;
import io.effing.fn.internal.props.PropsFaults;
import io.effing.fn.internal.props.PropsJson;
import io.effing.fn.internal.props.RecordSchema;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a function's props must look like, as a JSON Schema (draft 7) and as a Java type.
 *
 * <p>Reading props fills in defaults, matches {@code head_line} to a prop called {@code headLine},
 * leaves the keys of maps as they are, and drops unknown props unless the schema is {@link
 * #strict}.
 *
 * <p>Instances are immutable and safe to share between threads.
 *
 * @param <P> the props
 */
public final class PropsSchema<P> {
  private static final ClassValue<PropsSchema<?>> BY_FUNCTION =
      new ClassValue<>() {
        @Override
        protected PropsSchema<?> computeValue(Class<?> function) {
          JavaType[] props =
              PropsJson.mapperFor(function).constructType(function).findTypeParameters(Fn.class);
          return derive(
              props.length == 0 ? PropsJson.MAPPER.constructType(Object.class) : props[0]);
        }
      };

  private final JavaType type;
  private final ObjectNode schema;
  private final boolean derived;
  private final boolean hasMedia;
  private final Normalizer normalizer;
  private final PropsCheck check;

  private PropsSchema(JavaType type, ObjectNode schema, boolean derived) {
    this.type = type;
    this.schema = schema;
    this.derived = derived;
    hasMedia = schema.toString().contains(MediaProps.FORMAT);
    normalizer = new Normalizer(schema, derived);
    check = new PropsCheck(schema);
  }

  /**
   * Derives the schema of a record.
   *
   * <p>Components may be text, numbers, booleans, enums, URIs, dates and times, other such records,
   * and lists, sets, arrays and maps of those. Each is required unless it is {@code @Nullable}, an
   * {@code Optional}, or has a {@link Default}. {@link Min}, {@link Max} and {@link Description}
   * add to its schema. The record's constructor may refuse more, by {@link
   * IllegalArgumentException}.
   *
   * @throws IllegalArgumentException if the type or a component has no schema
   */
  public static <P> PropsSchema<P> of(Class<P> record) {
    return derive(PropsJson.mapperFor(record).constructType(record));
  }

  /**
   * Pairs a schema of your own with a record, a bean or {@code Map.class}.
   *
   * @throws IllegalArgumentException if it is not a schema, or refers to other documents
   */
  public static <P> PropsSchema<P> of(Class<P> type, String jsonSchema) {
    if (PropsJson.parse(jsonSchema) instanceof ObjectNode schema) {
      return new PropsSchema<>(PropsJson.mapperFor(type).constructType(type), schema, false);
    }
    throw new IllegalArgumentException("a props schema must be a JSON object");
  }

  @SuppressWarnings("unchecked") // the schema is that of the function's type argument
  static <P> PropsSchema<P> derivedFor(Fn<P> function) {
    return (PropsSchema<P>) BY_FUNCTION.get(function.getClass());
  }

  private static <P> PropsSchema<P> derive(JavaType record) {
    return new PropsSchema<>(record, RecordSchema.derive(record), true);
  }

  /** Returns a copy that refuses unknown props, at every depth. */
  public PropsSchema<P> strict() {
    ObjectNode closed = schema.deepCopy();
    close(closed);
    return new PropsSchema<>(type, closed, derived);
  }

  /** Returns the JSON Schema. */
  public String toJson() {
    return schema.toString();
  }

  /**
   * Reads props from JSON.
   *
   * @throws InvalidPropsException naming every faulty field
   */
  public P parse(String json) {
    return parse(json.getBytes(UTF_8));
  }

  /**
   * Reads props from the bytes of a JSON file: UTF-8, UTF-16 or UTF-32, with or without a
   * byte-order mark.
   *
   * @throws InvalidPropsException naming every faulty field
   */
  public P parse(byte[] json) {
    JsonNode props;
    try {
      props = PropsJson.parse(json);
    } catch (IllegalArgumentException e) {
      throw new InvalidPropsException(List.of(String.valueOf(e.getMessage())), e);
    }
    if (props instanceof ObjectNode object) {
      return bind(object);
    }
    throw new InvalidPropsException(List.of("the props must be a JSON object"), null);
  }

  /**
   * Reads props from maps, lists and scalars.
   *
   * @throws InvalidPropsException naming every faulty field
   */
  public P parse(Map<String, ?> props) {
    return bind(PropsJson.toTree(props));
  }

  /** Normalizes the props in place, and checks them. */
  ObjectNode check(ObjectNode props) {
    try {
      normalizer.apply(props);
      check.check(props);
    } catch (PropsFaults e) {
      throw new InvalidPropsException(e.issues(), null);
    }
    replaceMedia(props, MediaProps::toUri);
    return props;
  }

  private void replaceMedia(ObjectNode props, UnaryOperator<String> change) {
    List<String> issues = hasMedia ? MediaProps.replaceAll(schema, props, change) : List.of();
    if (!issues.isEmpty()) {
      throw new InvalidPropsException(issues, null);
    }
  }

  /** Returns the files that the props' media name, once they have proved allowed. */
  List<Path> localFiles(ObjectNode props, FileAccess access) {
    List<Path> files = new ArrayList<>();
    if (hasMedia) {
      replaceMedia(
          check(props),
          uri -> {
            if (uri.startsWith("file:")) {
              files.add(access.check(Path.of(URI.create(uri))));
            }
            return uri;
          });
    }
    return files;
  }

  P bind(ObjectNode props) {
    check(props);
    JsonNode named = schema.path("properties");
    if (type.isMapLikeType()
        && named.isObject()
        && !schema.has("additionalProperties")
        && !schema.has("patternProperties")) {
      props.retain(named.properties().stream().map(Map.Entry::getKey).toList());
    }
    try {
      return PropsJson.mapperFor(type.getRawClass()).treeToValue(props, type);
    } catch (InvalidDefinitionException e) {
      throw new IllegalStateException(
          "cannot bind props to " + type.toCanonical() + ": " + e.getOriginalMessage(), e);
    } catch (JsonProcessingException e) {
      throw refusal(e);
    }
  }

  private static RuntimeException refusal(JsonProcessingException e) {
    String pointer =
        e instanceof JsonMappingException mapping
            ? mapping.getPath().stream()
                .map(step -> "/" + Objects.toString(step.getFieldName(), "" + step.getIndex()))
                .collect(joining())
            : "";
    String reason = e.getOriginalMessage();
    if (e instanceof ValueInstantiationException) {
      if (!(e.getCause() instanceof IllegalArgumentException refused)) {
        return new IllegalStateException("the constructor of the props failed", e.getCause());
      }
      reason = String.valueOf(refused.getMessage());
    }
    return new InvalidPropsException(
        List.of(pointer.isEmpty() ? reason : pointer + ": " + reason), e);
  }

  private static void close(JsonNode schema) {
    if (schema instanceof ObjectNode object) {
      if (object.has("properties") && !object.has("additionalProperties")) {
        object.put("additionalProperties", false);
      }
      Stream.of("properties", "definitions", "anyOf", "oneOf")
          .forEach(group -> object.path(group).forEach(PropsSchema::close));
      Stream.of("items", "additionalProperties").forEach(inner -> close(object.path(inner)));
    }
  }
}
