package io.effing.server;

import static io.effing.server.Api.assertRefused;
import static io.effing.server.Api.effie;
import static io.effing.server.Api.json;
import static io.effing.server.Api.wrapped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.effing.effie.Audio;
import io.effing.effie.Effie;
import io.effing.media.internal.work.Sha256;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What TypeScript's clients rely on, and what is added beside it. */
class ProtocolTest extends Servers {
  @Test
  void eachStepMayBeAnsweredByAnotherInstance() throws Exception {
    List<Api> all = List.of(start(), start(), start());
    Origin.Place image = origin.serve(Origin.RED);

    String job = all.get(0).create("/render?scale=0.5&purge=true", effie(image.url()).toJson());
    assertThat(all.get(2).await(job, "created").size()).isEqualTo(2);
    assertThat(image.calls()).isEmpty();
    List<Api.Event> events = all.get(1).events(job);
    HttpResponse<byte[]> video = all.get(2).get(job + "/video");

    assertThat(events)
        .map(Api.Event::name)
        .containsExactly(
            "purge:complete",
            "warmup:start",
            "warmup:downloading",
            "warmup:progress",
            "warmup:summary",
            "warmup:complete",
            "ready");
    assertThat(events.get(6).data().get("videoUrl").asText())
        .isEqualTo(all.get(1).base() + job + "/video");
    assertThat(video.headers().firstValue("Access-Control-Allow-Origin")).hasValue("*");
    assertThat(probe(video.body())).hasToString("1 s of 32x24 at 10 fps with sound");
    assertThat(image.calls())
        .singleElement()
        .satisfies(call -> assertThat(call.headers.getFirst("User-Agent")).startsWith("FFS "));
    assertThat(all.get(0).await(job, "done").get("framesDone").asInt()).isEqualTo(10);
    assertThat(stored("sources/"))
        .containsExactly("sources/" + Sha256.of(image.url()).substring(0, 16));
  }

  @Test
  void aWarmupCountsEachSourceAndAPurgeUndoesIt() throws Exception {
    Api api = start();
    String body =
        effie(origin.serve(Origin.RED).url(), origin.status(404).url()).toBuilder()
            .audio(Audio.of(origin.status(404).url()))
            .build()
            .toJson();

    api.events(api.create("/warmup", body));
    List<Api.Event> again = api.events(api.create("/warmup", body));

    assertThat(again)
        .map(event -> event.name() + " " + event.data().path("status").asText())
        .containsExactly(
            "start ",
            "progress skipped",
            "progress hit",
            "progress error",
            "summary ",
            "complete ready");
    assertThat(again.get(4).data())
        .hasToString("{\"cached\":1,\"failed\":1,\"skipped\":1,\"total\":3}");
    assertThat(json(api.send("POST", "/purge", body))).hasToString("{\"purged\":1,\"total\":3}");
    assertThat(stored("sources/")).isEmpty();
  }

  @Test
  void aPurgeAlsoReachesFootageThatMayBeCached() throws Exception {
    Api api = start();
    Origin.Place clip =
        origin.serve(
            exchange -> {
              exchange.getResponseHeaders().set("Cache-Control", "max-age=3600");
              Origin.send(exchange, 200, Origin.RED);
            });

    for (int i = 0; i < 2; i++) {
      assertThat(
              api.get(api.ready(wrapped(withLate(clip.url()), "'purge':true")) + "/video")
                  .statusCode())
          .isEqualTo(200);
    }

    assertThat(clip.calls()).hasSize(2);
  }

