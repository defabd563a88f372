package io.effing.media.internal.fetch;

import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import okhttp3.Headers;
import okhttp3.RequestBody;
import org.jspecify.annotations.Nullable;

/**
 * Sends the requests that are not downloads: uploads, and calls of an API. Each is tried once, and
 * no redirect is followed.
 */
public final class HttpSender {
  private final OkHttpTransport transport;
  private final HttpSettings settings;

  /** A request's body. */
  public static final class Body {
    public static final Body NONE = new Body(null);

    private final @Nullable RequestBody content;

    private Body(@Nullable RequestBody content) {
      this.content = content;
    }

    public static Body of(byte[] bytes) {
      return new Body(RequestBody.create(bytes));
    }

    public static Body of(Path file) {
      return new Body(RequestBody.create(file.toFile(), null));
    }
  }

  /** What a server answered. The type is empty if it gave none. */
  public record Answer(int status, String contentType, InputStream body) {
    public boolean isSuccess() {
      return status / 100 == 2;
    }
  }

  /** Takes in an answer, whose body is closed afterwards. */
  public interface Reader<T> {
    T read(Answer answer) throws IOException;
  }

  public HttpSender(AddressRule rule, HttpSettings settings) {
    transport = new OkHttpTransport(rule);
    this.settings = settings;
  }

  /**
   * Works on another thread, so that an interrupt stops it. What the reader throws is the cause of
   * the failure.
   */
  public <T> T send(
      String method, String url, Map<String, String> headers, Body body, Reader<T> reader)
      throws IOException {
    WebUrl parsed = WebUrl.parse(url);
    Headers all =
        Headers.of(headers)
            .newBuilder()
            .set("User-Agent", settings.userAgent())
            .set("Accept-Encoding", "identity")
            .build();
    try (Lifetime lifetime = new Lifetime(Deadline.after(settings.total().time()))) {
      return lifetime.run(
          () -> {
            try (Transport.Reply reply =
                transport.send(
                    method, parsed, all, body.content, settings.idle().time(), lifetime)) {
              return reader.read(
                  new Answer(
                      reply.status(),
                      Objects.toString(reply.headers().get("Content-Type"), ""),
                      reply.body()));
            } catch (IOException e) {
              throw new MediaException(Retries.explain(e, settings), e);
            }
          });
    } catch (TimeoutException e) {
      throw new MediaException("it did not end within " + settings.total(), e);
    }
  }

  /** Tells whether a request failed because its address is not allowed. */
  public static boolean isRefusedAddress(IOException failure) {
    return failure.getCause() instanceof GuardedSockets.Refusal;
  }
}
