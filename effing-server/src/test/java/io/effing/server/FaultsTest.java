package io.effing.server;

import static io.effing.server.Api.assertRefused;
import static io.effing.server.Api.effie;
import static io.effing.server.Api.json;
import static io.effing.server.Api.wrapped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.annie.Pixels;
import io.effing.effie.Audio;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import io.effing.server.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faults of TypeScript's server, none of which this one has. */
class FaultsTest extends Servers {
  @Test
  void aMissingSoundOrASourceThatBreaksOffFailsOnlyItsJob() throws Exception {
    Api api = start();
    Origin.Place broken =
        origin.serve(
            exchange -> {
              exchange.sendResponseHeaders(200, 999);
              throw new IOException("as planned");
            });

    assertRefused(
        api.get(
            api.ready(
                    effie().toBuilder().audio(Audio.of(origin.status(404).url())).build().toJson())
                + "/video"),
        422,
        "FETCH_FAILED");
    assertRefused(api.get(api.ready(effie(broken.url()).toJson()) + "/video"), 422, "FETCH_FAILED");
    assertThat(api.get(api.ready(effie().toJson()) + "/video").statusCode()).isEqualTo(200);
  }

  @Test
  void anImageThatIsNeededLateIsMissedBeforeTheFirstByte() throws Exception {
    Api api = start();
    Origin.Place slowToFail = origin.status(503);
    Effie effie =
        effie().toBuilder()
            .segment(Segment.of(30))
            .segment(Segment.of(1, Layer.image(slowToFail.url())))
            .build();

    assertRefused(api.get(api.ready(effie.toJson()) + "/video"), 422, "FETCH_FAILED");
  }

  @Test
  void textThatLooksLikeAnEventStaysInItsOwn() throws Exception {
    Api api = start();
    String url = origin.status(404).url() + "/\r\n\r\nevent: forged\ndata: {}\n\n";

    List<Api.Event> events = api.events(api.create("/warmup", effie(url).toJson()));

    assertThat(events).map(Api.Event::name).doesNotContain("forged").endsWith("complete");
    assertThat(events).anyMatch(event -> event.data().toString().contains("forged"));
    assertThat(api.get("/metrics").body()).asString(UTF_8).doesNotContain("forged");
  }

