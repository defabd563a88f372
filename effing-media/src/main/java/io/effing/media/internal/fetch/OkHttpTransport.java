package io.effing.media.internal.fetch;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Lifetime;
import java.io.IOException;
import java.net.Proxy;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.Call;
import okhttp3.ConnectionSpec;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests with OkHttp, since the JDK's client cannot check the address that it connects to.
 */
final class OkHttpTransport extends Transport {
  private final AddressRule rule;

  /** One for https and one without TLS, which takes a good part of a second to set up. */
  private final Map<Boolean, OkHttpClient> clients = new ConcurrentHashMap<>();

  OkHttpTransport(AddressRule rule) {
    this.rule = rule;
  }

  @Override
  Reply send(WebUrl url, Headers headers, Duration idleTimeout, Lifetime lifetime)
      throws IOException {
    return send("GET", url, headers, null, idleTimeout, lifetime);
  }

  Reply send(
      String method,
      WebUrl url,
      Headers headers,
      @Nullable RequestBody body,
      Duration idleTimeout,
      Lifetime lifetime)
      throws IOException {
    long idleMillis =
        Math.max(1, Math.min(Integer.MAX_VALUE, TimeUnit.MILLISECONDS.convert(idleTimeout)));
    AtomicInteger status = new AtomicInteger();
    OkHttpClient client =
        clients
            .computeIfAbsent(url.isHttps(), this::newClient)
            .newBuilder()
            .connectTimeout(idleMillis, TimeUnit.MILLISECONDS)
            .readTimeout(idleMillis, TimeUnit.MILLISECONDS)
            .writeTimeout(idleMillis, TimeUnit.MILLISECONDS)
            .addNetworkInterceptor(chain -> hideStatus(chain.proceed(chain.request()), status))
            .build();
    Request.Builder request =
        new Request.Builder().url(url.toHttpUrl()).headers(headers).method(method, body);
    url.authorization().ifPresent(value -> request.header("Authorization", value));
    Call call = client.newCall(request.build());
    Guard unused = lifetime.guard(call::cancel);
    Response response = call.execute();
    return new Reply(status.get(), response.headers(), response.body().byteStream());
  }

  @Override
  boolean leavesRedirects() {
    return true;
  }

  /** OkHttp answers a redirect, a 408 or a 503 by itself, and throws at a large Retry-After. */
  private static Response hideStatus(Response response, AtomicInteger status) {
    status.set(response.code());
    return response.newBuilder().code(200).build();
  }

  private OkHttpClient newClient(boolean tls) {
    OkHttpClient.Builder builder =
        new OkHttpClient.Builder()
            .connectionSpecs(List.of(tls ? ConnectionSpec.MODERN_TLS : ConnectionSpec.CLEARTEXT))
            .protocols(List.of(Protocol.HTTP_1_1)); // HTTP/2 keeps a thread for each connection
    if (tls) {
      useDefaultTls(builder);
    }
    if (rule != AddressRule.ANY) {
      builder.proxy(Proxy.NO_PROXY).socketFactory(new GuardedSockets(rule));
    }
    return builder.build();
  }

  /** OkHttp would make a context of its own, without the application's certificates and keys. */
  private static void useDefaultTls(OkHttpClient.Builder builder) {
    try {
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init((KeyStore) null);
      // The context checks certificates. OkHttp wants the manager only for pinning, which is not
      // used.
      builder.sslSocketFactory(
          SSLContext.getDefault().getSocketFactory(),
          (X509TrustManager) trust.getTrustManagers()[0]);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("the JVM's settings for TLS do not work: " + e, e);
    }
  }
}
