package io.effing.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.effing.ffs.Format;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.fn.FnRequestException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Renders videos for the preview, and keeps the last few for its player. */
final class DevVideos implements AutoCloseable {
  private static final int KEPT = 8;

  private final Path folder = Files.createTempDirectory("effing-preview-");
  private final Deque<Path> kept = new ArrayDeque<>();

  DevVideos() throws IOException {}

  /** Answers with a line of JSON for each step. When the page stops listening, the render stops. */
  void render(HttpExchange exchange, DevFunctions functions, String url) throws Exception {
    DevFunctions.Showing showing = functions.showing(url);
    Path video =
        folder.resolve(UUID.randomUUID() + "." + showing.options().format().orElse(Format.MP4));
    Exchange.start(exchange, 200, "application/jsonl", 0);
    try (exchange) {
      RenderOptions options =
          showing
              .options()
              .withProgress(
                  now ->
                      tell(exchange, Map.of("done", now.framesDone(), "total", now.frameCount())));
      try {
        RenderResult result = functions.renderer.render(showing.effie(), video, options);
        keep(video);
        tell(
            exchange,
            Map.of("video", "/api/video/" + video.getFileName(), "warnings", result.warnings()));
      } catch (IOException | IllegalArgumentException | IllegalStateException e) {
        tell(exchange, Map.of("error", Failures.describe(e)));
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
    Exchange.file(exchange, Format.named(name).orElseThrow().contentType(), video);
  }

  @Override
  public void close() {
    Stream.ofNullable(folder.toFile().listFiles()).flatMap(Stream::of).forEach(File::delete);
    folder.toFile().delete();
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
          .write((Exchange.JSON.writeValueAsString(step) + "\n").getBytes(UTF_8));
      exchange.getResponseBody().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
