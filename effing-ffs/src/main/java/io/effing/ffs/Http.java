package io.effing.ffs;

import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;

/** A renderer's HTTP clients, which are made when first needed. */
final class Http {
  // Constants, so that they can be told from the test of a caller.
  @SuppressWarnings("UnnecessaryLambda")
  static final Predicate<InetSocketAddress> ALL_PRIVATE = address -> true;

  @SuppressWarnings("UnnecessaryLambda")
  static final Predicate<InetSocketAddress> NO_PRIVATE = address -> false;

  /** Keeps what was fetched under one rule from a renderer with a stricter one. */
  final String cacheScope;

  final Duration idleTimeout;
  final Duration fetchTimeout;

  private final Predicate<InetSocketAddress> allowed;

  /** One for https and one without TLS, which takes a good part of a second to set up. */
  private final Map<Boolean, OkHttpClient> clients = new ConcurrentHashMap<>();

  Http(Predicate<InetSocketAddress> allowed, Duration idleTimeout, Duration fetchTimeout) {
    this.allowed = allowed;
    cacheScope =
        allowed == ALL_PRIVATE
            ? "all"
            : allowed == NO_PRIVATE ? "public" : UUID.randomUUID().toString();
    this.idleTimeout = idleTimeout;
    this.fetchTimeout = fetchTimeout;
  }

  OkHttpClient clientFor(HttpUrl url) {
    return clients.computeIfAbsent(url.isHttps(), this::newClient);
  }

  private OkHttpClient newClient(boolean tls) {
    long idleMillis =
        Math.max(1, Math.min(Integer.MAX_VALUE, TimeUnit.MILLISECONDS.convert(idleTimeout)));
    OkHttpClient.Builder builder =
        new OkHttpClient.Builder()
            .connectionSpecs(List.of(tls ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
            .protocols(List.of(Protocol.HTTP_1_1)) // HTTP/2 keeps a thread for each connection
            .followRedirects(false)
            .connectTimeout(idleMillis, TimeUnit.MILLISECONDS)
            .readTimeout(idleMillis, TimeUnit.MILLISECONDS);
    if (allowed != ALL_PRIVATE) {
      builder.proxy(Proxy.NO_PROXY).socketFactory(new GuardedSockets(allowed));
    }
    return builder.build();
  }
}
