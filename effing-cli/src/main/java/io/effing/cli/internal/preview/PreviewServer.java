package io.effing.cli.internal.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.console.Resources;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.fn.FnHttpHandler;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRequestException;
import io.effing.fn.InvalidPropsException;
import io.effing.media.internal.work.Guard;
import io.effing.serde.Serde;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The preview's server: its guard, its pages, and the functions as they are now. */
public final class PreviewServer implements AutoCloseable {
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");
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

  public final String baseUrl;
  private final HttpServer http;
  private final Serde serde;
  private final Supplier<Renderer.Builder> renderer;
  private final RenderOptions options;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final PreviewVideos videos;

  // Guarded by this.
  private @Nullable PreviewFunctions functions;
  private boolean isBuilding = true;
  private String error = "";

  public PreviewServer(
      HttpServer http, Serde serde, Supplier<Renderer.Builder> renderer, RenderOptions options)
      throws IOException {
    this.http = http;
    this.serde = serde;
    this.renderer = renderer;
    this.options = options;
    baseUrl = "http://localhost:" + http.getAddress().getPort();
    videos = new PreviewVideos();
    http.createContext("/", this::answer);
    http.setExecutor(threads);
    http.start();
  }

  public void show(FnLoader loader) throws IOException {
    PreviewFunctions loaded = new PreviewFunctions(loader, serde, baseUrl, renderer.get(), options);
    synchronized (this) {
      if (functions != null) {
        functions.close();
      }
      functions = loaded;
      isBuilding = false;
      error = "";
    }
  }

  public synchronized void showBuilding() {
    isBuilding = true;
  }

  public synchronized void showError(String message) {
    isBuilding = false;
    error = message;
  }

  @Override
  public synchronized void close() {
    threads.shutdownNow();
    http.stop(0);
    videos.close();
    if (functions != null) {
      functions.close();
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    exchange
        .getResponseHeaders()
        .set(
            "Content-Security-Policy",
            "default-src 'self'; img-src 'self' blob:; frame-ancestors 'none'");
    String path = Objects.toString(exchange.getRequestURI().getRawPath(), "");
    if (isForeign(exchange, path)) {
      Exchanges.error(exchange, 403, "The preview answers only its own pages, at " + baseUrl);
      return;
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

  /** Another site must not reach it through a visitor's browser, by a form, a tag or DNS tricks. */
  private static boolean isForeign(HttpExchange exchange, String path) {
    String host = String.valueOf(exchange.getRequestHeaders().getFirst("Host"));
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    String site = Objects.toString(exchange.getRequestHeaders().getFirst("Sec-Fetch-Site"), "none");
    return !OWN_HOST.matcher(host).matches()
        || (origin != null && !origin.equalsIgnoreCase("http://" + host))
        || (path.startsWith("/api/") && !site.matches("none|same-origin"));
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
      Exchanges.json(exchange, 200, state());
    } else if (path.startsWith("/api/video/")) {
      videos.send(exchange, path.substring("/api/video/".length()));
    } else {
      PreviewFunctions now = current();
      Thread.currentThread().setContextClassLoader(now.classes);
      switch (exchange.getRequestMethod() + " " + path) {
        case "GET /api/thumbnail" -> now.thumbnail(exchange, query(exchange));
        case "POST /api/url" ->
            Exchanges.json(exchange, 200, Map.of("url", now.url(body(exchange))));
        case "POST /api/failure" ->
            Exchanges.json(exchange, 200, Map.of("failure", now.failure(url(body(exchange)))));
        case "POST /api/timeline" ->
            Exchanges.json(exchange, 200, now.timeline(url(body(exchange))));
        case "POST /api/frame" ->
            Exchanges.bytes(exchange, 200, "image/png", now.frame(body(exchange)));
        case "POST /api/render" -> videos.render(exchange, now, url(body(exchange)));
        case "POST /api/warnings" ->
            Exchanges.json(exchange, 200, now.warnings(url(body(exchange))));
        default -> {
          Guard listening = now.listenFor(baseUrl + path);
          try (listening) {
            new FnHttpHandler(now.handler).handle(exchange);
          }
        }
      }
    }
  }

  private synchronized ObjectNode state() {
    ObjectNode state =
        Exchanges.JSON.createObjectNode().put("building", isBuilding).put("error", error);
    return functions == null
        ? state
        : state.put("version", functions.version).set("functions", functions.description);
  }

  private synchronized PreviewFunctions current() {
    if (functions == null) {
      throw new FnRequestException(409, "The functions are not loaded yet");
    }
    return functions;
  }

  private static JsonNode body(HttpExchange exchange) throws IOException {
    try {
      return Exchanges.JSON.readTree(exchange.getRequestBody().readNBytes(16 << 20));
    } catch (JsonProcessingException e) {
      throw new FnRequestException(400, "The request is not JSON of up to 16 MiB");
    }
  }

  private static String url(JsonNode body) {
    return body.path("url").asText();
  }

  private static Map<String, String> query(HttpExchange exchange) {
    return Stream.of(String.valueOf(exchange.getRequestURI().getRawQuery()).split("&"))
        .map(pair -> pair.split("=", 2))
        .collect(
            Collectors.toMap(
                pair -> pair[0],
                pair -> java.net.URLDecoder.decode(pair[pair.length - 1], UTF_8),
                (a, b) -> b));
  }
}
