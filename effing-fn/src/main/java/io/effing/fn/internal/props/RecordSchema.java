package io.effing.fn.internal.props;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.effing.fn.Default;
import io.effing.fn.Description;
import io.effing.fn.Max;
import io.effing.fn.MediaSource;
import io.effing.fn.Min;
import java.lang.annotation.Annotation;
import java.lang.reflect.RecordComponent;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Derives the JSON Schema of a record. */
public final class RecordSchema {
  /** Types that are text in JSON, and its format if the schema knows one. */
  private static final Map<Class<?>, String> TEXT_FORMATS =
      Map.of(
          String.class,
          "",
          URI.class,
          "uri-reference",
          UUID.class,
          "",
          Duration.class,
          "duration",
          LocalDate.class,
          "date",
          Instant.class,
          "date-time",
          OffsetDateTime.class,
          "date-time",
          LocalDateTime.class,
          "local-date-time",
          LocalTime.class,
          "local-time");

  /** Not BigDecimal, whose digits and scale would not survive being read as a JSON number. */
  private static final Set<Class<?>> FRACTIONS =
      Set.of(double.class, Double.class, float.class, Float.class);

  /** The records being derived, and where: one that contains itself refers back there. */
  private final Map<JavaType, String> open = new HashMap<>();

  private RecordSchema() {}

  public static ObjectNode derive(JavaType type) {
    if (!type.isRecordType()) {
      throw new IllegalArgumentException(
          "a schema can be derived only from a record, not from "
              + type.toCanonical()
              + "; give one with PropsSchema.of(type, jsonSchema)");
    }
    ObjectNode schema =
        PropsJson.MAPPER
            .createObjectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#");
    return schema.setAll(new RecordSchema().schema(type, "#", type.getRawClass().getSimpleName()));
  }

  private ObjectNode schema(JavaType type, String pointer, String where) {
    ObjectNode schema = PropsJson.MAPPER.createObjectNode();
    Class<?> raw = type.getRawClass();
    String format = TEXT_FORMATS.get(raw);
    if (format != null) {
      schema.put("type", "string");
      return format.isEmpty() ? schema : schema.put("format", format);
    } else if (raw == boolean.class || raw == Boolean.class) {
      return schema.put("type", "boolean");
    } else if (raw == int.class || raw == Integer.class || raw == long.class || raw == Long.class) {
      return schema.put("type", "integer");
    } else if (FRACTIONS.contains(raw)) {
      return schema.put("type", "number");

    } else if (raw.isEnum()) {
      return schema
          .put("type", "string")
          .set("enum", PropsJson.mapperFor(raw).valueToTree(raw.getEnumConstants()));
    } else if (raw == Optional.class) {
      return schema(type.getReferencedType(), pointer, where);
    } else if (type.isArrayType() || type.isCollectionLikeType()) {
      return schema
          .put("type", "array")
          .set("items", schema(type.getContentType(), pointer + "/items", where));
    } else if (type.isMapLikeType()) {
      return schema
          .put("type", "object")
          .set(
              "additionalProperties",
              schema(type.getContentType(), pointer + "/additionalProperties", where));
    } else if (raw.isRecord()) {
      return open.containsKey(type) ? schema.put("$ref", open.get(type)) : object(type, pointer);
    } else if (raw == Object.class) {
      return schema;
    }
    throw new IllegalArgumentException(
        where
            + " is a "
            + raw.getName()
            + ", for which no schema can be derived; use String, int, long, double, boolean, enums, records, lists and maps, or give a schema with PropsSchema.of(type, jsonSchema)");
  }

