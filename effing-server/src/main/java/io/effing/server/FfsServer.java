package io.effing.server;

import static java.util.Objects.requireNonNull;

import io.effing.ffs.Renderer;
import io.effing.ffs.SourceResolver;
import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.work.UserCache;
import io.effing.media.internal.work.Wording;
import io.effing.server.internal.http.Exchange;
import io.effing.server.internal.http.Router;
import io.effing.server.internal.job.JobSettings;
import io.effing.server.internal.job.Jobs;
import io.effing.server.internal.protocol.OrderReader;
import io.effing.server.internal.source.Sources;
import io.effing.server.internal.source.Web;
import io.effing.server.internal.storage.Storage;
import io.effing.server.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A render service that TypeScript Effing's tools can use in the place of their own, in any web
 * framework. {@link FfsHttpHandler} and {@link FfsServlet} adapt it to the JDK's server and to
 * servlet containers.
 *
 * <pre>{@code
 * FfsServer ffs = FfsServer.builder().baseUrl("https://example.com/ffs").apiKey(key).build();
 * http.createContext("/ffs", new FfsHttpHandler(ffs));
 * }</pre>
 *
 * <p>It is thread-safe. It has threads of its own from the moment that it is built, until it is
 * {@linkplain #stop stopped}.
 */
public final class FfsServer implements AutoCloseable {
  final Jobs jobs;
  private final Router router;

  /** The server's side of one request. */
  @FunctionalInterface
  public interface Responder {
    /**
     * Starts the response, and returns the stream for its body, which is flushed and not closed. It
     * is called once.
     */
    OutputStream start(int status, Map<String, String> headers) throws IOException;
  }

  /** The headers of a request. */
  @FunctionalInterface
  public interface Headers {
    /** Returns the first with a name, in any letter case. */
    Optional<String> get(String name);
  }

  private FfsServer(Jobs jobs, Router router) {
    this.jobs = jobs;
    this.router = router;
  }

  /**
   * Starts one with the defaults: no key, public addresses only, and a store in the temporary
   * folder.
   */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Answers a request, on this thread. One for events or a video lasts as long as its job.
   *
   * @param target the path below the base URL, and any query, as they were sent
   * @throws IOException if the client has gone away, or a video has failed after its first bytes.
   *     Break the connection, and do not end the response.
   */
  public void handle(
      String method, String target, Headers headers, InputStream body, Responder responder)
      throws IOException {
    router.answer(new Exchange(method, target, headers::get, body, responder::start, jobs.stalls));
  }

  /** Tells whether it takes jobs: it is not stopping, and it can reach its store. */
  public boolean isHealthy() {
    return router.health().equals("ok");
  }

  /** Returns what {@link #handle} takes. */
  static String target(String path, @Nullable String query) {
    return query == null ? path : path + "?" + query;
  }

  /**
   * Refuses new jobs, and returns once those under way have finished, or this time has passed.
   * Durable jobs that are left go to the next server on the store, and others fail.
   */
  public void stop(Duration grace) {
    jobs.stop(grace, router::hasRequests);
  }

  /** Stops it with no time to finish. */
  @Override
  public void close() {
    stop(Duration.ZERO);
  }

  static String checkedBase(String url) {
    if (!HttpFetcher.isValid(url) || url.matches(".*[?#].*")) {
      throw new IllegalArgumentException(
          "the base URL must be an http or https URL with no query, got "
              + UrlSecrets.removed(url));
    }
    return url.replaceFirst("/+$", "");
  }

  /** The settings of an {@link FfsServer}. Not safe to share between threads. */
  public static final class Builder {
    private final Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    private final Map<String, SourceResolver> resolvers = new LinkedHashMap<>();
    private String baseUrl = "http://localhost:2000";
    private String apiKey = "";
    private @Nullable String callbackSecret;
    private AddressRule addresses = AddressRule.PUBLIC;
    private boolean ignoresUnknownKeys;
    private Store store = Store.folder(temporary.resolve("ffs-transient"));
    private Duration storeLifetime = Duration.ofHours(1);
    private long maxStoreBytes = 20L << 30;
    private int warmupConcurrency = 4;
    private int maxRunning = Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors()));
    private int maxWaiting = 100;
    private long maxFramePixels = 4096 * 4096;
    private Duration maxDuration = Duration.ofHours(4);
    private Duration jobTimeout = Duration.ofHours(1);
    private Consumer<Renderer.Builder> renderer = settings -> {};
    private Function<Headers, Map<String, ?>> metadata = headers -> Map.of();
    private Function<Job, Optional<Backend>> warmupBackend = job -> Optional.empty();
    private Function<Job, Optional<Backend>> renderBackend = job -> Optional.empty();
    private JobListener listener = new JobListener() {};
    private @Nullable Supplier<String> metrics;

    private Builder() {}

    /**
     * Takes each setting that a variable such as {@code FFS_API_KEY} gives, as from {@code
     * System.getenv()}.
     */
    public Builder variables(Map<String, String> variables) {
      new Variables(variables).applyTo(this);
      return this;
    }

    /** Sets what the URLs in its answers start with. Default: {@code http://localhost:2000}. */
    public Builder baseUrl(String url) {
      baseUrl = checkedBase(url);
      return this;
    }

    /** Sets the key that a request needs to make, purge or cancel. Default: none. */
    public Builder apiKey(String key) {
      apiKey = requireNonNull(key, "key");
      return this;
    }

    /**
     * Sets what callbacks are signed with. Default: the API key. With neither, a job cannot ask for
     * one.
     */
    public Builder callbackSecret(String secret) {
      callbackSecret = requireNonNull(secret, "secret");
      return this;
    }

    /**
     * Sets whether sources, uploads and callbacks may be at private, loopback and link-local
     * addresses. Default: false.
     */
    public Builder allowPrivateAddresses(boolean allow) {
      addresses = allow ? AddressRule.ANY : AddressRule.PUBLIC;
      return this;
    }

    /** Allows just those private addresses that pass a test. */
    public Builder allowPrivateAddresses(Predicate<InetSocketAddress> test) {
      addresses = AddressRule.publicAnd(requireNonNull(test, "test"));
      return this;
    }

    /**
     * Sets whether keys that a composition should not have are passed over. Default: they are
     * refused.
     */
    public Builder ignoreUnknownKeys(boolean ignore) {
      ignoresUnknownKeys = ignore;
      return this;
    }

    /**
     * Sets where jobs, sources and videos are kept. Default: {@code ffs-transient} in the temporary
     * folder.
     */
    public Builder store(Store store) {
      this.store = requireNonNull(store, "store");
      return this;
    }

    /** Sets how long they are kept. Default: an hour. */
    public Builder storeLifetime(Duration time) {
      storeLifetime = positive(time);
      return this;
    }

    /**
     * Sets how much the store may hold. Beyond it the oldest sources go, and then new jobs are
     * refused. Default: 20 GiB.
     */
    public Builder maxStoreBytes(long bytes) {
      maxStoreBytes = atLeast(1, bytes);
      return this;
    }

    /** Sets how many sources one job downloads at once. Default: 4. */
    public Builder warmupConcurrency(int downloads) {
      warmupConcurrency = (int) atLeast(1, downloads);
      return this;
    }

    /** Sets how many videos are made at once. Default: the cores, from 2 to 8. */
    public Builder maxRunning(int jobs) {
      maxRunning = (int) atLeast(1, jobs);
      return this;
    }

    /**
     * Sets how many more jobs may be warming up, waiting for a turn or being sent. Any beyond them
     * get 503. Default: 100.
     */
    public Builder maxWaiting(int jobs) {
      maxWaiting = (int) atLeast(0, jobs);
      return this;
    }

    /** Sets the most pixels in a frame of a video, once it is scaled. Default: 4096 by 4096. */
    public Builder maxFramePixels(long pixels) {
      maxFramePixels = atLeast(1, pixels);
      return this;
    }

    /** Sets the longest video. Default: 4 hours. */
    public Builder maxDuration(Duration duration) {
      maxDuration = positive(duration);
      return this;
    }

    /**
     * Sets how long a step of a job may take, not counting its wait for a turn. Default: an hour.
     */
    public Builder jobTimeout(Duration time) {
      jobTimeout = positive(time);
      return this;
    }

    /**
     * Changes its renderer, as to choose an FFmpeg or another cache of pieces than {@code
     * ~/.cache/effing/renders}. Sources are fetched by the server, and not by the renderer.
     */
    public Builder renderer(Consumer<Renderer.Builder> settings) {
      renderer = renderer.andThen(settings);
      return this;
    }

    /**
     * Has the URLs that start with a prefix supplied in this process, as by your own functions.
     * They are not warmed or stored.
     */
    public Builder resolver(String urlPrefix, SourceResolver resolver) {
      resolvers.put(requireNonNull(urlPrefix, "urlPrefix"), requireNonNull(resolver, "resolver"));
      return this;
    }

    /**
     * Attaches values to each new job, from the headers of its request. They must be fit for JSON.
     */
    public Builder metadata(Function<Headers, Map<String, ?>> values) {
      metadata = requireNonNull(values, "values");
      return this;
    }

    /** Chooses another server for a job's warmup, or none for this one. */
    public Builder warmupBackend(Function<Job, Optional<Backend>> choice) {
      warmupBackend = requireNonNull(choice, "choice");
      return this;
    }

    /** Chooses another server to make a job's video, or none for this one. */
    public Builder renderBackend(Function<Job, Optional<Backend>> choice) {
      renderBackend = requireNonNull(choice, "choice");
      return this;
    }

    /** Sets what hears of the ends of jobs. */
    public Builder listener(JobListener listener) {
      this.listener = requireNonNull(listener, "listener");
      return this;
    }

    /**
     * Adds the route {@code /metrics}, with text for Prometheus such as a registry's {@code scrape}
     * gives. See {@link FfsMetrics}.
     */
    public Builder metrics(Supplier<String> text) {
      metrics = requireNonNull(text, "text");
      return this;
    }

    /** Returns a server, which starts at once on any durable jobs that were left in its store. */
    public FfsServer build() {
      Storage storage = new Storage(store, storeLifetime, maxStoreBytes);
      Web web = new Web(addresses, 2L << 30);
      Sources sources = new Sources(storage, web, new LinkedHashMap<>(resolvers), temporary);
      Renderer.Builder rendering =
          Renderer.builder()
              .cache(UserCache.folder(System.getenv()).resolve("renders"))
              .maxDuration(maxDuration);
      renderer.accept(rendering);
      Renderer built = rendering.resolver(sources::resolve).build();
      if (apiKey.isEmpty()) {
        System.getLogger("io.effing.server")
            .log(
                System.Logger.Level.WARNING,
                "the render server has no API key, so anyone who can reach it can use it");
      }
      String secret = Objects.requireNonNullElse(callbackSecret, apiKey);
      Jobs jobs =
          new Jobs(
              new JobSettings(
                  baseUrl,
                  maxRunning,
                  maxWaiting,
                  jobTimeout,
                  warmupConcurrency,
                  secret,
                  temporary),
              storage,
              web,
              sources,
              built,
              new OrderReader(
                  built,
                  new OrderReader.Limits(
                      maxFramePixels, maxDuration, ignoresUnknownKeys, !secret.isEmpty())),
              new HostHooks(warmupBackend, renderBackend, listener));
      Function<Headers, Map<String, ?>> values = metadata;
      return new FfsServer(
          jobs, new Router(jobs, apiKey, metrics, headers -> values.apply(headers::apply)));
    }

    private static long atLeast(long least, long value) {
      if (value < least) {
        throw new IllegalArgumentException("it must be at least " + least + ", got " + value);
      }
      return value;
    }

    private static Duration positive(Duration time) {
      if (time.toMillis() < 1) {
        throw new IllegalArgumentException(
            "the time must be above 0, got " + Wording.seconds(time));
      }
      return time;
    }
  }
}
