package io.effing.server;

import static io.effing.server.Api.assertRefused;
import static io.effing.server.Api.effie;
import static io.effing.server.Api.wrapped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.server.client.JobStatus;
import io.effing.server.internal.protocol.CallbackSignature;
import io.effing.server.internal.storage.Storage;
import io.effing.server.store.Store;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DurableTest extends Servers {
  private static JobStatus verified(String secret, Origin.Call call) throws IOException {
    return JobStatus.ofCallback(
        secret, name -> Optional.ofNullable(call.headers.getFirst(name)), call.body);
  }

  @Test
  void itRunsWithNoListenerAndItsVideoCanBeFetchedAgainInParts() throws Exception {
    Api api = start();
    Api other = start();
    String job = api.create("/render", wrapped(effie(), "'durable':true"));

    assertThat(other.await(job, "done").path("videoUrl").asText())
        .isEqualTo(other.base() + job + "/video");
    byte[] whole = other.get(job + "/video").body();
    HttpResponse<byte[]> part = api.get(job + "/video", "Range", "bytes=4-11");

    assertThat(probe(whole).duration()).isCloseTo(1, within(0.01));
    assertThat(part.statusCode()).isEqualTo(206);
    assertThat(part.headers().firstValue("Content-Range")).hasValue("bytes 4-11/" + whole.length);
    assertThat(part.body()).isEqualTo(Arrays.copyOfRange(whole, 4, 12));
    assertThat(api.get(job + "/video", "Range", "bytes=-9").body())
        .isEqualTo(Arrays.copyOfRange(whole, whole.length - 9, whole.length));
    assertRefused(
        api.get(job + "/video", "Range", "bytes=" + whole.length + "-"), 416, "BAD_RANGE");
    assertThat(List.of(api.events(job), other.events(job)))
        .allSatisfy(
            events ->
                assertThat(events)
                    .map(Api.Event::name)
                    .containsExactly("render:progress", "ready"));
    assertThat(Files.readString(folder.resolve("store/" + stored("effing/status/").get(0))))
        .contains("\"version\":1");
  }

  @Test
  void whatHasExpiredIsSwept() throws Exception {
    Api api = start(settings -> settings.storeLifetime(Duration.ofSeconds(2)));
    String job =
        api.create("/render", wrapped(effie(origin.serve(Origin.RED).url()), "'durable':true"));
    api.await(job, "done");

    while (stored("effing/videos/").size()
            + stored("sources/").size()
            + stored("effing/status/").size()
        > 0) {
      Thread.sleep(100);
    }

    assertRefused(api.get(job + "/video"), 404, "NOT_FOUND");
  }

  @Test
  void itsEndIsToldInASignedCallbackThatIsTriedAgain() throws Exception {
    AtomicInteger tries = new AtomicInteger();
    Origin.Place hook =
        origin.serve(
            exchange ->
                Origin.send(exchange, tries.incrementAndGet() == 1 ? 500 : 204, new byte[0]));

    String job =
        start(settings -> settings.callbackSecret("hush"))
            .create(
                "/render",
                wrapped(
                    effie(origin.status(404).url()),
                    "'durable':true,'callbackUrl':'" + hook.url() + "'"));
    hook.calls().take();
    Origin.Call again = hook.calls().take();

    assertThat(job).endsWith(verified("hush", again).id());
    assertThat(verified("hush", again).failure().orElseThrow().code()).isEqualTo("FETCH_FAILED");
    assertThatThrownBy(() -> verified("key", again)).hasMessageContaining("signature is wrong");
  }

  /** The expected value is from Python's hmac. */
  @Test
  void theSignatureIsThatOfStandardWebhooks() {
    assertThat(CallbackSignature.of("hush", "id", "1", "{}".getBytes(UTF_8)))
        .isEqualTo("v1,2h4sqFQxkLOyWJUrdinOlQPTI7ZR+gONf9lUbztrbJE=");
  }

  @Test
  void aServerThatStopsHandsItsJobsAndItsCallbacksOn() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    Origin.Place hook =
        origin.serve(
            exchange -> Origin.send(exchange, gate.getCount() > 0 ? 500 : 200, new byte[0]));
    Api first = start();
    String unfinished =
        first.create("/render", wrapped(effie(origin.held(gate).url()), "'durable':true"));
    first.create("/render", wrapped(effie(), "'durable':true,'callbackUrl':'" + hook.url() + "'"));
    hook.calls().take();

    started.get(0).close();
    hook.calls().clear();
    gate.countDown();

    start().await(unfinished, "done");
    assertThat(verified("key", hook.calls().take()).state()).isEqualTo("done");
  }

  @Test
  void aLiveOwnerKeepsItsJobAndOneThatKeepsKillingServersIsGivenUp() throws Exception {
    Origin.Place image = origin.held(new CountDownLatch(1));
    Api api = start();
    String alive = api.create("/render", wrapped(effie(image.url()), "'durable':true"));
    api.await(alive, status -> status.has("phase"));
    String id = UUID.randomUUID().toString();
    Store store = Store.folder(folder.resolve("store"));
    store.put(
        "effing/status/" + id + ".json",
        "{'version':1,'id':'%s','state':'running','durable':true,'owner':'%s','crashes':2}"
            .formatted(id, UUID.randomUUID())
            .replace('\'', '"')
            .getBytes(UTF_8));
    store.put(
        "effing/durable/" + id + ".json",
        wrapped(effie(), "'version':1,'durable':true").getBytes(UTF_8));

    Api other = start();

    assertThat(other.await("/render/" + id, "failed").at("/error/message").asText())
        .contains("3 servers ended");
    Thread.sleep(3500); // one more look for abandoned jobs
    assertThat(image.calls()).hasSize(1);
  }

  @Test
  void aSweepLeavesWhatIsNotTheServers() throws Exception {
    Store store = Store.folder(folder.resolve("store"));
    List<String> foreign =
        List.of("videos/" + UUID.randomUUID(), "sources/wedding.mp4", "jobs/render/notes.json");
    for (String key :
        Stream.concat(foreign.stream(), Stream.of("sources/0123456789abcdef")).toList()) {
      store.put(key, new byte[1]);
      Files.setLastModifiedTime(folder.resolve("store/" + key), FileTime.fromMillis(0));
    }

    new Storage(store, Duration.ofHours(1), 1).sweep(0);

    assertThat(List.of(stored("videos/"), stored("sources/"), stored("jobs/")))
        .flatMap(keys -> keys)
        .isEqualTo(foreign);
  }

  @Test
  void anOwnerThatWasTakenForDeadGivesWay() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    Origin.Place hook = origin.status(200);
    Origin.Place image = origin.held(gate);
    Api api = start();
    String id =
        api.create(
                "/render",
                wrapped(effie(image.url()), "'durable':true,'callbackUrl':'" + hook.url() + "'"))
            .replaceFirst(".*/", "");
    Path status = folder.resolve("store/effing/status/" + id + ".json");
    while (!Files.readString(status).contains("warmup")) {
      Thread.sleep(20);
    }
    String theirs =
        "{'version':1,'id':'%s','state':'done','durable':true,'attempt':1}"
            .formatted(id)
            .replace('\'', '"');
    Files.delete(folder.resolve("store/effing/durable/" + id + ".json"));
    Files.writeString(status, theirs);

    gate.countDown();
    started.get(0).stop(Duration.ofMinutes(1));

    assertThat(status).hasContent(theirs);
    assertThat(hook.calls()).isEmpty();
  }

  @Test
  void aJobThatFailsAsItsServerStopsIsHandedOn() throws Exception {
    CountDownLatch gate = new CountDownLatch(1);
    Origin.Place clip =
        origin.serve(
            exchange -> {
              gate.await();
              Origin.send(exchange, started.size() == 1 ? 404 : 200, Origin.RED);
            });
    Api first = start();
    String job = first.create("/render", wrapped(withLate(clip.url()), "'durable':true"));
    Future<?> stopped = threads.submit(() -> started.get(0).stop(Duration.ofMinutes(1)));
    while (started.get(0).isHealthy()) {
      Thread.sleep(10);
    }

    gate.countDown();
    stopped.get();

    start().await(job, "done");
  }

  @Test
  void aDamagedJobFailsAndANewerServersIsLeft() throws Exception {
    String id = UUID.randomUUID().toString();
    Store store = Store.folder(folder.resolve("store"));
    store.put(
        "effing/status/" + id + ".json",
        "{'id':'%s','state':'waiting','durable':true}"
            .formatted(id)
            .replace('\'', '"')
            .getBytes(UTF_8));
    store.put("effing/durable/" + id + ".json", new byte[0]);
    store.put("jobs/warmup/" + id + ".json", "{\"version\":2}".getBytes(UTF_8));

    Api api = start();

    api.await("/render/" + id, "failed");
    assertRefused(api.get("/warmup/" + id + "/progress"), 503, "BUSY");
    assertThat(stored("jobs/")).hasSize(1);
  }
}
