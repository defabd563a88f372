package io.effing.media.internal.fetch;

import static java.util.stream.Collectors.joining;

import okhttp3.HttpUrl;

/** Keeps the secrets of a URL out of messages and logs. */
public final class UrlSecrets {
  private UrlSecrets() {}

  /** Returns the URL without what may be secret: credentials, query, and tokens in the path. */
  public static String removed(String url) {
    if (LocalUrls.isData(url)) {
      return url.substring(0, Math.min(url.length(), 40)).replaceFirst("(?s),.*", "") + ",...";
    }
    if (LocalUrls.isFile(url)) {
      return url;
    }
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null) {
      // With no scheme, it is the name of a file beside another.
      return url.contains(":")
          ? url.substring(0, url.indexOf(':') + 1) + "..."
          : url.replaceFirst("(?s)[?#].*|(?<=.{300}).+", "");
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
}
