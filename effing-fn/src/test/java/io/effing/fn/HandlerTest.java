package io.effing.fn;

import static io.effing.fn.Fixtures.BOUNDS;
import static io.effing.fn.Fixtures.PNG;
import static io.effing.fn.Fixtures.SERDE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Annie;
import io.effing.tween.FrameFunction;
import io.effing.tween.Tween;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HandlerTest {
  @RegisterExtension final Log log = new Log();

  private final AtomicInteger drawn = new AtomicInteger();
  private final CountDownLatch closed = new CountDownLatch(1);

  private FnHandler handler(int frames, FrameFunction<byte[]> draw) {
    FrameFunction<byte[]> counted =
        (interval, index) -> {
          drawn.incrementAndGet();
          return draw.apply(interval, index);
        };
    return FnHandler.of(
        Fixtures.runtime(
            new Fixtures.Frames(
                "a",
                () ->
                    Tween.of(frames)
                        .withConcurrency(2)
                        .frames(counted)
                        .onClose(closed::countDown))),
        SERDE);
  }

  private static String path() {
    return URI.create(Fixtures.runtime().url(FnKind.ANNIE, "a", Map.of(), BOUNDS)).getPath();
  }

  @ParameterizedTest
  @EnumSource
  void aClientThatGoesAwayStopsTheFunctionQuietly(Server.Kind kind) throws Exception {
    try (Server server =
        new Server(kind, handler(100_000, (interval, index) -> new byte[100_000]))) {
      try (Socket client = server.wire().connect("GET", path())) {
        client.getInputStream().readNBytes(300_000);
      }
      closed.await();
    }

    assertThat(drawn).hasValueLessThan(1000);
    assertThat(log.records).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFailureAtFrameTenBreaksTheTransferForARealClient(Server.Kind kind) throws Exception {
    Error failure = new OutOfMemoryError("frame 10");
    FrameFunction<byte[]> draw =
        (interval, index) -> {
          if (index == 10) {
            throw failure;
          }
          return PNG;
        };

    try (Server server = new Server(kind, handler(30, draw))) {
      HttpRequest request =
          HttpRequest.newBuilder(
                  URI.create("http://localhost:" + server.port + Wire.MOUNT + path()))
              .build();
      assertThatThrownBy(
              () ->
                  HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofByteArray()))
          .isInstanceOf(IOException.class);
    }

    assertThat(log.records)
        .singleElement()
        .satisfies(
            record -> {
              assertThat(record.getMessage()).isEqualTo("annie 'a' at 32x18 failed");
              assertThat(record.getThrown()).isSameAs(failure);
            });
  }

  @ParameterizedTest
  @EnumSource
  void theFirstFrameArrivesBeforeTheSecondIsMade(Server.Kind kind) throws Exception {
    CountDownLatch received = new CountDownLatch(1);
    FrameFunction<byte[]> draw =
        (interval, index) -> {
          if (index > 0) {
            received.await();
          }
          return PNG;
        };

    try (Server server = new Server(kind, handler(2, draw));
        InputStream in =
            URI.create("http://localhost:" + server.port + Wire.MOUNT + path())
                .toURL()
                .openStream()) {
      assertThat(Annie.read(in).peek(frame -> received.countDown()).toList()).hasSize(2);
    }
  }

  @Test
  void headStopsAfterTheFirstFrame() throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();

    handler(1000, (interval, index) -> PNG).handle("HEAD", path(), (status, headers) -> body);

    assertThat(body.size()).isZero();
    assertThat(drawn).hasValueBetween(1, 2);
    assertThat(closed.getCount()).isZero();
  }

  @Test
  void extraHeadersGoOnSuccessesAndPathsMayBeTheHostsOwn() throws IOException {
    FnHandler handler =
        handler(1, (interval, index) -> PNG)
            .withHeader("X-Robots-Tag", "none")
            .withHeader("cache-control", "private");
    String url =
        FnUrlBuilder.signed(
                SERDE, (kind, token) -> "https://example.com/media?" + kind + "=" + token)
            .url(FnCall.of(FnKind.ANNIE, "a", Map.of(), BOUNDS));
    Map<Integer, Map<String, String>> answers = new HashMap<>();
    FnHandler.Responder responder =
        (status, headers) -> {
          answers.put(status, headers);
          return OutputStream.nullOutputStream();
        };

    handler.handle(
        "GET", FnKind.ANNIE, url.substring("https://example.com/media?annie=".length()), responder);
    handler.handle("GET", FnKind.ANNIE, "forged", responder);

    assertThat(answers.get(200))
        .containsEntry("x-robots-tag", "none")
        .containsEntry("Cache-Control", "private");
    assertThat(answers.get(400))
        .doesNotContainKey("X-Robots-Tag")
        .containsEntry("Cache-Control", "no-store");
  }

  @Test
  void textStaysTextInHeaders() {
    FnResponse image = FnResponse.image(PNG);

    assertThat(image.withFileName("a\r\nb").headers())
        .containsEntry(
            "Content-Disposition", "inline; filename=\"a__b.png\"; filename*=UTF-8''a%0D%0Ab.png");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> image.withHeader("X", "a\r\nSet-Cookie: b"));
    assertThatIllegalArgumentException().isThrownBy(() -> image.withHeader("X: y", "a"));
  }

  @Test
  void closingAnUnwrittenAnnieClosesItsFrames() {
    FnResponse.annie(Stream.of(PNG).onClose(closed::countDown)).withCacheControl("").close();

    assertThat(closed.getCount()).isZero();
  }
}
