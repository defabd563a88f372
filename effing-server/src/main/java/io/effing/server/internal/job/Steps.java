package io.effing.server.internal.job;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Guard;
import io.effing.media.internal.work.WorkFolder;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.internal.protocol.State;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What each kind of run does. */
final class Steps {
  private final JobSettings settings;
  private final Storage storage;
  private final Runs runs;
  private final Preparation preparation;
  private final Encoding encoding;
  private final Upload upload;

  Steps(
      JobSettings settings,
      Storage storage,
      Runs runs,
      Preparation preparation,
      Encoding encoding,
      Upload upload) {
    this.settings = settings;
    this.storage = storage;
    this.runs = runs;
    this.preparation = preparation;
    this.encoding = encoding;
    this.upload = upload;
  }

  Runs.Ending warmup(Run run, Order order) throws IOException {
    run.order = order;
    run.update("phase", "warmup");
    preparation.warm(run, order, "");
    return new Runs.Ending(State.READY, "complete", Json.object("status", "ready"));
  }

  /** Without an upload, the video waits to be asked for. */
  Runs.Ending render(Run run, Order given) throws IOException {
    if (given.warmupId().isPresent()) { // TypeScript stores one beside each render
      storage.store.delete(Keys.WARMUP_JOBS.key(given.warmupId().get()));
    }
    Preparation.Prepared prepared = preparation.prepare(run, given);
    if (given.videoUploadUrl().isEmpty()) {
      storage.keep(
          Keys.VIDEO_JOBS, prepared.order().forVideo(run.id, prepared.failedUrls(), false));
      return new Runs.Ending(
          State.READY, "ready", Json.object("videoUrl", settings.url("render", run.id, "video")));
    }
    try (WorkFolder folder = WorkFolder.create(settings.temporaryFolder())) {
      Path file = folder.newFile();
      ObjectNode times = encode(run, prepared.order(), file);
      run.events.send(
          "render:complete", times.setAll(upload.send(run, prepared.order(), file, folder)));
    }
    return done();
  }

  Runs.Ending stream(Run run, Order order, Spool spool) throws IOException {
    run.order = order;
    run.update("phase", "render");
    try (WorkFolder folder = WorkFolder.create(settings.temporaryFolder())) {
      spool.fill(
          folder.newFile(),
          order.output.contentType(),
          out -> {
            Guard turn = runs.awaitTurn(run);
            try (turn) {
              encoding.toStream(run, order, out);
            }
          });
    }
    return done();
  }

  /** Its video is kept even if it is uploaded too. */
  Runs.Ending durable(Run run, Order given) throws IOException {
    Order order = preparation.prepare(run, given).order();
    try (WorkFolder folder = WorkFolder.create(settings.temporaryFolder())) {
      Path file = folder.newFile();
      encode(run, order, file);
      if (order.videoUploadUrl().isPresent()) {
        upload.send(run, order, file, folder);
      }
      storage.keep(Keys.VIDEOS.key(run.id), file);
      run.update("contentType", order.output.contentType(), "bytes", Files.size(file));
    }
    return done();
  }

  private ObjectNode encode(Run run, Order order, Path file) throws IOException {
    Guard turn = runs.awaitTurn(run);
    try (turn) {
      long began = System.nanoTime();
      return Json.object(
          "renderTime", encoding.toFile(run, order, file) ? Upload.millisSince(began) : null);
    }
  }

  private static Runs.Ending done() {
    return new Runs.Ending(State.DONE, "complete", Json.object("status", "done"));
  }
}