  @Test
  void anIdReachesNoOtherKey() throws Exception {
    Api api = start();
    String id = api.create("/warmup", effie().toJson()).replaceFirst(".*/", "");

    assertRefused(api.get("/render/..%2Fwarmup%2F" + id + "/progress"), 404, "NOT_FOUND");
    assertThat(stored("jobs/")).containsExactly("jobs/warmup/" + id + ".json");
    assertThatThrownBy(() -> Store.folder(folder).find("../x"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void justOneOfManyGetsRunsAJobAndAHeadSpendsNothing() throws Exception {
    List<Api> two = List.of(start(), start());
    String job = two.get(0).create("/render", effie().toJson());

    for (String step : List.of("/progress", "/video")) {
      assertThat(two.get(0).send("HEAD", job + step, "").statusCode()).isEqualTo(200);
      List<Future<Integer>> answers =
          threads.invokeAll(
              IntStream.range(0, 16)
                  .<Callable<Integer>>mapToObj(
                      i -> () -> two.get(i % 2).get(job + step).statusCode())
                  .toList());
      assertThat(answers).map(Future::get).containsOnly(200, 404).containsOnlyOnce(200);
    }
    assertThat(stored("effing/claims/"))
        .noneMatch(key -> key.contains(job.replaceFirst(".*/", "")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'scale':0 | scale",
        "'scale':'big' | scale",
        "'scale':1000 | width",
        "'purge':'yes' | purge",
        "'upload':{} | upload.videoUrl",
        "'upload':'x' | upload.videoUrl",
        "'upload':{'videoUrl':'http://a.invalid','coverUrl':'file:///a'} | upload.coverUrl",
        "'output':{'crf':99} | output.crf",
        "'output':{'format':'avi'} | output.format",
        "'output':{'size':1} | output.size",
        "'output':{'at':9} | output.at",
        "'output':{'from':2,'to':1} | output.to",
        "'callbackUrl':'http://a.invalid' | callbackUrl"
      })
  void optionsAreValidated(String members, String path) throws Exception {
    HttpResponse<byte[]> answer = start().send("POST", "/render", wrapped(effie(), members));

    assertRefused(answer, 400, "INVALID_EFFIE");
    assertThat(json(answer).at("/issues/0/path").asText()).isEqualTo(path);
  }

  @Test
  void theKeyComesBeforeTheBodyAndEveryErrorIsJson() throws Exception {
    Api api = start();

    assertRefused(
        api.send("POST", "/render", "{", "Authorization", "Bearer no"), 401, "UNAUTHORIZED");
    assertRefused(
        api.send("DELETE", "/render/" + UUID.randomUUID(), "", "Authorization", ""),
        401,
        "UNAUTHORIZED");
    for (String body : List.of("{", "", "[]", "{} {}", "[".repeat(100_000))) {
      assertRefused(api.send("POST", "/render", body), 400, "INVALID_EFFIE");
    }
    assertRefused(
        api.send("POST", "/render", effie().toJson(), "Content-Type", "text/plain"),
        400,
        "INVALID_EFFIE");
    assertRefused(api.send("POST", "/render", " ".repeat(51 << 20)), 413, "TOO_LARGE");
    assertRefused(api.get("/nothing"), 404, "NOT_FOUND");
    assertRefused(api.get("/render"), 405, "METHOD_NOT_ALLOWED");
  }

  @Test
  void aBodyMayBeOneLongDataUrl() throws Exception {
    String body = effie().toJson().replace("data:,", "data:," + "a".repeat(25 << 20));

    assertThat(start().send("POST", "/render", body).statusCode()).isEqualTo(200);
  }

  @Test
  void aVideoIsNotCachedAndRedirectsAreFollowed() throws Exception {
    Api api = start();
    String image = origin.serve(Origin.RED).url();
    Origin.Place moved =
        origin.serve(
            exchange -> {
              exchange.getResponseHeaders().set("Location", image);
              Origin.send(exchange, 302, new byte[0]);
            });

    HttpResponse<byte[]> video = api.get(api.ready(effie(moved.url()).toJson()) + "/video");

    assertThat(video.statusCode()).isEqualTo(200);
    assertThat(video.headers().firstValue("Cache-Control")).hasValue("no-store");
  }

  @Test
  void errorsHaveTheirOwnCodesAndPhases() throws Exception {
    Api api = start();

    JsonNode invalid =
        api.render("{\"effie\":\"" + origin.serve("{}".getBytes(UTF_8)).url() + "\"}").data();
    JsonNode missing =
        api.render(
                wrapped(
                    effie(origin.status(404).url()),
                    "'upload':{'videoUrl':'" + origin.status(200).url() + "'}"))
            .data();
    JsonNode rejected =
        api.render(wrapped(effie(), "'upload':{'videoUrl':'" + origin.status(403).url() + "'}"))
            .data();

    assertThat(List.of(invalid, missing, rejected))
        .map(error -> error.path("phase").asText() + " " + error.path("code").asText())
        .containsExactly("effie INVALID_EFFIE", "render FETCH_FAILED", "upload INTERNAL_ERROR");
    assertThat(invalid.path("issues")).isNotEmpty();
  }

  @Test
  void aJpegCoverIsLabelledSoUnlessItsUrlIsSignedForPng() throws Exception {
    Origin.Place signed =
        origin.serve(
            exchange ->
                Origin.send(
                    exchange,
                    exchange.getRequestHeaders().getFirst("Content-Type").equals("image/png")
                        ? 200
                        : 403,
                    new byte[0]));
    Effie effie =
        effie().toBuilder()
            .cover(origin.serve(Pixels.argb(new int[1], 1, 1).toJpeg(90)).url())
            .build();

    Api.Event last =
        start()
            .render(
                wrapped(
                    effie,
                    "'upload':{'videoUrl':'"
                        + origin.status(200).url()
                        + "','coverUrl':'"
                        + signed.url()
                        + "'}"));

    assertThat(last.name()).isEqualTo("complete");
    assertThat(signed.calls())
        .map(call -> call.headers.getFirst("Content-Type"))
        .containsExactly("image/jpeg", "image/png");
  }

  @Test
  void whatHasExpiredIsNotReadWhatMustNotBeStoredIsNotAndNoJobIsLeft() throws Exception {
    Api api = start();
    Origin.Place kept = origin.serve(Origin.RED);
    Origin.Place secret =
        origin.serve(
            exchange -> {
              exchange.getResponseHeaders().set("Cache-Control", "no-store");
              Origin.send(exchange, 200, Origin.RED);
            });
    String body = effie(kept.url(), secret.url()).toJson();

    assertThat(api.get(api.ready(body) + "/video").statusCode()).isEqualTo(200);
    assertThat(stored("jobs/")).isEmpty();
    assertThat(stored("sources/")).hasSize(1);

    String old = api.create("/render", body);
    for (String key :
        Stream.concat(stored("jobs/").stream(), stored("sources/").stream()).toList()) {
      Files.setLastModifiedTime(
          folder.resolve("store/" + key), FileTime.from(Instant.now().minusSeconds(3601)));
    }
    assertRefused(api.get(old + "/progress"), 404, "NOT_FOUND");
    api.ready(body);
    assertThat(kept.calls()).hasSize(2);
  }

  @Test
  void privateAddressesAreRefusedEverywhereAndMessagesKeepSecrets() throws Exception {
    Api api = start(settings());
    Origin.Place place = origin.serve(Origin.RED);
    String url = place.url() + "?token=hunter2";

    HttpResponse<byte[]> source = api.get(api.ready(effie(url).toJson()) + "/video");
    JsonNode composition = api.render("{\"effie\":\"" + url + "\"}").data();
    JsonNode upload = api.render(wrapped(effie(), "'upload':{'videoUrl':'" + url + "'}")).data();
    api.await(
        api.create("/render", wrapped(effie(), "'durable':true,'callbackUrl':'" + url + "'")),
        "done");
    while (!stored("effing/durable/").isEmpty()) {
      Thread.sleep(20);
    }

    assertThat(List.of(json(source), composition, upload))
        .allSatisfy(
            error ->
                assertThat(error.toString())
                    .contains("FETCH_FAILED", "FFS_ALLOW_PRIVATE_NETWORKS")
                    .doesNotContain("hunter2"));
    assertThat(place.calls()).isEmpty();
  }

  @Test
  void aVideoThatFailsMidwayIsABrokenTransfer() throws Exception {
    Api api = start();
    CountDownLatch begun = new CountDownLatch(1);
    Origin.Place late =
        origin.serve(
            exchange -> {
              begun.await();
              Origin.send(exchange, 404, new byte[0]);
            });
    String job = api.ready(withLate(late.url()).toJson());

    try (InputStream video =
        api.send("GET", job + "/video", "", BodyHandlers.ofInputStream()).body()) {
      begun.countDown();
      assertThatThrownBy(video::readAllBytes).isInstanceOf(IOException.class);
    }
    assertThat(api.await(job, "failed").at("/error/code").asText()).isEqualTo("FETCH_FAILED");
  }
}
