package io.effing.serde;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * Turns values into signed, URL-safe tokens, and tokens back into values.
 *
 * <pre>{@code
 * Serde serde = Serde.of(secret);
 * String token = serde.serialize(order);
 * Order back = serde.deserialize(token, Order.class);
 * }</pre>
 *
 * <p>The tokens are those of {@code URLSafeSerializer} and {@code URLSafeTimedSerializer} in
 * Python's itsdangerous. They are signed, not encrypted: anyone can read what is in one.
 *
 * <p>A value is anything that has a JSON form: records, beans, maps, collections, scalars, {@code
 * Optional} and {@code java.time} types. Equal values give equal tokens, because the keys of maps
 * and the elements of sets are sorted.
 *
 * <p>Instances are immutable and safe to share between threads.
 */
public final class Serde {
  private final Signer signer;
  private final JsonReader reader;
  private final Clock clock;
  private final int maxTokenLength;
  private final int maxPayloadBytes;

  private Serde(Builder builder) {
    List<String> secrets =
        Stream.concat(Stream.of(builder.secret), builder.olderSecrets.stream()).toList();
    signer = new Signer(secrets, builder.salt, builder.digest, builder.keyDerivation);
    reader = builder.convertKeysToCamel ? JsonReader.KEYS_TO_CAMEL : JsonReader.KEYS_AS_WRITTEN;
    clock = builder.clock;
    maxTokenLength = builder.maxTokenLength;
    maxPayloadBytes = builder.maxPayloadBytes;
  }

  /**
   * Returns an instance with the defaults of itsdangerous.
   *
   * @throws IllegalArgumentException if the secret is empty
   */
  public static Serde of(String secret) {
    return builder(secret).build();
  }

  /**
   * Starts an instance with settings of your own.
   *
   * @throws IllegalArgumentException if the secret is empty
   */
  public static Builder builder(String secret) {
    return new Builder(secret);
  }

  /**
   * Returns a token that holds the value and never expires.
   *
   * @throws IllegalArgumentException if the value has no JSON form, or is over a size limit
   */
  public String serialize(@Nullable Object value) {
    return sign(payload(value));
  }

  /**
   * Returns a token that holds the value and the present time, for {@code deserializeTimed}.
   *
   * @throws IllegalArgumentException if the value has no JSON form, or is over a size limit
   */
  public String serializeTimed(@Nullable Object value) {
    return sign(payload(value) + '.' + Timestamps.encode(clock.instant()));
  }

  /**
   * Checks an untimed token and returns its value. Keys that the type does not have are ignored.
   *
   * <p>{@code Object.class} gives maps, lists and scalars, and null for a token that holds null.
   * For any other type such a token is refused.
   *
   * @throws BadTokenException if the token is refused, as a timed one is
   */
  public <T extends @Nullable Object> T deserialize(String token, Class<@NonNull T> type) {
    return readUntimed(token, type);
  }

  /** As {@link #deserialize(String, Class)}, for a generic type. */
  public <T> T deserialize(String token, TypeRef<T> type) {
    return readUntimed(token, type.type());
  }

  /**
   * Checks a timed token and returns its value, as {@link #deserialize(String, Class)} does. Age is
   * counted in whole seconds, and a token that is exactly {@code maxAge} old passes.
   *
   * @throws ExpiredTokenException if the token is older, or is dated in the future
   * @throws BadTokenException if the token is refused for another reason, as an untimed one is
   */
  public <T extends @Nullable Object> T deserializeTimed(
      String token, Duration maxAge, Class<@NonNull T> type) {
    return readTimed(token, checkAge(maxAge), type);
  }

  /** As {@link #deserializeTimed(String, Duration, Class)}, for a generic type. */
  public <T> T deserializeTimed(String token, Duration maxAge, TypeRef<T> type) {
    return readTimed(token, checkAge(maxAge), type.type());
  }

  /** As {@link #deserializeTimed(String, Duration, Class)}, whatever the token's age. */
  public <T extends @Nullable Object> T deserializeTimed(String token, Class<@NonNull T> type) {
    return readTimed(token, null, type);
  }

  /** As {@link #deserializeTimed(String, Class)}, for a generic type. */
  public <T> T deserializeTimed(String token, TypeRef<T> type) {
    return readTimed(token, null, type.type());
  }

  private String payload(@Nullable Object value) {
    byte[] json = JsonWriter.write(value);
    if (json.length > maxPayloadBytes) {
      throw new IllegalArgumentException(
          "the value is "
              + json.length
              + " bytes of JSON, over the limit of "
              + maxPayloadBytes
              + " (maxPayloadBytes)");
    }
    return Payloads.pack(json);
  }

  private String sign(String text) {
    String token = signer.sign(text);
    if (token.length() > maxTokenLength) {
      throw new IllegalArgumentException(tooLong(token));
    }
    return token;
  }

  private String unsign(String token) {
    requireNonNull(token, "token");
    if (token.length() > maxTokenLength) {
      throw new BadPayloadException(tooLong(token));
    }
    return signer.unsign(token);
  }

