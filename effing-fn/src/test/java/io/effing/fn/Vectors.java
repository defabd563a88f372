package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.annie.Annie;
import io.effing.annie.AnnieOption;
import io.effing.fn.internal.props.PropsJson;
import io.effing.serde.Serde;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.DynamicTest;

/** What a client really saw from @effing/fn, to be asked again of a real server. */
public final class Vectors {
  /** Serves a handler at {@code /app/fn} on loopback while a client runs. */
  public interface Host {
    void serve(FnHandler handler, Client client) throws Exception;
  }

  public interface Client {
    void ask(int port) throws IOException;
  }

  private Vectors() {}

  /** Where we depart on purpose: values to replace in the vector, by pointer. */
  private static final JsonNode DEPARTURES =
      PropsJson.parse(
          """
          {
            "payload-not-an-object": {"/response/json/error": "Invalid segment payload"},
            "props-wrong-type": {"/response/json/error": "Invalid props: /headLine: must be of type string, got 5"},
            "props-required-missing": {"/response/json/error": "Invalid props: /headLine: is required"},
            "props-out-of-range": {"/response/json/error": "Invalid props: /fontSize: must be at least 1, got 0"},
            "props-two-faults": {"/response/json/error":
              "Invalid props: /fontSize: must be of type integer, got 1.5; /headLine: is required"},
            "props-null-for-defaulted": {"/response/json/error":
              "Invalid props: /fontSize: must be of type integer, got null"},
            "unknown-prop-strict-schema": {"/response/json/error": "Invalid props: /colour: is not a known prop"},
            "snake-case-keys-in-a-map-prop": {"/runnerSaw/props/labels": {"en_us": "color", "en_gb": "colour"}},
            "schema-that-declares-snake-case": {
              "/response": {"status": 200, "contentType": "image/png", "cacheControl": "public, max-age=3600", "httpComplete": true},
              "/runnerSaw": {"props": {"head_line": "Hi"}, "bounds": {"width": 320, "height": 180}}},
            "malformed-percent-escape": {"/response/status": 400, "/response/json/error": "Malformed percent escape"},
            "effie-runner-returns-invalid-composition": {"/response/status": 500, "/response/json": {"error": "Internal error"}},
            "annie-throws-before-first-frame": {"/response/contentDisposition": null},
            "annie-waits-then-throws-before-first-frame": {"/response/contentDisposition": null},
            "annie-throws-after-first-frame": {"/response/httpComplete": false},
            "annie-throws-at-once-after-first-frame": {"/response/httpComplete": false},
            "annie-id-with-punctuation": {"/response/contentDisposition":
              "inline; filename=\\"promo__big_ one.tar\\"; filename*=UTF-8''promo%2F%22big%22%20one.tar"},
            "annie-id-beyond-latin1": {
              "/response": {"status": 200, "contentType": "application/x-tar", "cacheControl": "public, max-age=3600", "httpComplete": true,
                "contentDisposition": "inline; filename=\\"__.tar\\"; filename*=UTF-8''%E5%8B%95%E7%94%BB.tar"}}
          }
          """);

  public static Stream<DynamicTest> of(Host host) throws IOException {
    JsonNode cases =
        PropsJson.MAPPER
            .readTree(Vectors.class.getResource("/vectors/fn-http.json").openStream())
            .get("cases");
    assertThat(cases).hasSize(71);
    for (JsonNode vector : cases) {
      DEPARTURES
          .path(vector.get("name").asText())
          .forEachEntry(
              (path, value) -> {
                JsonPointer pointer = JsonPointer.compile(path);
                ((ObjectNode) vector.at(pointer.head()))
                    .set(pointer.last().getMatchingProperty(), value);
              });
    }
    return cases
        .valueStream()
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> check(host, vector)));
  }

  private static void check(Host host, JsonNode vector) throws Exception {
    AtomicReference<JsonNode> saw = new AtomicReference<>(JsonNodeFactory.instance.nullNode());
    FnRuntime runtime =
        Fixtures.runtime(
            vector
                .get("modules")
                .valueStream()
                .map(module -> VectorFn.of(module, saw))
                .toArray(Fn<?>[]::new));
    FnHandler handler = FnHandler.of(runtime, Serde.of(vector.get("secret").asText()));
    if (vector.has("cacheControlOption")) {
      handler = handler.withCacheControl(vector.get("cacheControlOption").asText());
    }
    String path = vector.get("path").asText();
    JsonNode expected = vector.get("response");

    AtomicReference<Wire.Answer> got = new AtomicReference<>();
    host.serve(
        handler, port -> got.set(new Wire(port).request(vector.get("method").asText(), path)));
    Wire.Answer answer = got.get();

    assertThat(answer.status())
        .as(vector.get("name").asText())
        .isEqualTo(expected.get("status").asInt());
    assertThat(saw.get()).isEqualTo(vector.get("runnerSaw"));
    if (path.contains("%zz")) { // both servers refuse it themselves, in their own words
      FnHandler unreached = handler;
      assertThatThrownBy(() -> unreached.verify(path))
          .hasMessage(expected.at("/json/error").asText());
    } else {
      checkHeaders(answer, expected);
      checkBody(answer, expected);
    }
  }

  private static void checkHeaders(Wire.Answer answer, JsonNode expected) {
    assertThat(answer.headers().get("Content-Type"))
        .isEqualTo(expected.path("contentType").textValue());
    assertThat(answer.headers().get("Content-Disposition"))
        .isEqualTo(expected.path("contentDisposition").textValue());
    assertThat(answer.headers().get("Allow")).isEqualTo(expected.path("allow").textValue());
    assertThat(answer.headers().get("Cache-Control"))
        .isEqualTo(answer.status() == 200 ? expected.get("cacheControl").textValue() : "no-store");
  }

  private static void checkBody(Wire.Answer answer, JsonNode expected) {
    byte[] body = answer.body().toByteArray();
    assertThat(answer.complete()).isEqualTo(expected.get("httpComplete").asBoolean());
    if (expected.has("json")) {
      assertThat(PropsJson.parse(new String(body, UTF_8))).isEqualTo(expected.get("json"));
    } else if (expected.has("bodyLength")) {
      assertThat(body).hasSize(expected.get("bodyLength").asInt());
    }
    if (expected.has("bodySha256")) {
      assertThat(sha256(body)).isEqualTo(expected.get("bodySha256").asText());
    }
    if (!expected.at("/annie/frameSha256").isEmpty()) {
      assertThat(
              Annie.read(new ByteArrayInputStream(body), AnnieOption.ALLOW_MISSING_END)
                  .map(frame -> sha256(frame.data())))
          .isEqualTo(
              expected.at("/annie/frameSha256").valueStream().map(JsonNode::asText).toList());
    }
  }

  private static String sha256(byte[] bytes) {
    return DigestUtils.sha256Hex(bytes);
  }
}
