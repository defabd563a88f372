package io.effing.server;

import static io.effing.server.Api.assertRefused;
import static io.effing.server.Api.effie;
import static io.effing.server.Api.json;
import static io.effing.server.Api.wrapped;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.server.store.Store;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

/** Limits, cancelling and stopping. */
class BoundsTest extends Servers {
  private final CountDownLatch gate = new CountDownLatch(1);

  private String heldJob(Api api) throws Exception {
    return api.create("/render", wrapped(effie(origin.held(gate).url()), "'durable':true"));
  }

  @Test
  void beyondTheBoundsThereIs503AndNoUrlIsSpent() throws Exception {
    Api api = start(settings -> settings.maxRunning(1).maxWaiting(1));
    String early = api.create("/render", effie().toJson());
    String first =
        api.create("/render", wrapped(withLate(origin.held(gate).url()), "'durable':true"));
    api.await(first, status -> status.has("frameCount"));
    String second = api.create("/render", wrapped(effie(), "'durable':true"));

    HttpResponse<byte[]> refused = api.send("POST", "/render", effie().toJson());
    assertRefused(refused, 503, "BUSY");
    assertThat(refused.headers().firstValue("Retry-After")).hasValue("5");
    assertRefused(api.get(early + "/progress"), 503, "BUSY");
    api.await(
        second, status -> status.has("phase") && status.path("state").asText().equals("waiting"));
    assertThat(json(api.get("/health")))
        .hasToString("{\"status\":\"ok\",\"running\":1,\"waiting\":1}");

    gate.countDown();
    api.await(second, "done");
    assertThat(api.events(early)).last().extracting(Api.Event::name).isEqualTo("ready");
  }

  @Test
  void aJobHasATimeAndALength() throws Exception {
    Api api =
        start(
            settings ->
                settings.jobTimeout(Duration.ofMillis(300)).maxDuration(Duration.ofSeconds(5)));

    assertThat(api.render(effie(origin.held(gate).url()).toJson()).data().path("code").asText())
        .isEqualTo("TIMED_OUT");
    assertThat(
            json(api.send("POST", "/render", withLate("data:,").toJson())).path("error").asText())
        .isEqualTo("segments last longer than the server's 5 s");
  }

  @Test
  void aFullStoreDropsItsOldestSourcesAndThenRefusesJobs() throws Exception {
    Api api = start(settings -> settings.maxStoreBytes(100_000));
    for (int i = 0; i < 5; i++) {
      api.events(api.create("/warmup", effie(origin.serve(new byte[30_000]).url()).toJson()));
    }
    assertThat(stored("sources/")).hasSizeBetween(1, 3);

    String large = effie().toJson().replace("data:,", "data:," + "a".repeat(60_000));
    String kept = api.create("/render", large);
    assertRefused(api.send("POST", "/render", large), 503, "BUSY");
    api.await(kept, "created");
  }

  @Test
  void aJobIsCancelledInAnyStateFromAnyInstance() throws Exception {
    Api api = start();
    Api other = start();
    List<String> jobs =
        List.of(
            api.create("/render", effie().toJson()),
            api.ready(effie().toJson()),
            heldJob(api),
            heldJob(other));

    for (String job : jobs) {
      assertThat(other.send("DELETE", job, "").statusCode()).isEqualTo(200);
    }

    for (String job : jobs) {
      assertThat(api.await(job, "cancelled").at("/error/code").asText()).isEqualTo("CANCELLED");
      assertRefused(api.get(job + "/video"), 404, "NOT_FOUND");
    }
    assertThat(stored("jobs/")).isEmpty();
    assertRefused(api.send("DELETE", "/render/" + UUID.randomUUID(), ""), 404, "NOT_FOUND");
  }

  @Test
  void cancellingOneJobDoesNotFailAnotherThatSharesItsDownload() throws Exception {
    Api api = start();
    Origin.Place image = origin.held(gate);
    String first = api.create("/render", wrapped(effie(image.url()), "'durable':true"));
    image.calls().take();
    String second = api.create("/render", wrapped(effie(image.url()), "'durable':true"));
    api.await(second, status -> status.has("phase"));

    api.send("DELETE", first, "");
    gate.countDown();

    api.await(second, "done");
  }

  @Test
  void stoppingLetsJobsFinishAndTakesNoNewOnes() throws Exception {
    Api api = start();
    String job = heldJob(api);

    Future<?> stopped = threads.submit(() -> started.get(0).stop(Duration.ofMinutes(1)));
    while (api.get("/health").statusCode() == 200) {
      Thread.sleep(10);
    }
    assertRefused(api.send("POST", "/render", effie().toJson()), 503, "BUSY");
    gate.countDown();
    stopped.get();

    api.await(job, "done");
  }

  @Test
  void metersCountWhatHappened() throws Exception {
    Api api = start();
    SimpleMeterRegistry meters = new SimpleMeterRegistry();
    new FfsMetrics(started.get(0)).bindTo(meters);

    api.get(api.ready(effie().toJson()) + "/video");
    api.get(api.ready(effie(origin.status(404).url()).toJson()) + "/video");

    assertThat(List.of("done", "failed", "cancelled"))
        .map(state -> meters.get("ffs.jobs.ended").tag("state", state).functionCounter().count())
        .containsExactly(1.0, 1.0, 0.0);
    assertThat(meters.get("ffs.frames").functionCounter().count()).isEqualTo(10);
  }

  @Test
  void aJobThatWaitsForAnImageHoldsNoTurn() throws Exception {
    Api api = start(settings -> settings.maxRunning(1));
    api.await(heldJob(api), status -> status.has("phase"));

    api.await(api.create("/render", wrapped(effie(), "'durable':true")), "done");
  }

  @Test
  void aJobThatWasTakenOnMayFillTheStoreAndTheNextIsRefused() throws Exception {
    Api api = start(settings -> settings.maxStoreBytes(60_000));
    String body = wrapped(effie(), "'durable':true,'output':{'format':'wav'}");

    api.await(api.create("/render", body), "done");

    assertRefused(api.send("POST", "/render", body), 503, "BUSY");
  }

  @Test
  void aCancelThatComesAsAWarmupEndsElsewhereStillCounts() throws Exception {
    Api api = start();
    String job = api.ready(effie().toJson());

    Store.folder(folder.resolve("store"))
        .put("effing/cancels/" + job.replaceFirst(".*/", ""), new byte[0]);

    api.await(job, "cancelled");
    assertRefused(api.get(job + "/video"), 409, "CANCELLED");
  }

  @Test
  void aStoreThatCannotBeWrittenIsUnhealthy() throws Exception {
    Files.createFile(Files.createDirectories(folder.resolve("store/effing")).resolve("claims"));
    Api api = start();

    while (api.get("/health").statusCode() == 200) {
      Thread.sleep(20);
    }

    assertThat(json(api.get("/health")).path("status").asText()).isEqualTo("store-unreachable");
  }
}
