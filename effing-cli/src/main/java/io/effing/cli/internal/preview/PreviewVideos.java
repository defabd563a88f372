package io.effing.cli.internal.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.serve.Exchanges;
import io.effing.ffs.Format;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.fn.FnRequestException;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.UUID;

/** Renders videos for the preview, and keeps the last few for its player. */
final class PreviewVideos implements AutoCloseable {
  private static final int KEPT = 8;

  private final WorkFolder folder = WorkFolder.create();
  private final Deque<Path> kept = new ArrayDeque<>();

  PreviewVideos() throws IOException {}

  /** Answers with a line of JSON for each step. When the page stops listening, the render stops. */
  void render(HttpExchange exchange, PreviewFunctions functions, Showing showing, String url)
      throws IOException {
    RenderOptions chosen = functions.settings.options().withSharedWork(showing.shared());
    Path video =
        folder.path().resolve(UUID.randomUUID() + "." + chosen.format().orElse(Format.MP4));
    Exchanges.start(exchange, 200, "application/jsonl", 0);
    try (exchange) {
      RenderOptions options =
          chosen.withProgress(
              now -> tell(exchange, Map.of("done", now.framesDone(), "total", now.frameCount())));
      try {
        RenderResult result = functions.renderer.render(showing.effie(), video, options);
        keep(video);
        result.warnings().forEach(warning -> functions.warn(url, warning));
        tell(exchange, Map.of("video", "/api/video/" + video.getFileName()));
      } catch (IOException | IllegalArgumentException | IllegalStateException e) {
        tell(exchange, Map.of("error", Failures.locate(e)));
      }
    }
  }

  void send(HttpExchange exchange, String name) throws IOException {
    Path video;
    synchronized (this) {
      video =
          kept.stream()
              .filter(file -> String.valueOf(file.getFileName()).equals(name))
              .findAny()
              .orElseThrow(
                  () -> new FnRequestException(404, "That video is gone; render it again"));
    }
    Exchanges.file(exchange, Format.named(name).orElseThrow().contentType(), video);
  }

  @Override
  public void close() {
    folder.close();
  }

  private synchronized void keep(Path video) {
    kept.add(video);
    if (kept.size() > KEPT) {
      kept.remove().toFile().delete();
    }
  }

  private static void tell(HttpExchange exchange, Map<String, ?> step) {
    try {
      exchange
          .getResponseBody()
          .write((Exchanges.JSON.writeValueAsString(step) + "\n").getBytes(UTF_8));
      exchange.getResponseBody().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
