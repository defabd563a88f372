package io.effing.media.internal.fetch;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import okhttp3.CacheControl;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/**
 * What HTTP lets a cache do with a response. Freshness is never guessed: a response that states
 * none is checked with its server each time.
 *
 * @param freshUntilMillis 0 if it never was
 */
public record Freshness(long freshUntilMillis, String etag, String lastModified) {
  public static final Freshness UNKNOWN = new Freshness(0, "", "");

  /** Returns nothing if the response must not be stored, or could never be used again. */
  static Optional<Freshness> of(Headers headers, Instant now, Freshness earlier) {
    if (forbidsStoring(headers)) {
      return Optional.empty();
    }
    return usable(
        new Freshness(
            statedEnd(headers, now).orElse(0),
            validator(headers.get("ETag"), earlier.etag),
            validator(headers.get("Last-Modified"), earlier.lastModified)));
  }

  /**
   * Returns until when a redirect holds. A permanent one holds for ever, unless it says otherwise.
   */
  static long ofRedirect(int status, Headers headers, Instant now) {
    return forbidsStoring(headers)
        ? 0
        : statedEnd(headers, now).orElse(status == 301 || status == 308 ? Long.MAX_VALUE : 0);
  }

  public static Freshness parse(String note) {
    String[] lines = note.split("\n", -1);
    return new Freshness(Long.parseLong(lines[0]), lines[1], lines[2]);
  }

  public String toNote() {
    return freshUntilMillis + "\n" + etag + "\n" + lastModified;
  }

  public boolean isFresh(Instant now) {
    return now.toEpochMilli() < freshUntilMillis;
  }

  /** Returns what holds for a URL that leads to this response until some time. */
  Optional<Freshness> behindRedirect(long untilMillis) {
    return usable(new Freshness(Math.min(freshUntilMillis, untilMillis), "", ""));
  }

  boolean hasValidator() {
    return !etag.isEmpty() || !lastModified.isEmpty();
  }

  /** Has a request ask whether this response still holds. */
  void addCondition(Headers.Builder request) {
    if (!etag.isEmpty()) {
      request.add("If-None-Match", etag);
    } else if (!lastModified.isEmpty()) {
      request.add("If-Modified-Since", lastModified);
    }
  }

  private static Optional<Freshness> usable(Freshness freshness) {
    return Optional.of(freshness).filter(it -> !it.equals(UNKNOWN));
  }

  static boolean forbidsStoring(Headers headers) {
    return CacheControl.parse(headers).noStore()
        || headers.values("Vary").stream()
            .flatMap(names -> Stream.of(names.split(",", -1)))
            .anyMatch(name -> name.strip().equals("*"));
  }

  /** An Expires that is no date, such as 0, is in the past. */
  private static OptionalLong statedEnd(Headers headers, Instant now) {
    CacheControl control = CacheControl.parse(headers);
    if (!control.noCache() && control.maxAgeSeconds() < 0 && headers.get("Expires") == null) {
      return OptionalLong.empty();
    }
    Instant date = Objects.requireNonNullElse(headers.getInstant("Date"), now);
    Instant expires = Objects.requireNonNullElse(headers.getInstant("Expires"), date);
    long lifetime =
        control.noCache()
            ? 0
            : control.maxAgeSeconds() >= 0
                ? control.maxAgeSeconds()
                : Duration.between(date, expires).toSeconds();
    String stated = Objects.toString(headers.get("Age"), "");
    long age =
        Math.max(
            stated.matches("\\d{1,12}") ? Long.parseLong(stated) : 0,
            Duration.between(date, now).toSeconds());
    return OptionalLong.of(lifetime > age ? now.plusSeconds(lifetime - age).toEpochMilli() : 0);
  }

  private static String validator(@Nullable String value, String earlier) {
    return value != null && value.matches("[ -~]{1,500}") ? value : earlier;
  }
}
