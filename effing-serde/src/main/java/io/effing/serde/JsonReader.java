package io.effing.serde;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Binds a payload's JSON to the caller's type. */
final class JsonReader {
  static final JsonReader KEYS_AS_WRITTEN = new JsonReader(false);
  static final JsonReader KEYS_TO_CAMEL = new JsonReader(true);

  private final boolean toCamel;
  private final JsonMapper mapper;

  private JsonReader(boolean toCamel) {
    this.toCamel = toCamel;
    JsonMapper.Builder builder =
        JsonMapper.builder()
            .addModules(new Jdk8Module(), new JavaTimeModule())
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .disable(MapperFeature.USE_GETTERS_AS_SETTERS)
            .disable(DeserializationFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            // A newer signer may send more than this reader knows of.
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    mapper = (toCamel ? builder.annotationIntrospector(new CamelCase.Aliases()) : builder).build();
  }

  @Nullable Object read(byte[] json, Type target) {
    JavaType type = mapper.constructType(target);
    Object value;
    try (JsonParser parser = new WholeNumbers(mapper.createParser(decode(json)))) {
      value = mapper.readValue(parser, type);
    } catch (InvalidDefinitionException e) {
      // This is how Jackson finds a key repeated after a record has been made.
      if (e.getOriginalMessage().startsWith("No fallback setter")) {
        throw new BadPayloadException("the payload repeats a key", e);
      }
      throw new IllegalArgumentException(
          "cannot bind JSON to " + target.getTypeName() + ": " + e.getOriginalMessage(), e);
    } catch (StreamConstraintsException e) {
      throw new BadPayloadException(
          "the payload is over the limit of 1,000 for nesting, or for the digits of a number", e);
    } catch (JsonMappingException e) {
      throw new BadPayloadException(
          "the payload does not fit " + target.getTypeName() + where(e), e);
    } catch (IOException | DateTimeException | ArithmeticException e) {
      throw new BadPayloadException(
          "the payload is not one JSON value that fits " + target.getTypeName(), e);
    }
    if (value == null && target != Object.class) {
      throw new BadPayloadException(
          "the payload is null, which does not fit " + target.getTypeName());
    }
    return toCamel && isUntyped(type) ? CamelCase.convertKeys(value) : value;
  }

  /** Tells whether a type says nothing of its content: Object, or maps and lists of that. */
  private static boolean isUntyped(JavaType type) {
    if (type.hasRawClass(Map.class)) {
      JavaType key = type.getKeyType();
      return (key.hasRawClass(String.class) || key.isJavaLangObject())
          && isUntyped(type.getContentType());
    }
    return type.isJavaLangObject()
        || (type.hasRawClass(List.class) && isUntyped(type.getContentType()));
  }

  private static String decode(byte[] json) {
    String text = new String(json, UTF_8);
    if (text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), json)) {
      throw new BadPayloadException("the payload is not UTF-8");
    }
    return text;
  }

  private static String where(JsonMappingException e) {
    return e.getPath().isEmpty()
        ? ""
        : e.getPath().stream()
            .map(step -> step.getFieldName() != null ? step.getFieldName() : "" + step.getIndex())
            .collect(joining("/", " at /", ""));
  }

  /** Lets 320.0 be an int, but not 1.5, which Jackson would cut down to 1. */
  private static final class WholeNumbers extends JsonParserDelegate {
    WholeNumbers(JsonParser parser) {
      super(parser);
    }

    @Override
    public int getValueAsInt() throws IOException {
      checkWhole();
      return super.getValueAsInt();
    }

    @Override
    public long getValueAsLong() throws IOException {
      checkWhole();
      return super.getValueAsLong();
    }

    private void checkWhole() throws IOException {
      if (currentToken().isNumeric() && getDoubleValue() != Math.rint(getDoubleValue())) {
        throw JsonMappingException.from(this, "expected a whole number");
      }
    }
  }
}
