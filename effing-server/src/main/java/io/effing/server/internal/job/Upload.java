package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.Effie;
import io.effing.media.internal.fetch.HttpSender;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.source.Sources;
import io.effing.server.internal.source.Web;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts a finished video, and first its cover, where its order says. */
final class Upload {
  private static final String PNG = "image/png";

  private final Web web;
  private final Sources sources;

  Upload(Web web, Sources sources) {
    this.web = web;
    this.sources = sources;
  }

  /** Returns how long its steps took. */
  ObjectNode send(Run run, Order order, Path video, WorkFolder folder) throws IOException {
    ObjectNode times = Json.object();
    run.update("phase", "upload");
    if (order.coverUploadUrl().isPresent()) {
      Effie effie = order.effie().orElseThrow();

      long began = System.nanoTime();
      WorkFile cover = sources.fetch(effie.cover(), folder, web.downloads.limit());
      times.put("fetchCoverTime", millisSince(began));
      began = System.nanoTime();
      sendCover(order.coverUploadUrl().get(), cover);
      times.put("uploadCoverTime", millisSince(began));
    }
    run.events.send("keepalive", Json.object("phase", "upload"));
    long began = System.nanoTime();
    String url = order.videoUploadUrl().orElseThrow();
    check(url, put(url, order.output.contentType(), video));
    return times.put("uploadTime", millisSince(began));
  }

  static long millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1_000_000;
  }

  /**
   * TypeScript calls every cover a PNG, so a URL that was made for it may be signed for that type
   * alone.
   */
  private void sendCover(String url, WorkFile cover) throws IOException {
    String start = cover.start(12);
    String type =
        start.startsWith("\u00ff\u00d8")
            ? "image/jpeg"
            : start.matches("(?s)RIFF....WEBP") ? "image/webp" : PNG;
    int status = put(url, type, cover.file());
    check(url, status == 403 && !type.equals(PNG) ? put(url, PNG, cover.file()) : status);
  }

  private int put(String url, String type, Path file) throws IOException {
    try {
      return web.uploads.send(
          "PUT",
          url,
          Map.of("Content-Type", type),
          HttpSender.Body.of(file),
          HttpSender.Answer::status);
    } catch (MediaException e) {
      throw HttpSender.isRefusedAddress(e)
          ? Fault.fetchFailed(describe(url, e.getMessage()), e)
          : new Fault(500, Fault.INTERNAL, describe(url, e.getMessage()));
    }
  }

  private static void check(String url, int status) throws Fault {
    if (status / 100 != 2) {
      throw new Fault(500, Fault.INTERNAL, describe(url, "the server answered " + status));
    }
  }

  private static String describe(String url, @Nullable String problem) {
    return "cannot upload to " + UrlSecrets.removed(url) + ": " + problem;
  }
}
