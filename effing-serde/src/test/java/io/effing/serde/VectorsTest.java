package io.effing.serde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Tokens that itsdangerous and @effing/serde really wrote or really judged. */
class VectorsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What at least one peer lets through, and we accept too. */
  private static final Set<String> ACCEPTED =
      Set.of(
          "signature-padding-stripped",
          "timed/exactly-max-age",
          "timed/from-the-future-no-max-age");

  @TestFactory
  Stream<DynamicTest> readsWhatThePeersWrote() throws IOException {
    return cases("serde.json", 111)
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> read(vector)));
  }

  @TestFactory
  Stream<DynamicTest> writesPythonsUncompressedTokensExactly() throws IOException {
    return cases("serde.json", 111)
        .filter(vector -> vector.get("producer").asText().startsWith("python"))
        .filter(vector -> vector.get("compression").asText().equals("none"))
        .filter(vector -> !vector.get("secret").asText().isEmpty())
        // Python spells exponents 1e+21 and Java 1.0E21.
        .filter(vector -> !vector.get("name").asText().equals("python/floats"))
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> write(vector)));
  }

  @TestFactory
  Stream<DynamicTest> judgesDamagedTokens() throws IOException {
    return cases("serde-reject.json", 69)
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> judge(vector)));
  }

  private static void read(JsonNode vector) throws IOException {
    if (vector.get("secret").asText().isEmpty()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> reader(vector))
          .withMessageContaining("empty");
      return;
    }
    boolean timed = vector.has("timestamp");
    Serde asWritten = reader(vector).convertKeysToCamel(false).build();
    assertThat(open(asWritten, vector, timed))
        .isEqualTo(JSON.readValue(vector.get("json").asText(), Object.class));
    if (vector.has("valueCamel") && !vector.has("effingLosesPrecision")) {
      JsonNode camel =
          JSON.readTree(JSON.writeValueAsString(open(reader(vector).build(), vector, timed)));
      assertThat(camel.equals(VectorsTest::byValue, vector.get("valueCamel")))
          .as("%s is %s", camel, vector.get("valueCamel"))
          .isTrue();
    }
  }

  private static void write(JsonNode vector) {
    Serde serde = settings(vector, vector.get("secret").asText()).build();
    JsonNode value = vector.get("value"); // a tree keeps its keys in Python's order
    assertThat(vector.has("timestamp") ? serde.serializeTimed(value) : serde.serialize(value))
        .isEqualTo(vector.get("token").asText());
  }

  private static void judge(JsonNode vector) {
    String name = vector.get("name").asText();
    Serde serde = reader(vector).build();
    boolean timed = vector.get("timed").asBoolean();
    if (ACCEPTED.contains(name)) {
      assertThat(open(serde, vector, timed)).isEqualTo(Map.of("orderNo", 812));
      return;
    }
    Class<? extends BadTokenException> expected =
        switch (vector.at("/python/error").asText()) {
          case "SignatureExpired" -> ExpiredTokenException.class;
          case "BadPayload" -> BadPayloadException.class;
          // Python accepts NaN, which is not JSON, and other spellings of a signature.
          default ->
              name.equals("python-non-finite-number")
                  ? BadPayloadException.class
                  : BadSignatureException.class;
        };
    assertThatThrownBy(() -> open(serde, vector, timed))
        .isInstanceOf(expected)
        .hasMessageNotContaining(vector.get("secret").asText());
  }

  private static Object open(Serde serde, JsonNode vector, boolean timed) {
    String token = vector.get("token").asText();
    if (vector.has("maxAge")) {
      return serde.deserializeTimed(
          token, Duration.ofSeconds(vector.get("maxAge").asLong()), Object.class);
    }
    return timed
        ? serde.deserializeTimed(token, Object.class)
        : serde.deserialize(token, Object.class);
  }

  private static Serde.Builder reader(JsonNode vector) {
    if (!vector.has("secretKeys")) {
      return settings(vector, vector.get("secret").asText());
    }
    List<String> secrets = vector.get("secretKeys").valueStream().map(JsonNode::asText).toList();
    int newest = secrets.size() - 1;
    return settings(vector, secrets.get(newest)).olderSecrets(secrets.subList(0, newest));
  }

  private static Serde.Builder settings(JsonNode vector, String secret) {
    String derivation =
        vector.get("keyDerivation").asText().toUpperCase(Locale.ROOT).replace('-', '_');
    long now = vector.path("now").asLong(vector.path("timestamp").asLong());
    return Serde.builder(secret)
        .salt(vector.get("salt").asText())
        .algorithm(vector.get("algorithm").asText())
        .keyDerivation(KeyDerivation.valueOf(derivation))
        .clock(Clock.fixed(Instant.ofEpochSecond(now), ZoneOffset.UTC));
  }

  private static int byValue(JsonNode a, JsonNode b) {
    return a.equals(b) || (a.isNumber() && b.isNumber() && a.asDouble() == b.asDouble()) ? 0 : 1;
  }

  private static Stream<JsonNode> cases(String file, int count) throws IOException {
    JsonNode cases =
        JSON.readTree(Path.of("src/test/resources/vectors", file).toFile()).get("cases");
    assertThat(cases).hasSize(count);
    return cases.valueStream();
  }
}
