package io.effing.media.internal.fetch;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.Future;
import okhttp3.Headers;

/** Sends requests with a user's own client. Only the deadline bounds a server's silence. */
final class BorrowedTransport extends Transport {
  private final HttpClient client;

  BorrowedTransport(HttpClient client) {
    this.client = client;
  }

  @Override
  Reply send(WebUrl url, Headers headers, Duration idleTimeout, Lifetime lifetime)
      throws IOException {
    HttpRequest.Builder request;
    try {
      request = HttpRequest.newBuilder(url.toUri());
    } catch (IllegalArgumentException e) {
      // Its message would repeat the whole URL.
      throw new MediaException("it is not a URL that the given HttpClient takes");
    }
    headers.names().forEach(name -> request.header(name, headers.get(name)));
    Future<HttpResponse<InputStream>> exchange =
        client.sendAsync(request.build(), HttpResponse.BodyHandlers.ofInputStream());
    Guard unused = lifetime.guard(() -> exchange.cancel(true));
    HttpResponse<InputStream> response;
    try {
      response = Waits.await(exchange);
    } catch (IllegalArgumentException | UncheckedIOException e) {
      // Its message may quote a signed Location.
      throw new MediaException("the given HttpClient cannot read the server's answer", e);
    }
    // Before Java 20, reading that stream does not heed an interrupt.
    unused = lifetime.guard(() -> hangUp(response.body()));
    Headers.Builder answer = new Headers.Builder();
    response
        .headers()
        .map()
        .forEach((name, values) -> values.forEach(value -> answer.addUnsafeNonAscii(name, value)));
    return new Reply(response.statusCode(), answer.build(), response.body());
  }

  @Override
  boolean leavesRedirects() {
    return false;
  }

  private static void hangUp(InputStream body) {
    try {
      body.close();
    } catch (IOException e) {
      // Nobody is reading it any more.
    }
  }
}
