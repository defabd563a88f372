package io.effing.fn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.effing.fn.internal.props.PropsJson;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PropsSchemaTest {
  enum Align {
    LEFT,
    RIGHT
  }

  record Slide(
      @Min(1) @Max(5) String text,
      @Nullable URI imageUrl,
      @Default("2.5") @Min(0.5) double seconds) {}

  record Show(
      @Min(1) @Description("In order.") List<Slide> slides,
      @Default("LEFT") Align align,
      @Default("{}") Map<String, Slide> byLocale,
      Optional<LocalDate> day,
      @Default("true") boolean loop) {}

  record Tree<T>(T value, @Default("[]") List<Tree<T>> children) {}

  record Forest(Tree<Integer> tree) {}

  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("low must not be above high");
      }
    }
  }

  private static final PropsSchema<Show> SHOW = PropsSchema.of(Show.class);

  @Test
  void derivesTheSchemaOfARecord() {
    String slide =
        """
        {"type": "object", "required": ["text"], "properties": {
          "text": {"type": "string", "minLength": 1, "maxLength": 5},
          "imageUrl": {"type": "string", "format": "uri-reference"},
          "seconds": {"type": "number", "minimum": 0.5, "default": 2.5}}}""";

    assertThat(PropsJson.parse(SHOW.toJson()))
        .isEqualTo(
            PropsJson.parse(
                """
                {"$schema": "http://json-schema.org/draft-07/schema#", "type": "object", "required": ["slides"],
                 "properties": {
                  "slides": {"type": "array", "items": SLIDE, "description": "In order.", "minItems": 1},
                  "align": {"type": "string", "enum": ["LEFT", "RIGHT"], "default": "LEFT"},
                  "byLocale": {"type": "object", "additionalProperties": SLIDE, "default": {}},
                  "day": {"type": "string", "format": "date"},
                  "loop": {"type": "boolean", "default": true}}}"""
                    .replace("SLIDE", slide)));
  }

  @Test
  void fillsDefaultsAndMatchesSnakeCaseAtEveryDepthButKeepsMapKeys() {
    Show show =
        SHOW.parse(
            """
            {"slides": [{"text": "a", "image_url": "https://example.com/a", "extra": 1}], "day": null,
             "by_locale": {"en_US": {"text": "b", "imageUrl": null, "seconds": 1}}}""");

    assertThat(show)
        .isEqualTo(
            new Show(
                List.of(new Slide("a", URI.create("https://example.com/a"), 2.5)),
                Align.LEFT,
                Map.of("en_US", new Slide("b", null, 1)),
                Optional.empty(),
                true));
  }

  @Test
  void namesEveryFaultyField() {
    assertThat(
            issues(
                SHOW,
                "{\"slides\": [{\"seconds\": 0}, null, {\"text\": \"abcdef\"}], \"align\": \"up\", \"loop\": \"yes\"}"))
        .containsExactly(
            "/align: must be one of [\"LEFT\",\"RIGHT\"], got \"up\"",
            "/loop: must be of type boolean, got \"yes\"",
            "/slides/0/seconds: must be at least 0.5, got 0",
            "/slides/0/text: is required",
            "/slides/1: must be of type object, got null",
            "/slides/2/text: expected maxLength: 5, actual: 6");
  }

  @Test
  void aStrictSchemaRefusesUnknownPropsAtEveryDepth() {
    assertThat(
            issues(
                SHOW.strict(),
                "{\"slides\": [{\"text\": \"a\", \"txet\": 1}], \"lop\": 1, \"byLocale\": {\"any\": {\"text\": \"a\"}}}"))
        .containsExactly("/lop: is not a known prop", "/slides/0/txet: is not a known prop");
  }

  @Test
  void whatTheTypeRefusesIsAPropsFaultToo() {
    PropsSchema<Range> range = PropsSchema.of(Range.class);

    assertThat(range.parse(Map.of("low", 1.0, "high", 2))).isEqualTo(new Range(1, 2));
    assertThat(issues(range, "{\"low\": 2, \"high\": 1}"))
        .containsExactly("low must not be above high");
    assertThat(issues(range, "{\"low\": 1, \"high\": 9999999999}"))
        .singleElement()
        .asString()
        .contains("/high", "out of range");
    assertThat(issues(range, "{\"low\": 1e999, \"high\": 1}"))
        .singleElement()
        .asString()
        .startsWith("/low");
    assertThat(issues(range, "[]")).containsExactly("the props must be a JSON object");
    assertThat(issues(range, "{low: 1}"))
        .singleElement()
        .asString()
        .startsWith("not valid JSON at line 1, column 2");
  }

  @Test
  void genericRecordsMayContainThemselvesUpToALimit() {
    PropsSchema<Forest> forest = PropsSchema.of(Forest.class);

    assertThat(forest.parse("{\"tree\": {\"value\": 1, \"children\": [{\"value\": 2}]}}").tree())
        .isEqualTo(new Tree<>(1, List.of(new Tree<>(2, List.of()))));
    assertThat(issues(forest, "{\"tree\": {\"value\": 1, \"children\": [{\"value\": \"x\"}]}}"))
        .singleElement()
        .asString()
        .startsWith("/tree/children/0/value");
    assertThat(
            issues(forest, "{\"tree\": " + "{\"children\": [".repeat(400) + "]}".repeat(400) + "}"))
        .singleElement()
        .asString()
        .contains("nested");
  }

  record Box<T>(List<T> items) {
    public boolean isEmpty() {
      return items.isEmpty();
    }
  }

  static final class Boxes implements ImageFn<Box<Range>> {
    @Override
    public String id() {
      return "boxes";
    }

    @Override
    public Box<Range> previewProps() {
      return new Box<>(List.of(new Range(1, 2)));
    }

    @Override
    public byte[] run(Box<Range> props, FnContext context) throws Exception {
      context.runtime().run(FnCall.of(FnKind.IMAGE, "missing", props, context.bounds())).close();
      return Fixtures.PNG;
    }
  }

  @Test
  void genericPropsKeepTheirTypeAndLeaveOutHelpers() {
    Boxes boxes = new Boxes();
    FnCall call = FnCall.of(FnKind.IMAGE, "boxes", boxes.previewProps(), Fixtures.BOUNDS);

    assertThat(boxes.propsSchema().strict().parse(call.props())).isEqualTo(boxes.previewProps());
    assertThatThrownBy(() -> Fixtures.runtime(boxes).run(call))
        .as("a call that it makes is its own fault")
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void numbersAndTimesArriveAsSent() {
    record Mixed(
        @Max(0.1) float share, long bytes, Duration length, UUID id, Instant at, LocalDate day) {}
    PropsSchema<Mixed> schema = PropsSchema.of(Mixed.class);
    Mixed mixed =
        new Mixed(
            0.1f,
            3_000_000_000L,
            Duration.ofSeconds(90),
            new UUID(1, 2),
            Instant.EPOCH,
            LocalDate.EPOCH);
    String json = PropsJson.toTree(mixed).toString();

    assertThat(schema.bind(PropsJson.toTree(mixed))).isEqualTo(mixed);
    assertThat(schema.parse(json.replace("3000000000", "3000000000.0"))).isEqualTo(mixed);
    assertThat(issues(schema, json.replace("PT1M30S", "")))
        .singleElement()
        .asString()
        .startsWith("/length");
    assertThat(issues(schema, json.replace(mixed.id().toString(), "")))
        .singleElement()
        .asString()
        .startsWith("/id");
  }

  @Test
  void aSchemaByHandMayUseAllOfDraft7() {
    PropsSchema<Range> range =
        PropsSchema.of(
            Range.class,
            """
            {"allOf": [{"$ref": "#/definitions/range"}], "definitions": {"range": {
              "properties": {"low": {"multipleOf": 2}, "high": {"default": 10}}}}}""");

    assertThat(range.parse("{\"low\": 2}")).isEqualTo(new Range(2, 10));
    assertThat(issues(range, "{\"low\": 3}")).containsExactly("/low: 3 is not a multiple of 2");
    assertThatThrownBy(() -> PropsSchema.of(Range.class, "{\"$ref\": \"http://localhost/x\"}"))
        .hasMessageContaining("another document");
    assertThatThrownBy(() -> PropsSchema.of(Range.class, "{\"required\": 1}"))
        .hasMessageContaining("not a JSON Schema");
  }

  @Test
  void saysWhyASchemaCannotBeDerived() {
    record Odd(Thread worker) {}
    record WrongImport(@jakarta.validation.constraints.Min(1) int size) {}
    record BadDefault(@Default("big") int size) {}
    record DefaultOutOfRange(@Default("0") @Min(1) int size) {}

    assertThatThrownBy(() -> PropsSchema.of(Odd.class))
        .hasMessageStartingWith("Odd.worker is a java.lang.Thread");
    assertThatThrownBy(() -> PropsSchema.of(String.class))
        .hasMessageContaining("only from a record");
    assertThatThrownBy(() -> PropsSchema.of(WrongImport.class))
        .hasMessageContaining("io.effing.fn.Min");
    assertThatThrownBy(() -> PropsSchema.of(BadDefault.class))
        .hasMessageStartingWith("the @Default of BadDefault.size is not valid JSON");
    assertThatThrownBy(() -> PropsSchema.of(DefaultOutOfRange.class))
        .hasMessage("the @Default of DefaultOutOfRange.size must be at least 1, got 0");
  }

  @Test
  void randomPropsSurviveTheirUrl() {
    Random random = new Random(4);
    for (int round = 0; round < 500; round++) {
      Supplier<Slide> slide =
          () ->
              new Slide(
                  Character.toString(random.nextInt(0xd800)),
                  random.nextBoolean() ? null : URI.create("a:b"),
                  random.nextInt(1, 9) / 2.0);
      Show show =
          new Show(
              Stream.generate(slide).limit(random.nextInt(1, 4)).toList(),
              Align.values()[random.nextInt(2)],
              Map.of("k_" + Character.toString('a' + random.nextInt(26)), slide.get()),
              random.nextBoolean()
                  ? Optional.empty()
                  : Optional.of(LocalDate.ofEpochDay(random.nextInt(30_000))),
              random.nextBoolean());

      String token =
          Tokens.sign(FnCall.of(FnKind.EFFIE, "show", show, Fixtures.BOUNDS), Fixtures.SERDE);

      assertThat(SHOW.strict().parse(Tokens.verify(FnKind.EFFIE, token, Fixtures.SERDE).props()))
          .isEqualTo(show);
    }
  }

  private static List<String> issues(PropsSchema<?> schema, String json) {
    return catchThrowableOfType(InvalidPropsException.class, () -> schema.parse(json)).issues();
  }
}