  private String tooLong(String token) {
    return "the token has "
        + token.length()
        + " characters, over the limit of "
        + maxTokenLength
        + " (maxTokenLength)";
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // each caller ties T to the type
  private <T> T readUntimed(String token, Type type) {
    String payload = unsign(token);
    if (payload.lastIndexOf('.') > 0) {
      throw new BadPayloadException("the token is timed: read it with deserializeTimed");
    }
    return bind(payload, type);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  private <T> T readTimed(String token, @Nullable Duration maxAge, Type type) {
    String text = unsign(token);
    int dot = text.lastIndexOf('.');
    if (dot <= 0) {
      throw new BadSignatureException("the token has no timestamp: read it with deserialize");
    }
    Instant signedAt = Timestamps.decode(text.substring(dot + 1));
    if (maxAge != null) {
      long age = clock.instant().getEpochSecond() - signedAt.getEpochSecond();
      if (age < 0) {
        throw new ExpiredTokenException(
            "the token is dated " + -age + " s in the future: check the clocks", signedAt);
      }
      if (age > maxAge.toSeconds()) {
        throw new ExpiredTokenException(
            "the token is " + age + " s old, over the maximum of " + maxAge.toSeconds() + " s",
            signedAt);
      }
    }
    return bind(text.substring(0, dot), type);
  }

  // The reader gives null only for Object.class, where the caller's T admits it.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  private <T> T bind(String payload, Type type) {
    return (T) reader.read(Payloads.unpack(payload, maxPayloadBytes), type);
  }

  private static Duration checkAge(Duration maxAge) {
    if (maxAge.isNegative()) {
      throw new IllegalArgumentException("maxAge must not be negative, got " + maxAge);
    }
    return maxAge;
  }

  /** The settings of a {@link Serde}. Not safe to share between threads. */
  public static final class Builder {
    private final String secret;
    private List<String> olderSecrets = List.of();
    private String salt = "itsdangerous";
    private String digest = "SHA-1";
    private KeyDerivation keyDerivation = KeyDerivation.DJANGO_CONCAT;
    private boolean convertKeysToCamel = true;
    private Clock clock = Clock.systemUTC();
    private int maxTokenLength = 1 << 20;
    private int maxPayloadBytes = 4 << 20;

    private Builder(String secret) {
      this.secret = checkSecret(secret);
    }

    /** Sets the salt, which keeps tokens for different purposes apart. Default: "itsdangerous". */
    public Builder salt(String salt) {
      this.salt = requireNonNull(salt, "salt");
      return this;
    }

    /** Sets the hash: "sha1" (the default), "sha256" or "sha512". "SHA-256" is understood too. */
    public Builder algorithm(String algorithm) {
      digest =
          switch (algorithm.toLowerCase(Locale.ROOT).replace("-", "")) {
            case "sha1" -> "SHA-1";
            case "sha256" -> "SHA-256";
            case "sha512" -> "SHA-512";
            default ->
                throw new IllegalArgumentException(
                    "algorithm must be sha1, sha256 or sha512, got \"" + algorithm + '"');
          };
      return this;
    }

    /** Sets how the key is made. Default: {@link KeyDerivation#DJANGO_CONCAT}. */
    public Builder keyDerivation(KeyDerivation keyDerivation) {
      this.keyDerivation = requireNonNull(keyDerivation, "keyDerivation");
      return this;
    }

    /** Sets retired secrets, whose tokens are still accepted. Default: none. */
    public Builder olderSecrets(List<String> secrets) {
      olderSecrets = secrets.stream().map(Builder::checkSecret).toList();
      return this;
    }

    /**
     * Sets whether snake_case keys are read as camelCase. Default: true.
     *
     * <p>An untyped read ({@code Object}, or a {@code Map} or {@code List} of that) converts keys
     * at every depth. When binding to a class, {@code image_url} matches the property {@code
     * imageUrl}, and the keys of a map are data and stay. Writing never converts.
     */
    public Builder convertKeysToCamel(boolean convert) {
      convertKeysToCamel = convert;
      return this;
    }

    /** Sets the clock that dates and ages timed tokens. Default: the system's. */
    public Builder clock(Clock clock) {
      this.clock = requireNonNull(clock, "clock");
      return this;
    }

    /** Sets the most characters a token may have, written or read. Default: 1,048,576. */
    public Builder maxTokenLength(int characters) {
      maxTokenLength = checkLimit("maxTokenLength", characters);
      return this;
    }

    /** Sets the most bytes of JSON a token may hold once it is inflated. Default: 4 MiB. */
    public Builder maxPayloadBytes(int bytes) {
      maxPayloadBytes = checkLimit("maxPayloadBytes", bytes);
      return this;
    }

    /** Returns an instance with the settings so far. */
    public Serde build() {
      return new Serde(this);
    }

    private static String checkSecret(String secret) {
      if (requireNonNull(secret, "the secret is null").isEmpty()) {
        throw new IllegalArgumentException("a secret must not be empty");
      }
      return secret;
    }

    private static int checkLimit(String name, int limit) {
      if (limit < 1) {
        throw new IllegalArgumentException(name + " must be at least 1, got " + limit);
      }
      return limit;
    }
  }
}
