package io.effing.fn;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.Effie;
import io.effing.fn.internal.props.PropsJson;
import io.effing.tween.Tween;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** A function that does what a vector's module did, and remembers how it was called. */
@SuppressWarnings("rawtypes") // Map.class is raw
abstract class VectorFn implements Fn<Map> {
  final JsonNode runner;
  private final JsonNode module;
  private final AtomicReference<JsonNode> saw;

  private VectorFn(JsonNode module, AtomicReference<JsonNode> saw) {
    this.module = module;
    this.runner = module.get("runner");
    this.saw = saw;
  }

  static Fn<?> of(JsonNode module, AtomicReference<JsonNode> saw) {
    class Picture extends VectorFn implements ImageFn<Map> {
      Picture() {
        super(module, saw);
      }

      @Override
      public byte[] run(Map props, FnContext context) throws IOException {
        called(props, context);
        return runner.get("returnsBase64").binaryValue();
      }
    }
    class Frames extends VectorFn implements AnnieFn<Map> {
      Frames() {
        super(module, saw);
      }

      @Override
      public Stream<byte[]> run(Map props, FnContext context) throws IOException {
        called(props, context);
        JsonNode frames = runner.get("yieldsBase64");
        return Tween.frames(
            frames.size() + (runner.has("thenThrows") ? 1 : 0),
            (interval, index) -> frames.required(index).binaryValue());
      }
    }
    class Composition extends VectorFn implements EffieFn<Map> {
      Composition() {
        super(module, saw);
      }

      @Override
      public Effie run(Map props, FnContext context) throws IOException {
        called(props, context);
        return Effie.parse(runner.get("returnsJson").toString());
      }
    }
    return switch (module.get("kind").asText()) {
      case "image" -> new Picture();
      case "annie" -> new Frames();
      default -> new Composition();
    };
  }

  void called(Map props, FnContext context) throws IOException {
    saw.set(PropsJson.toTree(Map.of("props", props, "bounds", context.bounds())));
    if (runner.has("throws")) {
      throw new IOException(runner.get("throws").asText());
    }
  }

  @Override
  public String id() {
    return module.get("id").asText();
  }

  @Override
  public Map previewProps() {
    return Map.of();
  }

  @Override
  public PropsSchema<Map> propsSchema() {
    ObjectNode schema = PropsJson.MAPPER.createObjectNode().put("type", "object");
    ObjectNode properties = schema.putObject("properties");
    module
        .get("props")
        .forEachEntry(
            (name, prop) -> {
              String json =
                  prop.toString()
                      .replace("\"min\"", "\"minimum\"")
                      .replace("\"max\"", "\"maximum\"")
                      .replace(
                          "\"stringMap\"",
                          "\"object\",\"additionalProperties\":{\"type\":\"string\"}");
              properties.set(name, PropsJson.parse(json));
              if (!prop.has("default")) {
                schema.withArrayProperty("required").add(name);
              }
            });
    PropsSchema<Map> lenient = PropsSchema.of(Map.class, schema.toString());
    return module.get("unknownKeys").asText().equals("reject") ? lenient.strict() : lenient;
  }
}
