package io.effing.ffs;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import okhttp3.CacheControl;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/**
 * What HTTP lets a cache do with a response. Freshness is never guessed: a response that states
 * none is checked with its server each time.
 */
record Freshness(long freshUntilMillis, String etag, String lastModified) {
  /** Returns nothing if the response must not be stored, or could never be used again. */
  static Optional<Freshness> of(Headers headers, Instant now, Freshness earlier) {
    CacheControl control = CacheControl.parse(headers);
    if (control.noStore() || headers.values("Vary").contains("*")) {
      return Optional.empty();
    }
    Instant date = Objects.requireNonNullElse(headers.getInstant("Date"), now);
    Instant expires = headers.getInstant("Expires");
    long lifetime =
        control.noCache()
            ? 0
            : control.maxAgeSeconds() >= 0
                ? control.maxAgeSeconds()
                : expires != null ? Duration.between(date, expires).toSeconds() : 0;
    String stated = Objects.toString(headers.get("Age"), "");
    long age =
        Math.max(
            stated.matches("\\d{1,12}") ? Long.parseLong(stated) : 0,
            Duration.between(date, now).toSeconds());
    Freshness freshness =
        new Freshness(
            lifetime > age ? now.plusSeconds(lifetime - age).toEpochMilli() : 0,
            validator(headers.get("ETag"), earlier.etag),
            validator(headers.get("Last-Modified"), earlier.lastModified));
    return Optional.of(freshness).filter(it -> !it.equals(unknown()));
  }

  static Freshness unknown() {
    return new Freshness(0, "", "");
  }

  static Freshness parse(String note) {
    String[] lines = note.split("\n", -1);
    return new Freshness(Long.parseLong(lines[0]), lines[1], lines[2]);
  }

  String toNote() {
    return freshUntilMillis + "\n" + etag + "\n" + lastModified;
  }

  boolean isFresh(Instant now) {
    return now.toEpochMilli() < freshUntilMillis;
  }

  private static String validator(@Nullable String value, String earlier) {
    return value != null && value.matches("[ -~]{1,500}") ? value : earlier;
  }
}
