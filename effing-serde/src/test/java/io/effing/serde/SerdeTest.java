package io.effing.serde;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SerdeTest {
  private final Serde serde = Serde.of("secret");

  record Line(String skuCode, int count) {}

  record Order(long orderNo, List<Line> lineItems, Map<String, String> labels) {}

  record Page<T>(List<T> items) {}

  record Event(Instant at, LocalDate day, Duration length, Optional<String> note) {}

  record Names(String imageURL, int posXY, String line2Text) {}

  /** A bean with a setter and a field. */
  public static final class Profile {
    public int zipCode;
    private String firstName;

    public String getFirstName() {
      return firstName;
    }

    public void setFirstName(String firstName) {
      this.firstName = firstName;
    }
  }

  @Test
  void snakeCaseNamesMatchPropertiesWhileMapKeysStay() {
    String token =
        serde.serialize(
            Map.of(
                "order_no",
                812,
                "line_items",
                List.of(Map.of("sku_code", "a_b", "count", 2)),
                "labels",
                Map.of("en_US", "color"),
                "added_later",
                true));

    assertThat(serde.deserialize(token, Order.class))
        .isEqualTo(new Order(812, List.of(new Line("a_b", 2)), Map.of("en_US", "color")));
  }

  @Test
  void snakeCaseMatchesAcronymsDigitsSettersAndFields() {
    String names = serde.serialize(Map.of("image_url", "u", "pos_x_y", 3, "line_2_text", "t"));
    Profile profile =
        serde.deserialize(
            serde.serialize(Map.of("first_name", "A", "zip_code", 9000)), Profile.class);

    assertThat(serde.deserialize(names, Names.class)).isEqualTo(new Names("u", 3, "t"));
    assertThat(profile.getFirstName()).isEqualTo("A");
    assertThat(profile.zipCode).isEqualTo(9000);
  }

  @Test
  void onlyUntypedMapsHaveTheirKeysConverted() {
    String token = serde.serialize(Map.of("en_us", 1));

    assertThat(serde.deserialize(token, new TypeRef<Map<String, Object>>() {}))
        .containsOnlyKeys("enUs");
    assertThat(serde.deserialize(token, new TypeRef<Map<String, Integer>>() {}))
        .containsOnlyKeys("en_us");
  }

  @Test
  void withoutConversionSnakeCaseDoesNotMatch() {
    Serde exact = Serde.builder("secret").convertKeysToCamel(false).build();

    assertThat(exact.deserialize(exact.serialize(Map.of("sku_code", "a")), Line.class).skuCode())
        .isNull();
  }

  record Basket(List<String> items) {
    public List<String> getVisible() {
      return items;
    }

    public boolean isEmpty() {
      return items.isEmpty();
    }
  }

  @Test
  void aRecordsHelpersAreNeitherWrittenNorRead() {
    String withHelper = serde.serialize(Map.of("items", List.of("a"), "visible", List.of("b")));

    assertThat(json(serde.serialize(new Basket(List.of("a"))))).isEqualTo("{\"items\":[\"a\"]}");
    assertThat(serde.deserialize(withHelper, Basket.class).items()).containsExactly("a");
  }

  @Test
  void aZoneSurvivesAndAnImpossibleDateIsABadPayload() {
    ZonedDateTime paris = Instant.EPOCH.atZone(ZoneId.of("Europe/Paris"));

    assertThat(serde.deserialize(serde.serialize(paris), ZonedDateTime.class).getZone())
        .isEqualTo(paris.getZone());
    assertThatThrownBy(
            () -> serde.deserialize(serde.serialize(List.of(2020, 13, 1)), LocalDate.class))
        .isInstanceOf(BadPayloadException.class);
  }

  @Test
  void bindsGenericTypes() {
    Page<Line> page = new Page<>(List.of(new Line("a", 1)));
    TypeRef<Page<Line>> type = new TypeRef<>() {};

    assertThat(serde.deserialize(serde.serialize(page), type)).isEqualTo(page);
    assertThat(serde.deserializeTimed(serde.serializeTimed(page), type)).isEqualTo(page);
    assertThat(serde.deserializeTimed(serde.serializeTimed(page), Duration.ofHours(1), type))
        .isEqualTo(page);
  }

  @Test
  void writesTimesAsIsoText() {
    Event event =
        new Event(Instant.EPOCH, LocalDate.of(2026, 2, 1), Duration.ofMinutes(5), Optional.of("n"));
    String token = serde.serialize(event);

    assertThat(serde.deserialize(token, Event.class)).isEqualTo(event);
    assertThat(serde.deserialize(token, Object.class))
        .isEqualTo(
            Map.of(
                "at", "1970-01-01T00:00:00Z", "day", "2026-02-01", "length", "PT5M", "note", "n"));
  }

  @Test
  void aWholeFloatIsAnIntButAFractionIsNot() {
    assertThat(serde.deserialize(serde.serialize(Map.of("count", 2.0)), Line.class).count())
        .isEqualTo(2);
    assertThatThrownBy(() -> serde.deserialize(serde.serialize(Map.of("count", 1.5)), Line.class))
        .isInstanceOf(BadPayloadException.class)
        .hasMessageContaining("at /count");
  }

  @Test
  void nullFitsOnlyAnUntypedRead() {
    String token = serde.serialize(null);

    assertThat(serde.deserialize(token, Object.class)).isNull();
    assertThatThrownBy(() -> serde.deserialize(token, Line.class))
        .isInstanceOf(BadPayloadException.class);
  }

  @Test
  void equalValuesGiveEqualTokensWhateverTheirOrder() {
    Map<Locale, Set<String>> one = new LinkedHashMap<>();
    one.put(Locale.US, new LinkedHashSet<>(List.of("b", "a")));
    one.put(Locale.FRANCE, Set.of());
    Map<Locale, Set<String>> other = new LinkedHashMap<>();
    other.put(Locale.FRANCE, Set.of());
    other.put(Locale.US, new LinkedHashSet<>(List.of("a", "b")));

    assertThat(serde.serialize(one)).isEqualTo(serde.serialize(other));
    assertThat(json(serde.serialize(one))).isEqualTo("{\"en_US\":[\"a\",\"b\"],\"fr_FR\":[]}");
    assertThat(json(serde.serialize(new Profile())))
        .isEqualTo("{\"firstName\":null,\"zipCode\":0}");
    assertThat(json(serde.serialize(new Line("a", 1))))
        .isEqualTo("{\"skuCode\":\"a\",\"count\":1}");
    assertThat(json(serde.serialize(Double.valueOf("2e23"))))
        .isEqualTo("2.0E23"); // Java 17 prints 1.9999999999999998E23
  }

  @Test
  void refusesValuesThatJsonCannotHold() {
    Map<String, Object> cycle = new HashMap<>();
    cycle.put("self", cycle);

    for (Object value :
        List.of(
            Double.NaN,
            List.of(Float.POSITIVE_INFINITY),
            new double[] {Double.NaN},
            new Object(),
            Map.of("\ud83c", 1),
            cycle)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> serde.serialize(value))
          .withMessageContaining("JSON");
    }
  }

  @Test
  void oldTokensOutliveARotationAndNewOnesUseTheNewSecret() {
    Serde rotated = Serde.builder("new").olderSecrets(List.of("secret")).build();

    assertThat(rotated.deserialize(serde.serialize("x"), String.class)).isEqualTo("x");
    assertThat(rotated.serialize("x")).isEqualTo(Serde.of("new").serialize("x"));
  }

  @Test
  void anExpiredTokenTellsWhenItWasSigned() {
    Instant then = Instant.parse("2020-01-01T00:00:00Z");
    String token =
        Serde.builder("secret").clock(Clock.fixed(then, ZoneOffset.UTC)).build().serializeTimed(1);

    assertThatThrownBy(() -> serde.deserializeTimed(token, Duration.ofHours(1), Integer.class))
        .isInstanceOfSatisfying(
            ExpiredTokenException.class, e -> assertThat(e.signedAt()).isEqualTo(then))
        .hasMessageContaining("maximum of 3600 s");
  }

  @Test
  void aSignedCompressionBombStopsAtTheLimit() {
    String bomb =
        Serde.builder("secret")
            .maxPayloadBytes(Integer.MAX_VALUE)
            .build()
            .serialize("a".repeat(16 << 20));

    assertThatThrownBy(() -> serde.deserialize(bomb, Object.class))
        .isInstanceOf(BadPayloadException.class)
        .hasMessageContaining("4194304 bytes (maxPayloadBytes)");
  }

  @Test
  void limitsHoldForWritingAndReading() {
    String token = serde.serialize("abcdefgh");
    Serde shortTokens = Serde.builder("secret").maxTokenLength(token.length() - 1).build();
    Serde smallPayloads = Serde.builder("secret").maxPayloadBytes(9).build();

    for (Serde limited : List.of(shortTokens, smallPayloads)) {
      assertThatIllegalArgumentException().isThrownBy(() -> limited.serialize("abcdefgh"));
      assertThatThrownBy(() -> limited.deserialize(token, String.class))
          .isInstanceOf(BadPayloadException.class);
      assertThat(limited.deserialize(limited.serialize("abcdefg"), String.class))
          .isEqualTo("abcdefg");
    }
  }

  @Test
  void deepNestingIsABadPayload() {
    Signer signer =
        new Signer(List.of("secret"), "itsdangerous", "SHA-1", KeyDerivation.DJANGO_CONCAT);
    String token = signer.sign(Payloads.pack("[".repeat(100_000).getBytes(UTF_8)));

    assertThatThrownBy(() -> serde.deserialize(token, Object.class))
        .isInstanceOf(BadPayloadException.class);
  }

  @Test
  void refusesBadSettings() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Serde.builder("s").algorithm("md5"))
        .withMessageContaining("sha256");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Serde.builder("s").olderSecrets(List.of("")));
    assertThatIllegalArgumentException().isThrownBy(() -> Serde.builder("s").maxTokenLength(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> serde.deserializeTimed("a.b.c", Duration.ofSeconds(-1), Object.class));
  }

  @Test
  void randomValuesSurviveARoundTripOnManyThreads() {
    Serde exact = Serde.builder("secret").convertKeysToCamel(false).build();

    IntStream.range(0, 3000)
        .parallel()
        .forEach(
            seed -> {
              Object value = randomValue(new Random(seed), 3);
              String token = exact.serialize(value);
              assertThat(token).matches("[\\w.-]+");
              assertThat(exact.deserialize(token, Object.class))
                  .as("seed %d", seed)
                  .isEqualTo(value);
              assertThat(exact.deserializeTimed(exact.serializeTimed(value), Object.class))
                  .isEqualTo(value);
            });
  }

  @Test
  void anyChangedCharacterIsRefused() {
    Random random = new Random(1);
    for (int round = 0; round < 3000; round++) {
      char[] token = serde.serialize(randomValue(random, 2)).toCharArray();
      token[random.nextInt(token.length)] ^= (char) (1 + random.nextInt(255));

      assertThatThrownBy(() -> serde.deserialize(new String(token), Object.class))
          .isInstanceOf(BadSignatureException.class);
    }
  }

  private static Object randomValue(Random random, int depth) {
    int size = random.nextInt(6);
    return switch (random.nextInt(depth == 0 ? 6 : 10)) {
      case 0 -> null;
      case 1 -> random.nextBoolean();
      case 2 -> random.nextInt();
      case 3 -> BigInteger.TWO.pow(70).add(BigInteger.valueOf(random.nextLong()));
      case 4 -> random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      case 5 -> randomText(random).repeat(size);
      case 6, 7 -> Stream.generate(() -> randomValue(random, depth - 1)).limit(size).toList();
      default -> {
        Map<String, Object> map = new HashMap<>();
        IntStream.range(0, size)
            .forEach(
                i ->
                    map.put(
                        randomText(random).replaceAll("\\p{Cs}", ""),
                        randomValue(random, depth - 1)));
        yield map;
      }
    };
  }

  /** Control characters, emoji and lone surrogates included. */
  private static String randomText(Random random) {
    int[] points =
        random.ints(random.nextInt(12), 0, random.nextBoolean() ? 128 : 0x20000).toArray();
    return new String(points, 0, points.length);
  }

  private static String json(String token) {
    return new String(Payloads.unpack(token.substring(0, token.lastIndexOf('.')), 1000), UTF_8);
  }
}
