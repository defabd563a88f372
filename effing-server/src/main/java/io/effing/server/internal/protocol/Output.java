package io.effing.server.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.ffs.Format;
import io.effing.ffs.RenderOptions;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a job makes: the wrapper's {@code scale} and {@code output}. */
public final class Output {
  private static final List<String> KEYS =
      List.of("format", "crf", "preset", "loudness", "from", "to", "at");

  private final JsonNode choices;
  private RenderOptions options = RenderOptions.defaults();

  /** Checks them. Either may be missing. */
  Output(JsonNode scale, JsonNode choices) throws Fault {
    this.choices = choices;
    if (!choices.isMissingNode() && !choices.isObject()) {
      throw Fault.invalid("output", "must be an object");
    }
    for (Map.Entry<String, JsonNode> choice : choices.properties()) {
      if (!KEYS.contains(choice.getKey())) {
        throw Fault.invalid(
            "output." + choice.getKey(),
            "is not a key here; the keys are " + String.join(", ", KEYS));
      }
    }
    choose("scale", scale, value -> options.withScale(number(value)));
    choose(
        "output.format",
        choices.path("format"),
        value ->
            isStill()
                ? options
                : options.withFormat(
                    Format.named(value.asText())
                        .orElseThrow(
                            () ->
                                new IllegalArgumentException(
                                    "must be mp4, webm, mov, gif, apng, webp, m4a, mp3, wav or png"))));
    choose(
        "output.crf",
        choices.path("crf"),
        value -> options.withCrf(value.isInt() ? value.asInt() : -1));
    choose("output.preset", choices.path("preset"), value -> options.withPreset(value.asText()));
    choose(
        "output.loudness", choices.path("loudness"), value -> options.withLoudness(number(value)));
    choose(
        "output.from",
        choices.path("from"),
        value -> options.withPart(number(value), Double.POSITIVE_INFINITY));
    choose(
        "output.to",
        choices.path("to"),
        value -> options.withPart(choices.path("from").asDouble(), number(value)));
    choose(
        "output.at",
        choices.path("at"),
        value -> {
          if (!isStill() || number(value) < 0) {
            throw new IllegalArgumentException("must be 0 or more, and is only for the format png");
          }
          return options;
        });
  }

  public RenderOptions options() {
    return options;
  }

  public boolean isStill() {
    return choices.path("format").asText(choices.has("at") ? "png" : "").equals("png");
  }

  /** Returns the time of a still. */
  public double at() {
    return choices.path("at").asDouble();
  }

  public String contentType() {
    return isStill() ? "image/png" : options.format().orElse(Format.MP4).contentType();
  }

  private void choose(String path, JsonNode value, Function<JsonNode, RenderOptions> change)
      throws Fault {
    try {
      options = value.isMissingNode() || value.isNull() ? options : change.apply(value);
    } catch (IllegalArgumentException e) {
      throw Fault.invalid(
          path,
          String.valueOf(e.getMessage())
              .replaceFirst("^(a part|\\w+) must", "must")
              .replaceFirst(", got -1$", ""));
    }
  }

  private static double number(JsonNode value) {
    if (!value.isNumber()) {
      throw new IllegalArgumentException("must be a number");
    }
    return value.asDouble();
  }
}