  @Test
  void anUploadTellsOfItsFramesAndPutsTheCoverFirst() throws Exception {
    Api api = start();
    Origin.Place target = origin.status(200);
    Effie effie = effie().toBuilder().cover(origin.serve(Origin.RED).url()).build();
    String body =
        "{\"effie\":\"%s\",\"upload\":{\"videoUrl\":\"%s\",\"coverUrl\":\"%2$s\"}}"
            .formatted(origin.serve(effie.toJson().getBytes(UTF_8)).url(), target.url());

    List<Api.Event> events = api.events(api.create("/render", body));

    assertThat(events)
        .map(Api.Event::name)
        .containsSubsequence(
            "effie:fetching",
            "effie:fetched",
            "warmup:complete",
            "render:progress",
            "keepalive",
            "render:complete",
            "complete");
    assertThat(events)
        .filteredOn(event -> event.name().equals("render:progress"))
        .last()
        .extracting(Api.Event::data)
        .hasToString("{\"framesDone\":10,\"frameCount\":10,\"fraction\":1.0,\"remainingMs\":0}");
    assertThat(target.calls().remove().body).isEqualTo(Origin.RED);
    Origin.Call video = target.calls().remove();
    assertThat(video.headers.getFirst("Content-Length"))
        .isEqualTo(String.valueOf(video.body.length));
    assertThat(video.headers).doesNotContainKey("Authorization");
    assertThat(probe(video.body).duration()).isCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'format':'webm','crf':40 | video/webm | 1 s of 64x48 at 10 fps with sound",
        "'from':0.2,'to':0.7 | video/mp4 | 0.5 s of 64x48 at 10 fps with sound",
        "'format':'gif' | image/gif | 1 s of 64x48 at 10 fps",
        "'format':'wav' | audio/wav | 1 s with sound",
        "'at':0.5 | image/png | 0 s of 64x48 at 0 fps"
      })
  void outputOptionsChooseWhatIsMade(String output, String type, String media) throws Exception {
    Api api = start();

    HttpResponse<byte[]> video =
        api.get(api.ready(wrapped(effie(), "'output':{" + output + "}")) + "/video");

    assertThat(video.headers().firstValue("Content-Type")).hasValue(type);
    assertThat(probe(video.body())).hasToString(media);
  }

  @Test
  void variablesSetItUpAndAreNamedWhenWrong() throws Exception {
    Api api =
        start(
            settings()
                .variables(
                    Map.of(
                        "FFS_API_KEY",
                        "other",
                        "FFS_SKIP_VALIDATION",
                        "1",
                        "FFS_TRANSIENT_STORE_LOCAL_DIR",
                        folder.resolve("elsewhere").toString())));
    String extra = effie().toJson().replace("\"duration\"", "\"note\":1,\"duration\"");

    assertRefused(api.send("POST", "/render", extra), 401, "UNAUTHORIZED");
    assertThat(api.send("POST", "/render", extra, "Authorization", "Bearer other").statusCode())
        .isEqualTo(200);
    assertThat(folder.resolve("elsewhere/jobs/render")).isNotEmptyDirectory();
    assertThat(json(start().send("POST", "/render", extra)).at("/issues/0/path").asText())
        .isEqualTo("segments.0.note");
    assertThatThrownBy(() -> settings().variables(Map.of("FFS_MAX_RUNNING_JOBS", "0")))
        .hasMessage("FFS_MAX_RUNNING_JOBS: it must be at least 1, got 0");
  }

  @Test
  void ownUrlsAreSuppliedInProcess() throws Exception {
    Api api =
        start(
            settings()
                .resolver(
                    "https://own.invalid/",
                    (url, out) -> {
                      out.write(
                          url.endsWith("effie")
                              ? effie("https://own.invalid/red").toJson().getBytes(UTF_8)
                              : Origin.RED);
                      return true;
                    }));

    assertThat(
            probe(api.get(api.ready("{\"effie\":\"https://own.invalid/effie\"}") + "/video").body())
                .width())
        .isEqualTo(64);
  }

  @Test
  void itServesFromAServletContainer() throws Exception {
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(folder.resolve("tomcat").toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    FfsServer server = settings().allowPrivateAddresses(true).build();
    started.add(server);
    Tomcat.addServlet(tomcat.addContext("/app", null), "ffs", new FfsServlet(server))
        .addMapping("/ffs/*");
    tomcat.start();
    try {
      Api api = new Api("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + "/app/ffs");

      assertThat(probe(api.get(api.ready(effie().toJson()).concat("/video")).body()).width())
          .isEqualTo(64);
      assertRefused(api.send("POST", "/render?scale=x", effie().toJson()), 400, "INVALID_EFFIE");
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }
}
