package io.effing.media.internal.fetch;

import io.effing.media.internal.work.Lifetime;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.time.Duration;
import okhttp3.Headers;

/**
 * Sends one request and gets one response. It neither retries, nor inflates, nor keeps anything.
 */
public abstract sealed class Transport permits OkHttpTransport, BorrowedTransport {
  /** The body is as the server encoded it. Closing it before its end hangs up. */
  record Reply(int status, Headers headers, InputStream body) implements Closeable {
    @Override
    public void close() throws IOException {
      body.close();
    }
  }

  Transport() {}

  /** Returns one with connections of its own, none of which was made under another rule. */
  public static Transport keeping(AddressRule rule) {
    return new OkHttpTransport(rule);
  }

  /** Returns one in which a user's client decides about addresses, redirects and credentials. */
  public static Transport borrowing(HttpClient client) {
    return new BorrowedTransport(client);
  }

  /** The end of the lifetime breaks it off, body and all. */
  abstract Reply send(WebUrl url, Headers headers, Duration idleTimeout, Lifetime lifetime)
      throws IOException;

  /** Tells whether a redirect that comes back is ours to follow. */
  abstract boolean leavesRedirects();
}
