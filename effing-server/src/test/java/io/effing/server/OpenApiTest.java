package io.effing.server;

import static io.effing.server.Api.effie;
import static io.effing.server.Api.json;
import static io.effing.server.Api.wrapped;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.server.internal.http.Route;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenApiTest extends Servers {
  private Api api;
  private JsonNode description;
  private final Set<String> tried = new TreeSet<>();

  @BeforeEach
  void read() throws Exception {
    api = start(settings -> settings.metrics(() -> "# none\n"));
    description = json(api.get("/openapi.json"));
  }

  private void assertFits(JsonNode schema, String json) {
    JSONObject whole =
        new JSONObject()
            .put("allOf", List.of(new JSONObject(schema.toString())))
            .put("components", new JSONObject(description.get("components").toString()));
    SchemaLoader.builder()
        .draftV7Support()
        .schemaJson(whole)
        .build()
        .load()
        .build()
        .validate(new JSONObject(json));
  }

  /** Holds a request and its answer to the description. */
  private void check(String method, String path, String body, int status, String... headers)
      throws Exception {
    String template = path.replaceFirst("[\\p{XDigit}-]{36}", "{id}");
    JsonNode operation =
        description.get("paths").get(template).get(method.toLowerCase(Locale.ROOT));
    HttpResponse<byte[]> answer = api.send(method, path, body, headers);
    JsonNode promised = operation.get("responses").get(String.valueOf(answer.statusCode()));
    JsonNode content =
        (promised.has("$ref")
                ? description.at(promised.get("$ref").asText().substring(1))
                : promised)
            .get("content");
    String type = answer.headers().firstValue("Content-Type").orElseThrow().replaceFirst(";.*", "");

    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(content.has(type) || content.has("*/*")).as(type).isTrue();
    if (content.path(type).has("schema")) {
      assertFits(content.get(type).get("schema"), json(answer).toString());
    }
    if (status == 200 && operation.has("requestBody")) {
      assertFits(operation.at("/requestBody/content/application~1json/schema"), body);
    }
    assertThat(api.send(method, path, "", "Authorization", "none").statusCode() == 401)
        .isEqualTo(operation.has("security"));
    tried.add(method + " " + template);
  }

  @Test
  void everyRouteIsDescribedAndAnswersAsDescribed() throws Exception {
    String plain = effie().toJson();
    String durable = api.create("/render", wrapped(effie(), "'durable':true"));
    String failed =
        api.create(
            "/render",
            "{\"durable\":true,\"effie\":\"" + origin.serve("{}".getBytes(UTF_8)).url() + "\"}");
    api.await(durable, "done");
    api.await(failed, "failed");

    for (String path : List.of("/render", "/warmup", "/purge")) {
      check("POST", path, plain, 200);
      check("POST", path, "{}", 400);
    }
    check(
        "POST",
        "/render",
        wrapped(
            effie(),
            "'scale':2,'output':{'format':'gif','crf':9,'preset':'slow','loudness':-14,'from':0,'to':1}"),
        200);
    check("GET", api.create("/warmup", plain) + "/progress", "", 200);
    check("GET", api.create("/render", plain) + "/progress", "", 200);
    check("GET", durable + "/video", "", 206, "Range", "bytes=0-1");
    check("GET", failed + "/video", "", 404);
    for (String job : List.of(durable, failed, api.ready(plain))) {
      check("GET", job, "", 200);
      check("DELETE", job, "", 200);
    }
    for (String path : List.of("/health", "/metrics", "/openapi.json")) {
      check("GET", path, "", 200);
    }

    List<String> described = new ArrayList<>();
    description
        .get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method ->
                            described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));
    assertThat(List.of(Route.values()))
        .map(route -> route.method + " " + route.path)
        .hasSameElementsAs(described)
        .hasSameElementsAs(tried);
  }
}
