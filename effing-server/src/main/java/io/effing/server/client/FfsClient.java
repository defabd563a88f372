package io.effing.server.client;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.effie.Effie;
import io.effing.media.internal.fetch.AddressRule;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.fetch.HttpSender;
import io.effing.media.internal.fetch.HttpSettings;
import io.effing.media.internal.fetch.TimeLimit;
import io.effing.media.internal.fetch.UrlSecrets;
import io.effing.media.internal.work.AtomicFile;
import io.effing.media.internal.work.ByteLimit;
import io.effing.media.internal.work.MediaException;
import io.effing.server.internal.protocol.EventStream;
import io.effing.server.internal.protocol.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Has an ffs server render.
 *
 * <pre>{@code
 * FfsClient.of("https://example.com/ffs").withApiKey(key).render(RenderRequest.of(effie), Path.of("out.mp4"));
 * }</pre>
 *
 * <p>It is immutable and thread-safe. Each method blocks, heeds an interrupt, and throws {@link
 * FfsException} when the server refuses or the job fails. The methods that take an id, and {@link
 * #submit}, need our server.
 */
public final class FfsClient {
  /** A video may wait long for its turn. */
  private static final TimeLimit PATIENCE = new TimeLimit(Duration.ofDays(1), "");

  private static final HttpSender HTTP =
      new HttpSender(
          AddressRule.ANY,
          new HttpSettings(
              "effing",
              new ByteLimit(Long.MAX_VALUE, ""),
              PATIENCE,
              PATIENCE,
              "",
              /* quotesErrors= */ true));

  private final String baseUrl;
  private final String apiKey;
  private final BiConsumer<String, Map<String, Object>> listener;

  private FfsClient(
      String baseUrl, String apiKey, BiConsumer<String, Map<String, Object>> listener) {
    this.baseUrl = baseUrl;
    this.apiKey = apiKey;
    this.listener = listener;
  }

  /**
   * Returns a client of the server at an http or https URL. All its requests go there, whatever
   * URLs the server gives.
   */
  public static FfsClient of(String baseUrl) {
    if (!HttpFetcher.isValid(baseUrl)) {
      throw new IllegalArgumentException(
          "baseUrl must be an http or https URL, got " + UrlSecrets.removed(baseUrl));
    }
    return new FfsClient(baseUrl.replaceFirst("/+$", ""), "", (name, data) -> {});
  }

  /** Returns a copy that sends this key. */
  public FfsClient withApiKey(String key) {
    return new FfsClient(baseUrl, Objects.requireNonNull(key, "key"), listener);
  }

  /**
   * Returns a copy that gives a listener the name and the data of each event, from another thread.
   */
  public FfsClient withListener(BiConsumer<String, Map<String, Object>> listener) {
    return new FfsClient(baseUrl, apiKey, Objects.requireNonNull(listener, "listener"));
  }

  /** Renders to a file. Whatever is at that path stays until the new file is whole. */
  public void render(RenderRequest request, Path file) throws IOException {
    if (request.json.has("upload")) {
      throw new IllegalArgumentException("a request with an upload is for upload or submit");
    }
    try (AtomicFile output = AtomicFile.beside(file)) {
      String id = create(request);
      listen("/render/" + id, "ready");
      save(id, output);
    }
  }

  /**
   * Renders, and returns when the server has put the video where the request {@linkplain
   * RenderRequest#withUpload(URI) says}.
   */
  public void upload(RenderRequest request) throws IOException {
    if (!request.json.has("upload")) {
      throw new IllegalArgumentException("the request has no upload");
    }
    listen("/render/" + create(request), "complete");
  }

  /**
   * Has the server store the images and annies of a composition. One that fails is only an event.
   */
  public void warmup(Effie effie) throws IOException {
    listen(
        "/warmup/" + call("POST", "/warmup", RenderRequest.of(effie).json).path("id").asText(),
        "complete");
  }

  /** Has the server drop the sources of a composition, and returns how many it had. */
  public int purge(Effie effie) throws IOException {
    return call("POST", "/purge", RenderRequest.of(effie).json).path("purged").asInt();
  }

  /** Starts a durable job, which goes on without this client, and returns its id. */
  public String submit(RenderRequest request) throws IOException {
    return create(request.with(json -> json.put("durable", true)));
  }

  /** Asks how far a job has come. */
  public JobStatus status(String id) throws IOException {
    return new JobStatus(call("GET", pathOf(id), null));
  }

  /** Stops a job, unless it has ended. One that runs on another instance takes a second or two. */
  public JobStatus cancel(String id) throws IOException {
    return new JobStatus(call("DELETE", pathOf(id), null));
  }

  /**
   * Waits for a durable job, and saves its video as {@link #render} does. If the connection breaks,
   * call it again.
   */
  public void download(String id, Path file) throws IOException {
    try (AtomicFile output = AtomicFile.beside(file)) {
      listen(pathOf(id), "ready");
      save(id, output);
    }
  }

  private static String pathOf(String id) {
    if (!id.matches("[\\w-]+")) {
      throw new IllegalArgumentException("this is not the id of a job: " + id);
    }
    return "/render/" + id;
  }

  private String create(RenderRequest request) throws IOException {
    JsonNode job = call("POST", "/render", request.json);
    if (!job.has("statusUrl")
        && (request.json.has("output")
            || request.json.has("durable")
            || request.json.has("callbackUrl"))) {
      throw new FfsException(
          "UNSUPPORTED",
          "the server would pass over the request's output options, or that it is durable");
    }
    return job.path("id").asText();
  }

  private void listen(String job, String lastEvent) throws IOException {
    AtomicBoolean hasCome = new AtomicBoolean();
    send(
        "GET",
        job + "/progress",
        null,
        answer -> {
          EventStream.read(
              answer.body(),
              (name, data) -> {
                listener.accept(name, Json.toMap(data));
                if (name.equals("error")) {
                  throw FfsException.of(data);
                }
                hasCome.set(name.equals(lastEvent) || hasCome.get());
              });
          return answer;
        });
    if (!hasCome.get()) {
      throw new IOException("the server's events ended before the job did");
    }
  }

  private void save(String id, AtomicFile output) throws IOException {
    send("GET", pathOf(id) + "/video", null, answer -> Files.copy(answer.body(), output.part()));
    output.commit();
  }

  private JsonNode call(String method, String path, @Nullable JsonNode body) throws IOException {
    return send(method, path, body, answer -> Json.MAPPER.readTree(answer.body()));
  }

  private <T> T send(
      String method, String path, @Nullable JsonNode body, HttpSender.Reader<T> reader)
      throws IOException {
    Map<String, String> headers =
        new HashMap<>(body == null ? Map.of() : Map.of("Content-Type", "application/json"));
    if (!apiKey.isEmpty()) {
      headers.put("Authorization", "Bearer " + apiKey);
    }
    try {
      return HTTP.send(
          method,
          baseUrl + path,
          headers,
          body == null ? HttpSender.Body.NONE : HttpSender.Body.of(Json.bytes(body)),
          answer -> {
            if (answer.isSuccess()) {
              return reader.read(answer);
            }
            throw answer.contentType().startsWith("application/json")
                ? FfsException.of(Json.MAPPER.readTree(answer.body()))
                : new FfsException("INTERNAL_ERROR", "the server answered " + answer.status());
          });
    } catch (MediaException e) {
      throw e.getCause() instanceof FfsException refusal
          ? refusal
          : new IOException(UrlSecrets.removed(baseUrl) + ": " + e.getMessage(), e);
    }
  }
}
