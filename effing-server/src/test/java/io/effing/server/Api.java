package io.effing.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Speaks to a server with the JDK's client. */
public record Api(String base) {
  public static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** An event. */
  public record Event(String name, JsonNode data) {}

  /** A second of 10 frames, with a layer for each image. */
  public static Effie effie(String... images) {
    return Effie.builder(64, 48, 10)
        .cover("data:,")
        .segment(Segment.of(1, Stream.of(images).map(Layer::image).toArray(Layer[]::new)))
        .build();
  }

  /** The members follow the composition, with apostrophes for quotes. */
  public static String wrapped(Effie effie, String members) {
    return "{\"effie\":" + effie.toJson() + "," + members.replace('\'', '"') + "}";
  }

  public static JsonNode json(HttpResponse<byte[]> response) throws IOException {
    assertThat(response.headers().firstValue("Content-Type").orElseThrow())
        .startsWith("application/json");
    return JSON.readTree(response.body());
  }

  public static void assertRefused(HttpResponse<byte[]> response, int status, String code)
      throws IOException {
    assertThat(response.statusCode() + " " + json(response).path("code").asText())
        .as(json(response).toString())
        .isEqualTo(status + " " + code);
  }

  public <T> HttpResponse<T> send(
      String method,
      String path,
      String body,
      HttpResponse.BodyHandler<T> handler,
      String... headers)
      throws IOException, InterruptedException {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(base + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    request.header("Authorization", "Bearer key").header("Content-Type", "application/json");
    for (int i = 0; i < headers.length; i += 2) {
      request.setHeader(headers[i], headers[i + 1]);
    }
    return CLIENT.send(request.build(), handler);
  }

  public HttpResponse<byte[]> send(String method, String path, String body, String... headers)
      throws IOException, InterruptedException {
    return send(method, path, body, BodyHandlers.ofByteArray(), headers);
  }

  public HttpResponse<byte[]> get(String path, String... headers)
      throws IOException, InterruptedException {
    return send("GET", path, "", headers);
  }

  /** Returns the path of the new job. */
  public String create(String kind, String body) throws IOException, InterruptedException {
    JsonNode job = json(send("POST", kind, body));
    assertThat(job.has("id")).as(job.toString()).isTrue();
    return kind.replaceFirst("\\?.*", "") + "/" + job.get("id").asText();
  }

  public List<Event> events(String job) throws IOException, InterruptedException {
    HttpResponse<byte[]> response = get(job + "/progress");
    assertThat(response.statusCode()).as(new String(response.body(), UTF_8)).isEqualTo(200);
    List<Event> events = new ArrayList<>();
    for (String block : new String(response.body(), UTF_8).split("\n\n", 0)) {
      assertThat(block).matches("event: \\S+\ndata: \\{.*}");
      events.add(
          new Event(
              block.substring(7, block.indexOf('\n')),
              JSON.readTree(block.substring(block.indexOf('{')))));
    }
    return events;
  }

  /** Returns the last event of a new render. */
  public Event render(String body) throws IOException, InterruptedException {
    return events(create("/render", body)).stream().reduce((first, later) -> later).orElseThrow();
  }

  /** Returns the path of a render whose video is ready to be asked for. */
  public String ready(String body) throws IOException, InterruptedException {
    String job = create("/render", body);
    assertThat(events(job)).last().extracting(Event::name).isEqualTo("ready");
    return job;
  }

  /** Returns the status of a job once it passes a test. */
  public JsonNode await(String job, Predicate<JsonNode> test)
      throws IOException, InterruptedException {
    for (int tries = 0; ; tries++) {
      JsonNode status = json(get(job));
      if (test.test(status)) {
        return status;
      }
      assertThat(tries).as("still %s", status).isLessThan(4000);
      Thread.sleep(20);
    }
  }

  /** Returns the status of a job, which must come to this state and no other end. */
  public JsonNode await(String job, String state) throws IOException, InterruptedException {
    JsonNode status =
        await(job, now -> now.path("state").asText().matches(state + "|done|failed|cancelled"));
    assertThat(status.path("state").asText()).as(status.toString()).isEqualTo(state);
    return status;
  }
}
