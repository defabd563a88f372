package io.effing.cli.internal.preview;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.effing.annie.AnnieFrame;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.console.Resources;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.fn.FnHttpHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRequestException;
import io.effing.fn.InvalidPropsException;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.LayoutOutlines;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The preview's server: its pages, and the routes that they and scripts ask. */
public final class PreviewServer implements AutoCloseable {
  private static final Pattern PAGE = Pattern.compile("/([a-z-]+)\\.(html|js|css|svg)");
  private static final Map<String, String> TYPES =
      Map.of(
          "html",
          "text/html; charset=utf-8",
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css",
          "svg",
          "image/svg+xml");

  /** Brings the functions up to date. */
  interface Refresh {
    void run() throws InterruptedException;
  }

  public final String baseUrl;
  private final HttpServer http;
  private final PreviewSettings settings;
  private final SiteGuard guard;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final LoadState state = new LoadState();
  private final PreviewVideos videos;
  private volatile Refresh beforeScripts = () -> {};

  /** The host is the name or address that it was told to listen on. */
  public PreviewServer(HttpServer http, String host, PreviewSettings settings) throws IOException {
    this.http = http;
    this.settings = settings;
    InetAddress address = http.getAddress().getAddress();
    guard = new SiteGuard(host, address.isLoopbackAddress());
    boolean isLocal = address.isAnyLocalAddress() || host.equals("127.0.0.1");
    baseUrl =
        "http://"
            + (isLocal ? "localhost" : host.contains(":") ? "[" + host + "]" : host)
            + ":"
            + http.getAddress().getPort();
    videos = new PreviewVideos();
    http.createContext("/", this::answer);
    http.setExecutor(threads);
    http.start();
  }

  /**
   * Shows functions whose class loader is this thread's.
   *
   * @param afterUse runs once others have taken their place, and the last request to them has ended
   */
  public void show(FnLoader loader, Runnable afterUse) throws IOException {
    state.show(new PreviewFunctions(loader, baseUrl, settings, afterUse));
  }

  void showBuilding() {
    state.showBuilding();
  }

  void showError(String message) {
    state.showError(message);
  }

  /** A script asks straight after saving, and must not get the picture from before. */
  void beforeScripts(Refresh refresh) {
    beforeScripts = refresh;
  }

  @Override
  public synchronized void close() {
    threads.shutdownNow();
    http.stop(0);
    videos.close();
    state.show(null);
  }

  private void answer(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange
        .getResponseHeaders()
        .set(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' blob:; frame-ancestors 'none'");
    String path = Objects.toString(exchange.getRequestURI().getRawPath(), "");
    boolean isUnsigned = path.startsWith("/api/") || path.startsWith(ScriptRoutes.PREFIX);
    if (!guard.allows(exchange.getRequestHeaders(), !isUnsigned)) {
      Exchanges.error(exchange, 403, "The preview answers only its own pages, at " + baseUrl);
      return;
    }
    if (isUnsigned) {
      exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
    }
    try {
      route(exchange, path.equals("/") ? "/index.html" : path);
    } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
      if (exchange.getResponseCode() > 0) {
        throw new IOException("the response had started", e);
      }
      if (e instanceof InvalidPropsException invalid) {
        Exchanges.json(
            exchange, 400, Map.of("error", Failures.describe(e), "issues", invalid.issues()));
      } else {
        Exchanges.error(
            exchange,
            e instanceof FnRequestException refusal ? refusal.status() : 500,
            Failures.locate(e));
      }
    }
  }

  private void route(HttpExchange exchange, String path) throws Exception {
    Matcher page = PAGE.matcher(path);
    if (page.matches() && Resources.has("preview" + path)) {
      Exchanges.bytes(
          exchange,
          200,
          requireNonNull(TYPES.get(page.group(2))),
          Resources.read("preview" + path));
    } else if (path.equals("/api/state")) {
      Exchanges.json(
          exchange, 200, state.toJson(Requests.query(exchange).getOrDefault("seen", "")));
    } else if (path.startsWith("/api/video/")) {
      videos.send(exchange, path.substring("/api/video/".length()));
    } else {
      if (path.startsWith(ScriptRoutes.PREFIX)) {
        beforeScripts.run();
      }
      PreviewFunctions now = state.hold();
      ClassLoader own = Thread.currentThread().getContextClassLoader();
      Thread.currentThread().setContextClassLoader(now.classes);
      try {
        route(exchange, path, now);
      } finally {
        Thread.currentThread().setContextClassLoader(own);
        now.release();
      }
    }
  }

  private void route(HttpExchange exchange, String path, PreviewFunctions now) throws Exception {
    if (path.startsWith(ScriptRoutes.PREFIX)) {
      ScriptRoutes.answer(exchange, now, state.error());
    } else if (path.equals("/api/thumbnail")) {
      Map<String, String> query = Requests.query(exchange);
      byte[] picture =
          Thumbnails.of(
              now.find(query.getOrDefault("kind", ""), query.getOrDefault("id", "")), now);
      // Its URL has the version in it.
      exchange.getResponseHeaders().set("Cache-Control", "private, max-age=86400");
      Exchanges.bytes(exchange, 200, AnnieFrame.contentTypeOf(picture), picture);
    } else if (path.startsWith("/api/") && exchange.getRequestMethod().equals("POST")) {
      JsonNode body = Requests.body(exchange);
      String url = body.path("url").asText();
      switch (path) {
        case "/api/url" -> Exchanges.json(exchange, 200, Map.of("url", now.url(body)));
        case "/api/failure" -> Exchanges.json(exchange, 200, Map.of("failure", now.failure(url)));
        case "/api/warnings" -> Exchanges.json(exchange, 200, now.warnings(url));
        case "/api/timeline" -> Exchanges.json(exchange, 200, now.timeline(url));
        case "/api/frames", "/api/sound", "/api/waveform", "/api/render" -> {
          try (Showing showing = now.showing(url)) {
            Playback playback = new Playback(now, showing, body);
            switch (path) {
              case "/api/frames" -> playback.frames(exchange);
              case "/api/sound" -> playback.sound(exchange);
              case "/api/waveform" -> Exchanges.json(exchange, 200, playback.waveform());
              default -> videos.render(exchange, now, showing, url);
            }
          }
        }
        default -> throw new FnRequestException(404, "No such route");
      }
    } else {
      Guard listening = now.listenFor(baseUrl + path);
      Guard outlining = LayoutOutlines.ask(Requests.query(exchange).containsKey("boxes"));
      try (listening;
          outlining) {
        new FnHttpHandler(now.urls.handler()).handle(exchange);
      }
    }
  }
}
