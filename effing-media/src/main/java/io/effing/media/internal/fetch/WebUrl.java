package io.effing.media.internal.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.MediaException;
import java.net.URI;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/**
 * An http or https URL, read as leniently as a browser reads it. Its query is sent as it was given,
 * since a signature may cover every byte of it.
 */
final class WebUrl {
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");
  private static final Pattern NOT_IN_URIS = Pattern.compile("[\\[\\]\\\\^`{|}]|" + STRAY_PERCENT);
  private static final Pattern QUERY = Pattern.compile("[^?#]*+\\?([^#]*+)");

  private final HttpUrl parsed;

  /** Differs from that of {@link #parsed} in its apostrophes, which OkHttp would escape. */
  private final @Nullable String query;

  private WebUrl(HttpUrl parsed, @Nullable String query) {
    this.parsed = parsed;
    this.query = query;
  }

  static WebUrl parse(String text) throws MediaException {
    HttpUrl parsed = HttpUrl.parse(text);
    if (parsed == null) {
      throw new MediaException("it is not a valid URL");
    }
    return of(parsed, text);
  }

  /**
   * Returns where a redirect leads. Credentials go along only to the same scheme, host and port.
   */
  WebUrl redirect(@Nullable String location) throws MediaException {
    HttpUrl next = location == null ? null : parsed.resolve(location);
    if (location == null || next == null) {
      throw new MediaException("it redirects to something other than an http or https URL");
    }
    if (origin(next).equals(origin(parsed)) && !hasCredentials(next)) {
      next =
          next.newBuilder()
              .encodedUsername(parsed.encodedUsername())
              .encodedPassword(parsed.encodedPassword())
              .build();
    }
    return of(next, location);
  }

  boolean isHttps() {
    return parsed.isHttps();
  }

  Optional<String> authorization() {
    return hasCredentials(parsed)
        ? Optional.of(Credentials.basic(parsed.username(), parsed.password(), UTF_8))
        : Optional.empty();
  }

  /** Returns the same with all escaped that RFC 3986 forbids, if it has any of that. */
  Optional<WebUrl> escaped() {
    String path = escape(parsed.encodedPath());
    String strictQuery = query == null ? null : escape(query);
    return path.equals(parsed.encodedPath()) && Objects.equals(strictQuery, query)
        ? Optional.empty()
        : Optional.of(new WebUrl(parsed.newBuilder().encodedPath(path).build(), strictQuery));
  }

  /** Leaves out the credentials. */
  URI toUri() {
    WebUrl strict = escaped().orElse(this);
    return URI.create(
        strict.parsed.newBuilder().username("").password("").query(null).fragment(null)
            + (strict.query == null ? "" : "?" + strict.query));
  }

  HttpUrl toHttpUrl() {
    HttpUrl.Builder url = parsed.newBuilder().encodedQuery(query);
    if (query != null && query.contains("'")) {
      // No public method of OkHttp leaves an apostrophe alone. This is one name with no value.
      url.setEncodedQueryNamesAndValues$okhttp(Arrays.asList(query, null));
    }
    return url.build();
  }

  private static WebUrl of(HttpUrl parsed, String text) {
    Matcher given = QUERY.matcher(text.strip());
    String query =
        given.lookingAt()
            ? Stream.of(given.group(1).split("'", -1))
                .map(part -> parsed.newBuilder().encodedQuery(part).build().encodedQuery())
                .collect(joining("'"))
            : parsed.encodedQuery();
    String path = STRAY_PERCENT.matcher(parsed.encodedPath()).replaceAll("%25");
    return new WebUrl(parsed.newBuilder().encodedPath(path).build(), query);
  }

  private static String escape(String part) {
    return NOT_IN_URIS
        .matcher(part)
        .replaceAll(
            found ->
                "%" + HexFormat.of().withUpperCase().toHexDigits((byte) found.group().charAt(0)));
  }

  private static List<Object> origin(HttpUrl url) {
    return List.of(url.scheme(), url.host(), url.port());
  }

  private static boolean hasCredentials(HttpUrl url) {
    return !url.username().isEmpty() || !url.password().isEmpty();
  }
}
