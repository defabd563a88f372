package io.effing.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.serde.KeyDerivation;
import io.effing.serde.Serde;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each peer reads our tokens and we read theirs, under every setting that both sides have. */
class TokenPeerTest {
  private static final String SECRET = "clé secrète 🔑";
  private static final String SALT = "poivre";

  private static final List<Object> VALUES =
      List.of(
          Map.of(),
          "a",
          List.of(1, 2.5, -1e21, true, "\"\\\n\0"),
          Map.of("snake_case", "名前 🎬", "nested", Map.of("n", 1L << 40)),
          Map.of("text", "squeeze me ".repeat(40)),
          IntStream.range(0, 5000).boxed().toList());

  /** The peers take these as their requests. */
  record Case(
      String op,
      Object value,
      String token,
      String secret,
      String salt,
      String algorithm,
      String derivation,
      boolean timed) {
    Serde serde() {
      KeyDerivation key =
          KeyDerivation.valueOf(derivation.toUpperCase(Locale.ROOT).replace('-', '_'));
      return Serde.builder(secret)
          .salt(salt)
          .algorithm(algorithm)
          .keyDerivation(key)
          .convertKeysToCamel(false)
          .build();
    }

    Case signedByUs() {
      return new Case(
          "verify",
          null,
          timed ? serde().serializeTimed(value) : serde().serialize(value),
          secret,
          salt,
          algorithm,
          derivation,
          timed);
    }

    Object read(String theirs) {
      return timed
          ? serde().deserializeTimed(theirs, Duration.ofMinutes(10), Object.class)
          : serde().deserialize(theirs, Object.class);
    }
  }

  @Test
  void itsdangerous() throws IOException {
    exchange(
        Peers.PYTHON, List.of("django-concat", "concat", "hmac", "none"), List.of(false, true));
  }

  @Test
  void effingSerde() throws IOException {
    exchange(Peers.NODE, List.of("django-concat"), List.of(false));
  }

  private static void exchange(List<String> peer, List<String> derivations, List<Boolean> timings)
      throws IOException {
    List<Case> cases = new ArrayList<>();
    for (String algorithm : List.of("sha1", "sha256", "sha512")) {
      derivations.forEach(
          derivation ->
              timings.forEach(
                  timed ->
                      VALUES.forEach(
                          value ->
                              cases.add(
                                  new Case(
                                      "sign",
                                      value,
                                      null,
                                      SECRET,
                                      SALT,
                                      algorithm,
                                      derivation,
                                      timed)))));
    }
    List<Case> ours = cases.stream().map(Case::signedByUs).toList();

    JsonNode theyRead = Peers.ask(peer, ours);
    JsonNode theySigned = Peers.ask(peer, cases);

    for (int i = 0; i < cases.size(); i++) {
      assertThat(Peers.JSON.treeToValue(theyRead.get(i), Object.class))
          .isEqualTo(cases.get(i).value());
      assertThat(cases.get(i).read(theySigned.get(i).asText())).isEqualTo(cases.get(i).value());
    }
    assertThat(ours)
        .as("compressed tokens of ours")
        .anyMatch(signed -> signed.token().startsWith("."));
    assertThat(theySigned)
        .as("compressed tokens of theirs")
        .anyMatch(token -> token.asText().startsWith("."));
  }
}
