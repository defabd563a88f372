package io.effing.ffs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.Call;
import okhttp3.Credentials;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Gets one http or https URL: from the cache if it may, following redirects, retrying. */
final class Download {
  private static final int ATTEMPTS = 3;
  private static final int MAX_REDIRECTS = 10;
  private static final Set<Integer> PASSING_STATUSES = Set.of(408, 429, 500, 502, 503, 504);

  private final Job job;
  private final Http http;
  private final HttpUrl url;
  private final String cacheKey;
  private final long began = System.nanoTime();
  private Cache.@Nullable Entry stale;

  /** A fault that another try may not meet. */
  private static final class Busy extends IOException {
    private static final long serialVersionUID = 1;

    final long waitMillis;

    Busy(String message, long waitMillis) {
      super(message);
      this.waitMillis = waitMillis;
    }
  }

  Download(Job job, String url) throws MediaException {
    HttpUrl parsed = HttpUrl.parse(url);
    if (parsed == null) {
      throw new MediaException("it is not a valid URL");
    }
    this.job = job;
    this.http = job.config.http();
    this.url = parsed;
    this.cacheKey = "source\n" + http.cacheScope + "\n" + url;
  }

  Fetcher.Fetched get() throws IOException {
    stale = job.cache.get(cacheKey, job).orElse(null);
    if (stale != null) {
      job.config.bytes().check(Files.size(stale.content().file()));
      if (Freshness.parse(stale.note()).isFresh(Instant.now())) {
        return new Fetcher.Fetched(stale.content());
      }
    }
    for (int attempt = 1; ; attempt++) {
      try {
        return follow();
      } catch (MediaException e) {
        throw e;
      } catch (IOException e) {
        long pause =
            Math.max(250L * attempt * attempt, e instanceof Busy busy ? busy.waitMillis : 0);
        if (attempt == ATTEMPTS || !mayPass(e) || pause >= millisLeft()) {
          throw new MediaException(
              explain(e) + (attempt > 1 ? " (tried " + attempt + " times)" : ""), e);
        }
        sleep(pause);
      }
    }
  }

  private Fetcher.Fetched follow() throws IOException {
    HttpUrl next = url;
    boolean lasting = true;
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      // What a validator says of one URL, it does not say of another that a redirect names.
      Cache.Entry known = redirects == 0 ? stale : null;
      Call call = http.clientFor(next).newCall(request(next, known));
      call.timeout().timeout(Math.max(1, millisLeft()), TimeUnit.MILLISECONDS);
      Guard guard = job.lifetime.guard(call::cancel);
      try (guard;
          Response response = call.execute()) {
        if (!response.isRedirect()) {
          return receive(response, known, redirects == 0, lasting);
        }
        lasting &=
            (response.code() == 301 || response.code() == 308)
                && !response.cacheControl().noStore();
        String location = response.header("Location");
        next = location == null ? null : next.resolve(location);
        if (next == null) {
          throw new MediaException("it redirects to something other than an http or https URL");
        }
      }
    }
    throw new MediaException("it redirects more than " + MAX_REDIRECTS + " times");
  }

  private static Request request(HttpUrl url, Cache.@Nullable Entry known) {
    Request.Builder request = new Request.Builder().url(url).header("User-Agent", "effing-ffs");
    if (!url.username().isEmpty() || !url.password().isEmpty()) {
      request.header("Authorization", Credentials.basic(url.username(), url.password(), UTF_8));
    }
    Freshness freshness = known == null ? Freshness.unknown() : Freshness.parse(known.note());
    if (!freshness.etag().isEmpty()) {
      request.header("If-None-Match", freshness.etag());
    } else if (!freshness.lastModified().isEmpty()) {
      request.header("If-Modified-Since", freshness.lastModified());
    }
    return request.build();
  }

  private Fetcher.Fetched receive(
      Response response, Cache.@Nullable Entry known, boolean direct, boolean lasting)
      throws IOException {
    WorkFile content;
    Freshness earlier = Freshness.unknown();
    if (response.code() == 304 && known != null) {
      content = known.content();
      earlier = Freshness.parse(known.note());
    } else if (response.code() == 200 || response.code() == 203) {
      job.config.bytes().check(response.body().contentLength());
      content =
          job.folder.write(
              job.config.bytes(), out -> Waits.copy(response.body().byteStream(), out));
    } else {
      String answer = "the server answered " + response.code();
      String after = Objects.toString(response.header("Retry-After"), "");
      long waitSeconds = after.matches("\\d{1,9}") ? Long.parseLong(after) : 0;
      boolean passing =
          PASSING_STATUSES.contains(response.code()) && waitSeconds <= http.idleTimeout.toSeconds();
      throw passing ? new Busy(answer, 1000 * waitSeconds) : new MediaException(answer);
    }
    Optional<Freshness> storable =
        Freshness.of(response.headers(), Instant.now(), earlier)
            .map(
                freshness ->
                    direct ? freshness : new Freshness(freshness.freshUntilMillis(), "", ""))
            .filter(
                freshness ->
                    lasting && (response.code() == 200 || freshness.freshUntilMillis() > 0));
    return new Fetcher.Fetched(
        content,
        () ->
            storable.ifPresent(
                freshness -> job.cache.put(cacheKey, freshness.toNote(), content, job)));
  }

  private static boolean mayPass(IOException e) {
    return !(e instanceof InterruptedIOException
        || e instanceof UnknownHostException
        || e instanceof FileSystemException
        || e instanceof SSLHandshakeException
        || e instanceof SSLPeerUnverifiedException);
  }

  private String explain(IOException e) {
    if (e instanceof InterruptedIOException) {
      return millisLeft() <= 1
          ? "it did not arrive within " + Wording.seconds(http.fetchTimeout) + " (fetchTimeout)"
          : "the server was silent for " + Wording.seconds(http.idleTimeout) + " (idleTimeout)";
    }
    if (e instanceof UnknownHostException) {
      return "its host was not found";
    }
    String reason = Wording.reason(e);
    if (reason.startsWith("PKIX")) {
      return "its server's certificate is not trusted: "
          + reason.substring(reason.lastIndexOf(": ") + 2);
    }
    return e instanceof EOFException || reason.contains("unexpected end of stream")
        ? "the transfer broke off"
        : reason;
  }

  private long millisLeft() {
    return TimeUnit.MILLISECONDS.convert(http.fetchTimeout)
        - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
  }

  private static void sleep(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
  }
}
