package io.effing.fn;

import static java.util.Objects.requireNonNull;

import io.effing.serde.Serde;
import java.util.function.BiFunction;

/** Makes the URL by which a function is called. It is called from many threads at once. */
@FunctionalInterface
public interface FnUrlBuilder {
  /** Returns the URL. Equal calls should give equal URLs, since a URL is a cache key. */
  String url(FnCall call);

  /**
   * Returns a builder of {@code {baseUrl}/{kind}/{token}}, which is what {@link FnHandler} and
   * TypeScript's servers answer.
   *
   * @throws IllegalArgumentException unless {@code baseUrl} is http or https, without a query
   */
  static FnUrlBuilder signed(Serde serde, String baseUrl) {
    if (!baseUrl.matches("https?://[^/?#\\s]+[^?#\\s]*")) {
      throw new IllegalArgumentException(
          "baseUrl must be like https://example.com/fn, with no query, got \"" + baseUrl + '"');
    }
    String base = baseUrl.replaceFirst("/+$", "");
    return signed(serde, (kind, token) -> base + "/" + kind + "/" + token);
  }

  /**
   * Returns a builder that signs each call and lets you make the URL from its kind and its token,
   * which needs no escaping. Answer such URLs with {@link FnHandler#handle(String, FnKind, String,
   * FnHandler.Responder)}.
   */
  static FnUrlBuilder signed(Serde serde, BiFunction<FnKind, String, String> urlOfToken) {
    requireNonNull(serde, "serde");
    requireNonNull(urlOfToken, "urlOfToken");
    return call -> urlOfToken.apply(call.kind(), Tokens.sign(call, serde));
  }
}
