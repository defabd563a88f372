package io.effing.canvas;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.UnresolvedAddressException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what a URL holds, within an asset's limits. */
final class Fetch {
  private static final Pattern STRAY_PERCENT = Pattern.compile("%(?![0-9a-fA-F]{2})");
  private static final Pattern NOT_IN_URIS = Pattern.compile("[ \"<>\\\\^`{|}]");

  private static final class Default {
    static final HttpClient CLIENT =
        HttpClient.newBuilder()
            .followRedirects(HttpClient.Redirect.NORMAL)
            .proxy(Objects.requireNonNullElse(ProxySelector.getDefault(), ProxySelector.of(null)))
            // Asking a plain server for an upgrade to HTTP/2 makes some of them hang up.
            .version(HttpClient.Version.HTTP_1_1)
            .build();
  }

  private Fetch() {}

  /** Leaves out what may be secret or long. */
  static String shown(String url) {
    String shown =
        isData(url)
            ? "a data: URL"
            : url.replaceFirst("//[^/]*@", "//").replaceFirst("(?s)[?#].*", "");
    return shown.length() > 300 ? shown.substring(0, 300) + "..." : shown;
  }

  static byte[] read(String url, Asset limits) throws IOException {
    if (isData(url)) {
      return decode(url);
    }
    if (!url.matches("(?is)https?://.*")) {
      throw new IOException("it is not an http, https or data URL; for a file, give a Path");
    }
    HttpRequest request;
    try {
      String escaped =
          NOT_IN_URIS
              .matcher(STRAY_PERCENT.matcher(url).replaceAll("%25"))
              .replaceAll(found -> "%" + Integer.toHexString(found.group().charAt(0)));
      request = HttpRequest.newBuilder(URI.create(escaped)).header("User-Agent", "effing").build();
    } catch (IllegalArgumentException e) {
      // Its message would repeat the whole URL.
      throw new IOException("it is not a valid URL");
    }
    HttpClient client = limits.client == null ? Default.CLIENT : limits.client;
    Future<HttpResponse<byte[]>> exchange =
        client.sendAsync(request, head -> new Body(head.statusCode(), limits));
    try {
      return exchange.get(limits.timeout.toMillis(), TimeUnit.MILLISECONDS).body();
    } catch (TimeoutException e) {
      throw new IOException("it did not arrive within " + limits.timeout.toMillis() + " ms", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the thread was interrupted");
    } catch (ExecutionException e) {
      throw new IOException(reason(requireNonNull(e.getCause())), e.getCause());
    } finally {
      exchange.cancel(true);
    }
  }

  static boolean isData(String url) {
    return url.regionMatches(true, 0, "data:", 0, 5);
  }

  private static byte[] decode(String url) throws IOException {
    int comma = url.indexOf(',');
    if (comma < 0) {
      throw new IOException("it has no comma before its data");
    }
    // In Latin-1, each escape and each byte of the text is one char.
    String data = new String(url.substring(comma + 1).getBytes(UTF_8), ISO_8859_1);
    String plain =
        URLDecoder.decode(
            STRAY_PERCENT.matcher(data).replaceAll("%25").replace("+", "%2B"), ISO_8859_1);
    if (!url.regionMatches(true, comma - 7, ";base64", 0, 7)) {
      return plain.getBytes(ISO_8859_1);
    }
    try {
      return Base64.getDecoder().decode(plain.replaceAll("\\s", ""));
    } catch (IllegalArgumentException e) {
      throw new IOException("its data is not valid base64", e);
    }
  }

  private static String reason(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "its host was not found";
      }
    }
    return failure instanceof ConnectException
        ? "its server could not be reached"
        : Objects.toString(failure.getMessage(), failure.toString());
  }

  /** Collects a body, and hangs up on one that is an error or too large. */
  private static final class Body implements HttpResponse.BodySubscriber<byte[]> {
    private final CompletableFuture<byte[]> result = new CompletableFuture<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final int status;
    private final Asset limits;
    private Flow.@Nullable Subscription subscription;

    Body(int status, Asset limits) {
      this.status = status;
      this.limits = limits;
    }

    @Override
    public CompletionStage<byte[]> getBody() {
      return result;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      this.subscription = subscription;
      if (status / 100 == 2) {
        subscription.request(Long.MAX_VALUE);
      } else {
        refuse("its server answered " + status);
      }
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
      for (ByteBuffer buffer : buffers) {
        if (buffer.remaining() > limits.maxBytes - bytes.size()) {
          refuse(limits.tooLarge());
          return;
        }
        byte[] part = new byte[buffer.remaining()];
        buffer.get(part);
        bytes.writeBytes(part);
      }
    }

    @Override
    public void onError(Throwable failure) {
      result.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
      result.complete(bytes.toByteArray());
    }

    private void refuse(String reason) {
      result.completeExceptionally(new IOException(reason));
      requireNonNull(subscription).cancel();
    }
  }
}
