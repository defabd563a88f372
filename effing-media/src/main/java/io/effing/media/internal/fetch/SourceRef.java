package io.effing.media.internal.fetch;

import static java.util.stream.Collectors.joining;

import io.effing.media.internal.work.MediaException;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Where in a composition a source is named. It words the errors about that source. */
public record SourceRef(String pointer, String url) {
  /** Returns the URL without what may be secret: credentials, query, and tokens in the path. */
  public String shownUrl() {
    if (url.startsWith("data:")) {
      return url.substring(0, Math.min(url.length(), 40)).replaceFirst("(?s),.*", "") + ",...";
    }
    if (url.startsWith("file:")) {
      return url;
    }
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null) {
      return url.substring(0, url.indexOf(':') + 1) + "...";
    }
    String root =
        parsed
            .newBuilder()
            .username("")
            .password("")
            .encodedPath("/")
            .query(null)
            .fragment(null)
            .toString();
    // A signed token ends in a dot and a signature; other secrets are long and have no extension.
    return root
        + parsed.encodedPathSegments().stream()
            .map(
                part ->
                    part.matches("(?i).*\\.[\\w=%-]{20,}.*|[^.]{32,}|.{80,}")
                        ? "..."
                        : part.replaceFirst(";.*", ""))
            .collect(joining("/"));
  }

  public String describe(String problem) {
    return (pointer.isEmpty() ? "" : pointer + ": ") + shownUrl() + ": " + problem;
  }

  public MediaException fault(String problem, @Nullable Throwable cause) {
    return new MediaException(
        describe(problem.replace(url, shownUrl())), pointer.isEmpty() ? null : pointer, cause);
  }

  /** Hides a URL that may be megabytes long and secret. */
  @Override
  public String toString() {
    return pointer;
  }
}
