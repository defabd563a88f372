package io.effing.media.internal.fetch;

import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.SpillingBuffer;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import okhttp3.HttpUrl;

/**
 * The HTTP client of the canvas, the renderer and the command. It is safe to share between threads.
 */
public final class HttpFetcher {
  private final Transport transport;
  private final HttpSettings settings;

  /** Takes in a body. It is called again for each further try, and must then start afresh. */
  public interface Receiver<T> {
    T receive(WorkFile.Content body) throws IOException;
  }

  /**
   * What a server answered.
   *
   * @param body absent if the server said that the known copy still holds
   * @param freshness absent if there is no point in storing it, or that is not allowed
   */
  public record Answer<T>(
      Optional<T> body, Optional<Freshness> freshness, boolean forbidsStoring) {}

  public HttpFetcher(Transport transport, HttpSettings settings) {
    this.transport = transport;
    this.settings = settings;
  }

  public static boolean handles(String url) {
    return url.matches("(?is)https?://.*");
  }

  public static boolean isValid(String url) {
    return handles(url) && HttpUrl.parse(url) != null;
  }

  public ByteLimit limit() {
    return settings.bytes();
  }

  /** Returns a URL's content. */
  public byte[] read(String url) throws IOException {
    Receiver<byte[]> inMemory =
        body -> {
          try (SpillingBuffer bytes = new SpillingBuffer()) {
            body.writeTo(bytes);
            return bytes.toByteArray();
          }
        };
    return get(url, Freshness.UNKNOWN, Deadline.NONE, inMemory).body().orElseThrow();
  }

  /**
   * Downloads on another thread, since neither a socket nor a look-up of a name heeds an interrupt.
   *
   * @param known that of a copy which is at hand
   * @param outer that of the work that this is part of: no wait is begun that would pass it
   */
  public <T> Answer<T> get(String url, Freshness known, Deadline outer, Receiver<T> receiver)
      throws IOException {
    WebUrl parsed = WebUrl.parse(url);
    try (Lifetime lifetime = new Lifetime(Deadline.after(settings.total().time()))) {
      Download download = new Download(transport, settings, lifetime);
      Retries retries = new Retries(settings, lifetime.deadline(), outer);
      return lifetime.run(() -> retries.run(() -> download.get(parsed, known, receiver)));
    } catch (TimeoutException e) {
      throw new MediaException("it did not arrive within " + settings.total(), e);
    }
  }
}
