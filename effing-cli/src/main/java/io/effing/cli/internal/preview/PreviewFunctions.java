package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import io.effing.annie.AnnieFrame;
import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.ffs.SharedWork;
import io.effing.fn.AnnieFn;
import io.effing.fn.Bounds;
import io.effing.fn.EffieFn;
import io.effing.fn.Fn;
import io.effing.fn.FnCall;
import io.effing.fn.FnContext;
import io.effing.fn.FnHandler;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRequestException;
import io.effing.fn.FnResponse;
import io.effing.fn.FnRuntime;
import io.effing.fn.FnUrlBuilder;
import io.effing.fn.FramesFn;
import io.effing.fn.ImageFn;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Warnings;
import io.effing.serde.Serde;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One load of the functions in the preview, and what has been made with them. */
final class PreviewFunctions implements AutoCloseable {
  private static final int REMEMBERED = 8;
  private static final int THUMBNAIL_FRAME = 60;
  private static final double PREVIEW_SIDE = 960;

  final String version = UUID.randomUUID().toString();
  final ClassLoader classes = Thread.currentThread().getContextClassLoader();
  final ArrayNode description = Exchanges.JSON.createArrayNode();
  final FnHandler handler;
  final Renderer renderer;
  private final RenderOptions options;
  private final FnRuntime runtime;
  private final String baseUrl;
  private final Map<FnCall, String> failures = recent(failure -> {});
  private final Map<String, Set<String>> warnings = recent(dropped -> {});
  private final Map<String, Showing> effies = recent(Showing::close);

  /** One run of an effie function, whose frames and video share their sources. */
  record Showing(Effie effie, RenderOptions options, SharedWork shared) {
    void close() {
      shared.close();
    }
  }

  PreviewFunctions(
      FnLoader loader, Serde serde, String baseUrl, Renderer.Builder builder, RenderOptions options)
      throws IOException {
    this.baseUrl = baseUrl;
    runtime = FnRuntime.of(loader, FnUrlBuilder.signed(serde, baseUrl)).withLocalFiles();
    FnRuntime.setDefault(runtime);
    handler =
        FnHandler.of(runtime, serde)
            .withCacheControl("no-store")
            .withFailureListener((call, failure) -> failures.put(call, Failures.locate(failure)));
    renderer = builder.allowLocalFiles(true).resolver(this::resolve).build();
    this.options = options.withProgress(progress -> {});
    for (Fn<?> function : UserFunctions.all(runtime)) {
      ObjectNode entry =
          description.addObject().put("kind", function.kind().toString()).put("id", function.id());
      entry.set("schema", Exchanges.JSON.readTree(function.propsSchema().toJson()));
      entry.putPOJO("props", preview(function).props()).putPOJO("bounds", function.previewBounds());
    }
  }

  /** Checks the props of a form, and signs them. */
  String url(JsonNode form) {
    Fn<?> function = find(form.path("kind").asText(), form.path("id").asText());
    Object props = function.propsSchema().parse(form.path("props").toString());
    return runtime.url(
        function.kind(),
        function.id(),
        props,
        new Bounds(form.path("width").asInt(), form.path("height").asInt()));
  }

  /** Returns what the function of a URL, and those that it uses, have warned of so far. */
  List<String> warnings(String url) {
    return List.copyOf(warnings.getOrDefault(url, Set.of()));
  }

  /** Keeps for a URL what is warned of on this thread, until the guard is closed. */
  Guard listenFor(String url) {
    return Warnings.listen(
        warning ->
            warnings.computeIfAbsent(url, unused -> new CopyOnWriteArraySet<>()).add(warning));
  }

  /** Why a URL last failed. Its response does not say, and that of an annie cannot. */
  String failure(String url) {
    return failures.getOrDefault(call(url), "");
  }

  void thumbnail(HttpExchange exchange, Map<String, String> query) throws Exception {
    byte[] picture = thumbnail(find(query.getOrDefault("kind", ""), query.getOrDefault("id", "")));
    // Its URL has the version in it.
    exchange.getResponseHeaders().set("Cache-Control", "private, max-age=86400");
    Exchanges.bytes(exchange, 200, AnnieFrame.contentTypeOf(picture), picture);
  }

