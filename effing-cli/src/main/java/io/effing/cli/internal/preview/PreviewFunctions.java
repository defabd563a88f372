package io.effing.cli.internal.preview;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.annie.Frames;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.cli.internal.serve.OwnUrls;
import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.ffs.Renderer;
import io.effing.ffs.SourceResolver;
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
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * One load of the functions in the preview, and what has been made with them. It lasts until all
 * have released it.
 */
final class PreviewFunctions {
  private static final int REMEMBERED = 8;

  /** Two for the frames that play, one for their sound, and one for a waveform. */
  private static final int FEWEST_PROCESSES = 4;

  final String version = UUID.randomUUID().toString();
  final ClassLoader classes = Thread.currentThread().getContextClassLoader();
  final ArrayNode description = Exchanges.JSON.createArrayNode();
  final OwnUrls urls;
  final Renderer renderer;

  /** Draws the boxes of layouts too. */
  final Renderer outliningRenderer;

  final PreviewSettings settings;
  private final FnLoader loader;
  private final FnRuntime runtime;
  private final Runnable afterUse;
  private final AtomicInteger holders = new AtomicInteger(1);
  private final Map<FnCall, String> failures = recent(failure -> {});
  private final Map<String, Set<String>> warnings = recent(dropped -> {});
  private final Map<String, Showing> showings = recent(Showing::close);

  PreviewFunctions(FnLoader loader, String baseUrl, PreviewSettings settings, Runnable afterUse)
      throws IOException {
    this.loader = loader;
    this.settings = settings;
    this.afterUse = afterUse;
    runtime = runtime(loader, settings, baseUrl);
    urls =
        new OwnUrls(
            baseUrl,
            runtime,
            FnHandler.of(runtime, settings.serde())
                .withCacheControl("no-store")
                .withFailureListener(
                    (call, failure) -> failures.put(call, Failures.locate(failure))));
    renderer = renderer(settings, urls::resolve);
    outliningRenderer = renderer(settings, new OutliningResolver(urls::resolve));
    for (Fn<?> function : UserFunctions.all(runtime)) {
      ObjectNode entry =
          description
              .addObject()
              .put("kind", function.kind().toString())
              .put("id", function.id())
              .put("hasTimeline", function instanceof EffieFn || function instanceof FramesFn);
      entry.set("schema", Exchanges.JSON.readTree(function.propsSchema().toJson()));
      entry
          .putPOJO(
              "props",
              FnCall.of(
                      function.kind(),
                      function.id(),
                      function.previewProps(),
                      function.previewBounds())
                  .props())
          .putPOJO("bounds", function.previewBounds());
    }
    FnRuntime.setDefault(runtime);
  }

  PreviewFunctions hold() {
    holders.incrementAndGet();
    return this;
  }

  void release() {
    if (holders.decrementAndGet() == 0) {
      List.copyOf(showings.values()).forEach(Showing::close);
      UserFunctions.unload(classes);
      afterUse.run();
    }
  }

  FnRuntime runtimeAt(String baseUrl) {
    return runtime(loader, settings, baseUrl);
  }

  Fn<?> find(String kind, String id) {
    try {
      return runtime.function(FnKind.named(kind).orElseThrow(), id);
    } catch (NoSuchElementException e) {
      throw new FnRequestException(404, String.valueOf(e.getMessage()));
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

  void warn(String url, String warning) {
    warnings.computeIfAbsent(url, unused -> new CopyOnWriteArraySet<>()).add(warning);
  }

  /** Keeps for a URL what is warned of on this thread, until the guard is closed. */
  Guard listenFor(String url) {
    return Warnings.listen(warning -> warn(url, warning));
  }

  /** Why a URL last failed, once. A response that had begun cannot say. */
  String failure(String url) {
    return Objects.toString(failures.remove(urls.call(url)), "");
  }

  void failed(String url, Throwable failure) {
    failures.put(urls.call(url), Failures.locate(failure));
  }

  /** The caller closes it. */
  Showing showing(String url) throws Exception {
    synchronized (showings) {
      Showing showing = showings.get(url);
      if (showing != null) {
        return showing.hold();
      }
    }
    return run(url);
  }

  /** Runs the function afresh, so that reloading the page fetches its sources again. */
  ObjectNode timeline(String url) throws Exception {
    try (Showing showing = run(url)) {
      return TimelineJson.describe(
          showing.effie(), source -> urls.has(source) ? urls.call(source).id() : source);
    }
  }

  private Showing run(String url) throws Exception {
    FnCall call = urls.call(url);
    Showing showing;
    warnings.remove(url);
    Guard listening = listenFor(url);
    try (listening) {
      showing =
          call.kind() == FnKind.EFFIE
              ? new Showing(composition(call))
              : Showing.of(url, frames(find(call.kind().toString(), call.id()), call));
    }
    Optional.ofNullable(showings.put(url, showing.hold())).ifPresent(Showing::close);
    return showing;
  }

  private Effie composition(FnCall call) throws Exception {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (FnResponse response = runtime.run(call)) {
      response.writeTo(json);
    }
    return Effie.parse(json.toByteArray(), EffieOption.ALLOW_LOCAL_FILES);
  }

  private <P> Frames frames(Fn<P> function, FnCall call) throws Exception {
    if (function instanceof FramesFn<P> animation) {
      runtime.localFiles(call);
      return animation.frames(
          function.propsSchema().parse(call.props()), FnContext.of(runtime, call.bounds()));
    }
    throw new FnRequestException(400, call + " has no timeline");
  }

  private static FnRuntime runtime(FnLoader loader, PreviewSettings settings, String baseUrl) {
    return FnRuntime.of(loader, FnUrlBuilder.signed(settings.serde(), baseUrl)).withLocalFiles();
  }

  private static Renderer renderer(PreviewSettings settings, SourceResolver resolver) {
    int processes =
        Math.max(FEWEST_PROCESSES, Math.min(8, Runtime.getRuntime().availableProcessors() / 2));
    return settings
        .renderer()
        .get()
        .allowLocalFiles(true)
        .maxProcesses(processes)
        .resolver(resolver)
        .build();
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