  private ObjectNode object(JavaType type, String pointer) {
    open.put(type, pointer);
    ObjectNode schema = PropsJson.MAPPER.createObjectNode().put("type", "object");
    ObjectNode properties = schema.putObject("properties");
    for (RecordComponent component : type.getRawClass().getRecordComponents()) {
      JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
      String name =
          renamed == null || renamed.value().isEmpty() ? component.getName() : renamed.value();
      String where = type.getRawClass().getSimpleName() + "." + component.getName();
      JavaType member =
          PropsJson.mapperFor(type.getRawClass())
              .getTypeFactory()
              .resolveMemberType(component.getGenericType(), type.getBindings());
      ObjectNode property = schema(member, pointer + "/properties/" + name, where);
      annotate(property, component, where);
      properties.set(name, property);
      if (!property.has("default") && !isOptional(component)) {
        schema.withArray("required").add(name);
      }
    }
    open.remove(type);
    return schema;
  }

  private static void annotate(ObjectNode property, RecordComponent component, String where) {
    Description description = component.getAnnotation(Description.class);
    Min min = component.getAnnotation(Min.class);
    Max max = component.getAnnotation(Max.class);
    Default fallback = component.getAnnotation(Default.class);
    if (description != null) {
      property.put("description", description.value());
    }
    if (component.isAnnotationPresent(MediaSource.class)) {
      markAsMedia(property, where);
    }
    if (min != null) {
      limit(property, "min", min.value(), where);
    }
    if (max != null) {
      limit(property, "max", max.value(), where);
    }
    if (fallback != null) {
      try {
        boolean text = property.path("type").asText().equals("string");
        property.set(
            "default",
            text ? TextNode.valueOf(fallback.value()) : PropsJson.parse(fallback.value()));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("the @Default of " + where + " is " + e.getMessage(), e);
      }
    }
    checkDefault(property, where);
    // An IDE readily imports the wrong one, and the limit would then be dropped without a word.
    if (min == null
        && max == null
        && annotations(component)
            .anyMatch(type -> type.getName().matches(".*\\.validation\\.constraints\\.M(in|ax)"))) {
      throw new IllegalArgumentException(
          where + " has a Bean Validation limit; use io.effing.fn.Min and io.effing.fn.Max");
    }
  }

  private static void markAsMedia(ObjectNode property, String where) {
    if (property.path(property.has("items") ? "items" : "additionalProperties")
        instanceof ObjectNode inner) {
      markAsMedia(inner, where);
    } else if (property.path("type").asText().equals("string") && !property.has("enum")) {
      property.put("format", MediaProps.FORMAT);
    } else {
      throw new IllegalArgumentException(
          where + " is a @MediaSource, and so must be a java.net.URI or a String");
    }
  }

  /** Otherwise the author's mistake would reach clients as theirs. */
  private static void checkDefault(ObjectNode property, String where) {
    if (property.path("default").isValueNode() && property.findValue("$ref") == null) {
      try {
        new PropsCheck(property).check(property.get("default"));
      } catch (PropsFaults e) {
        throw new IllegalArgumentException("the @Default of " + where + " " + e.issues().get(0), e);
      }
    }
  }

  private static void limit(ObjectNode property, String end, double limit, String where) {
    String keyword =
        switch (property.path("type").asText()) {
          case "integer", "number" -> "imum";
          case "string" -> "Length";
          case "array" -> "Items";
          case "object" -> "Properties";
          default ->
              throw new IllegalArgumentException(
                  where + " has no size or length for @Min or @Max to limit");
        };
    if (limit == Math.rint(limit)) {
      property.put(end + keyword, (long) limit);
    } else {
      property.put(end + keyword, limit);
    }
  }

  /** Any library's {@code @Nullable} counts, if it is kept at run time. */
  private static boolean isOptional(RecordComponent component) {
    return component.getType() == Optional.class
        || annotations(component).anyMatch(type -> type.getSimpleName().equals("Nullable"));
  }

  private static Stream<Class<?>> annotations(RecordComponent component) {
    return Stream.of(
            component.getAnnotatedType().getAnnotations(), component.getAccessor().getAnnotations())
        .flatMap(Arrays::stream)
        .map(Annotation::annotationType);
  }
}
