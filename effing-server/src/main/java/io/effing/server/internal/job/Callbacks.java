package io.effing.server.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.fetch.HttpSender;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.work.Deadline;
import io.effing.media.internal.work.Wording;
import io.effing.server.internal.protocol.CallbackSignature;
import io.effing.server.internal.source.Web;
import io.effing.server.internal.storage.Keys;
import io.effing.server.internal.storage.Storage;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * Tells the ends of durable jobs to those who asked. A job stays in the store until then, so a
 * restart loses none.
 */
final class Callbacks {
  /** Between the tries. */
  private static final List<Duration> PAUSES =
      IntStream.of(1, 4, 15, 60, 240, 900, 1800).mapToObj(Duration::ofSeconds).toList();

  private final JobSettings settings;
  private final Storage storage;
  private final Web web;
  private final Stats stats;
  private final Map<String, Callback> pending = new ConcurrentHashMap<>();

  /** Without a time, it is being sent. */
  private record Callback(String id, String url, String body, int tries, Optional<Deadline> due) {}

  Callbacks(JobSettings settings, Storage storage, Web web, Stats stats) {
    this.settings = settings;
    this.storage = storage;
    this.web = web;
    this.stats = stats;
  }

  void add(String url, ObjectNode status) {
    String id = status.path("id").asText();
    pending.put(
        id,
        new Callback(
            id,
            url,
            Statuses.shown(status, settings).toString(),
            0,
            Optional.of(Deadline.after(Duration.ZERO))));
  }

  boolean has(String id) {
    return pending.containsKey(id);
  }

  boolean isEmpty() {
    return pending.isEmpty();
  }

  /** Tells whether any has yet to have its first try. */
  boolean hasUntried() {
    return pending.values().stream().anyMatch(callback -> callback.tries() == 0);
  }

  /** Starts those that are due, a bounded number at once. It is called from one thread. */
  void sendDue(Executor threads) {
    long room = 16 - pending.values().stream().filter(callback -> callback.due().isEmpty()).count();
    for (Callback callback :
        pending.values().stream()
            .filter(each -> each.due().filter(due -> due.left().isNegative()).isPresent())
            .limit(room)
            .toList()) {
      pending.put(
          callback.id(),
          new Callback(
              callback.id(), callback.url(), callback.body(), callback.tries(), Optional.empty()));
      threads.execute(() -> send(callback));
    }
  }

  private void send(Callback callback) {
    byte[] body = callback.body().getBytes(UTF_8);
    String now = Long.toString(Instant.now().getEpochSecond());
    Map<String, String> headers =
        Map.of(
            "Content-Type",
            "application/json",
            CallbackSignature.ID,
            callback.id(),
            CallbackSignature.TIMESTAMP,
            now,
            CallbackSignature.SIGNATURE,
            CallbackSignature.of(settings.callbackSecret(), callback.id(), now, body));
    try {
      int status =
          web.callbacks.send(
              "POST", callback.url(), headers, HttpSender.Body.of(body), HttpSender.Answer::status);
      if (status / 100 == 2) {
        finish(callback);
      } else {
        retry(callback, "the server answered " + status, status != 410);
      }
    } catch (IOException | RuntimeException e) {
      retry(
          callback,
          Wording.reason(e),
          !(e instanceof IOException failure && HttpSender.isRefusedAddress(failure)));
    }
  }

  private void retry(Callback callback, String problem, boolean mayPass) {
    if (mayPass && callback.tries() < PAUSES.size()) {
      pending.put(
          callback.id(),
          new Callback(
              callback.id(),
              callback.url(),
              callback.body(),
              callback.tries() + 1,
              Optional.of(Deadline.after(PAUSES.get(callback.tries())))));
    } else {
      Runs.LOG.log(
          System.Logger.Level.WARNING,
          "the callback to " + UrlSecrets.removed(callback.url()) + " is given up: " + problem);
      stats.callbacksGivenUp.increment();
      finish(callback);
    }
  }

  private void finish(Callback callback) {
    try {
      storage.store.delete(Keys.DURABLE_JOBS.key(callback.id()));
    } catch (IOException e) {
      Runs.LOG.log(
          System.Logger.Level.WARNING,
          "a job that has ended could not be removed, so its callback may come again",
          e);
    } finally {
      pending.remove(callback.id());
    }
  }
}
