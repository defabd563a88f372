package io.effing.server;

import static io.effing.server.Api.assertRefused;
import static io.effing.server.Api.effie;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.effie.Background;
import io.effing.effie.Segment;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Backends, metadata and listeners. */
class BackendTest extends Servers {
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

  private final JobListener listener =
      new JobListener() {
        @Override
        public void completed(Job job, Duration time) {
          heard.add("completed " + job.metadata() + " " + job.effie().orElseThrow().width());
        }

        @Override
        public void failed(Job job, String code, Exception failure) {
          heard.add(code);
          throw new IllegalStateException("a listener's own failure is only logged");
        }
      };

  private Api front(String backend) throws IOException {
    Function<Job, Optional<Backend>> choice =
        job -> Optional.of(Backend.of(backend).withApiKey((String) job.metadata().get("tenant")));
    return start(
        settings()
            .metadata(headers -> Map.of("tenant", headers.get("Content-Type").orElseThrow()))
            .warmupBackend(choice)
            .renderBackend(choice)
            .listener(listener));
  }

  /** Answers a warmup as it should, and a video in its own way. */
  private String mockBackend(Origin.Answer video) {
    return origin
        .serve(
            exchange -> {
              boolean isWarmup = exchange.getRequestURI().getPath().endsWith("/progress");
              exchange
                  .getResponseHeaders()
                  .set("Content-Type", isWarmup ? "text/event-stream" : "video/mp4");
              if (isWarmup) {
                Origin.send(exchange, 200, "event: complete\ndata: {}\n\n".getBytes(UTF_8));
              } else {
                video.to(exchange);
              }
            })
        .url();
  }

  /** The front itself may not reach the sources. */
  @Test
  void aBackendWarmsAndRenders() throws Exception {
    Api front = front(start().base());
    String job = front.create("/render", effie(origin.serve(Origin.RED).url()).toJson());

    assertThat(front.events(job))
        .map(event -> event.name() + event.data().path("status").asText())
        .containsSubsequence(
            "warmup:start", "warmup:progresscached", "warmup:completeready", "ready");
    assertThat(probe(front.get(job + "/video").body()).width()).isEqualTo(64);
    assertThat(heard).containsExactly("completed {tenant=application/json} 64");
    assertThat(stored("jobs/")).isEmpty();

    assertRefused(
        front.get(front.ready(effie(origin.status(404).url()).toJson()) + "/video"),
        422,
        "FETCH_FAILED");
    assertThat(heard).endsWith("FETCH_FAILED");
  }

  @Test
  void aBackendsRefusalHasItsStatus() throws Exception {
    Api front =
        front(
            mockBackend(
                exchange ->
                    Origin.send(
                        exchange,
                        429,
                        exchange.getRequestHeaders().getFirst("Authorization").getBytes(UTF_8))));

    assertRefused(front.get(front.ready(effie().toJson()) + "/video"), 429, "BACKEND_FAILED");
  }

  @Test
  void aBackendsBrokenVideoIsBrokenHereToo() throws Exception {
    CountDownLatch begun = new CountDownLatch(1);
    Api front =
        front(
            mockBackend(
                exchange -> {
                  exchange.sendResponseHeaders(200, 0);
                  exchange.getResponseBody().write(new byte[99]);
                  exchange.getResponseBody().flush();
                  begun.await();
                  throw new IOException("as planned");
                }));

    try (InputStream video =
        front
            .send("GET", front.ready(effie().toJson()) + "/video", "", BodyHandlers.ofInputStream())
            .body()) {
      begun.countDown();
      assertThatThrownBy(video::readAllBytes).isInstanceOf(IOException.class);
    }
    assertThat(heard).containsExactly("BACKEND_FAILED");
  }

  @Test
  void anAbandonedDownloadStopsItsJobAndIsNoCompletion() throws Exception {
    Api api = start(settings -> settings.listener(listener));
    String job =
        api.ready(
            effie().toBuilder()
                .size(640, 360)
                .segment(
                    Segment.of(240)
                        .withBackground(
                            Background.image(origin.serve(Origin.RED).url()).withZoom(1, 2)))
                .build()
                .toJson());

    api.send("GET", job + "/video", "", BodyHandlers.ofInputStream()).body().close();

    assertThat(api.await(job, "cancelled").at("/error/message").asText())
        .isEqualTo("the client went away");
    assertThat(heard).isEmpty();
    assertThat(ProcessHandle.current().children()).isEmpty();
  }
}