  Showing showing(String url) throws Exception {
    Showing showing = effies.get(url);
    return showing == null ? run(url) : showing;
  }

  /** Runs the function afresh, so that reloading the page fetches its sources again. */
  ObjectNode timeline(String url) throws Exception {
    return TimelineJson.describe(
        run(url).effie(), source -> isOwn(source) ? call(source).id() : source);
  }

  byte[] frame(JsonNode request) throws Exception {
    Showing showing = showing(request.path("url").asText());
    Guard listening = listenFor(request.path("url").asText());
    try (listening) {
      return frame(showing.effie(), request.path("at").asDouble(), showing.options());
    }
  }

  @Override
  public void close() {
    List.copyOf(effies.values()).forEach(Showing::close);
  }

  private Showing run(String url) throws Exception {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    Guard listening = listenFor(url);
    try (listening) {
      write(call(url), json);
    }
    SharedWork shared = new SharedWork();
    Showing showing =
        new Showing(
            Effie.parse(json.toByteArray(), EffieOption.ALLOW_LOCAL_FILES),
            options.withSharedWork(shared),
            shared);
    Optional.ofNullable(effies.put(url, showing)).ifPresent(Showing::close);
    return showing;
  }

  private byte[] frame(Effie effie, double seconds, RenderOptions with) throws IOException {
    double scale = Math.min(1, PREVIEW_SIDE / Math.max(effie.width(), effie.height()));
    return renderer.frame(effie, Math.min(seconds, effie.duration()), with.withScale(scale));
  }

  private <P> byte[] thumbnail(Fn<P> function) throws Exception {
    FnContext context = FnContext.of(runtime, function.previewBounds());
    if (function instanceof ImageFn<P> image) {
      return image.run(function.previewProps(), context);
    }
    if (function instanceof FramesFn<P> animation) {
      Frames frames = animation.frames(function.previewProps(), context);
      return frames.frame(Math.min(THUMBNAIL_FRAME, frames.count()) - 1).lend(Pixels::toPng);
    }
    if (function instanceof AnnieFn<P> annie) {
      try (Stream<byte[]> frames = annie.run(function.previewProps(), context)) {
        return frames.limit(THUMBNAIL_FRAME).reduce((earlier, later) -> later).orElseThrow();
      }
    }
    Effie effie = ((EffieFn<P>) function).run(function.previewProps(), context);
    ByteArrayOutputStream cover = new ByteArrayOutputStream();
    return effie.hasCover() && resolve(effie.cover(), cover)
        ? cover.toByteArray()
        : frame(effie, effie.duration() / 2, options);
  }

  private boolean resolve(String url, OutputStream out) throws IOException {
    if (!isOwn(url)) {
      return false;
    }
    FnCall call = call(url);
    try {
      write(call, out);
      return true;
    } catch (Exception e) {
      throw new IOException(call + " failed: " + Failures.locate(e), e);
    }
  }

  private void write(FnCall call, OutputStream out) throws Exception {
    try (FnResponse response = runtime.run(call)) {
      response.writeTo(out);
    }
  }

  private boolean isOwn(String url) {
    return url.startsWith(baseUrl + "/");
  }

  private FnCall call(String url) {
    return handler.verify(isOwn(url) ? url.substring(baseUrl.length()) : "");
  }

  private Fn<?> find(String kind, String id) {
    return runtime.function(
        FnKind.named(kind).orElseThrow(() -> new FnRequestException(404, "No such kind")), id);
  }

  private static FnCall preview(Fn<?> function) {
    return FnCall.of(
        function.kind(), function.id(), function.previewProps(), function.previewBounds());
  }

  private static <K, V> Map<K, V> recent(Consumer<V> dropped) {
    return Collections.synchronizedMap(
        new LinkedHashMap<K, V>(16, 0.75f, true) {
          private static final long serialVersionUID = 1;

          @Override
          protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
            if (size() > REMEMBERED) {
              dropped.accept(eldest.getValue());
            }
            return size() > REMEMBERED;
          }
        });
  }
}
