package io.effing.server.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.Effie;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job as it is stored: in TypeScript's form, with our additions under keys that it passes over.
 * It does not change.
 */
public final class Order {
  /** A URL that a composition uses. The cover is not needed for its video. */
  public record Source(String url, String type) {
    /** Tells whether a warmup stores it. */
    public boolean isKept() {
      return type.equals("image") || type.equals("animation");
    }
  }

  public final String id;
  public final Output output;
  private final ObjectNode json;
  private final @Nullable Effie effie;

  Order(String id, ObjectNode json, @Nullable Effie effie) throws Fault {
    this.id = id;
    this.json = json;
    this.effie = effie;
    output = new Output(json.path("scale"), json.path("output"));
  }

  public static String newId() {
    return UUID.randomUUID().toString();
  }

  public static boolean isId(String text) {
    return text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
  }

  public Optional<Effie> effie() {
    return Optional.ofNullable(effie);
  }

  /** Returns where the composition is, if it has yet to be fetched. */
  public Optional<String> effieUrl() {
    return text("/effieUrl");
  }

  public Optional<String> videoUploadUrl() {
    return text("/upload/videoUrl");
  }

  public Optional<String> coverUploadUrl() {
    return text("/upload/coverUrl");
  }

  public Optional<String> callbackUrl() {
    return text("/callbackUrl");
  }

  public Optional<String> warmupId() {
    return text("/warmupJobId").filter(Order::isId);
  }

  public boolean purges() {
    return json.path("purge").asBoolean();
  }

  public boolean isDurable() {
    return json.path("durable").asBoolean();
  }

  /** Tells whether a front made it for its backend, which must not hand it on. */
  public boolean isRelayed() {
    return json.path("relayed").asBoolean();
  }

  public JsonNode metadata() {
    return json.path("metadata");
  }

  public List<Source> sources() {
    if (effie != null) {
      return effie.usedSources().stream()
          .filter(source -> !source.isData())
          .map(source -> new Source(source.url(), source.type()))
          .toList();
    }
    List<Source> sources = new ArrayList<>();
    json.path("sources")
        .forEach(
            source ->
                sources.add(new Source(source.path("url").asText(), source.path("type").asText())));
    return sources;
  }

  /** Returns the sources that its warmup could not get. */
  public List<String> failedUrls() {
    List<String> urls = new ArrayList<>();
    json.path("failed").forEach(url -> urls.add(url.asText()));
    return urls;
  }

  public ObjectNode toJson() {
    return json;
  }

  /** Returns it with the composition that its URL gave. */
  Order resolved(JsonNode composition, Effie parsed) throws Fault {
    ObjectNode copy = Json.object().setAll(json);
    copy.put("kind", "resolved").remove("effieUrl");
    return new Order(id, copy.set("effie", composition), parsed);
  }

  /** Returns the job that only warms its sources. */
  public Order forWarmup(String newId, boolean isRelayed) throws Fault {
    return part(
        newId,
        Json.object(
            "sources",
            sources().stream()
                .map(source -> Json.object("url", source.url(), "type", source.type()))
                .toList()),
        isRelayed);
  }

  /** Returns the job that only makes its video. */
  public Order forVideo(String newId, Collection<String> failedUrls, boolean isRelayed)
      throws Fault {
    return part(
        newId,
        Json.object(
            "effie",
            json.get("effie"),
            "scale",
            json.get("scale"),
            "output",
            json.get("output"),
            "failed",
            failedUrls.isEmpty() ? null : failedUrls),
        isRelayed);
  }

  private Order part(String newId, ObjectNode own, boolean isRelayed) throws Fault {
    own.setAll(
        Json.object(
            "version",
            Json.VERSION,
            "metadata",
            json.get("metadata"),
            "relayed",
            isRelayed ? true : null));
    return new Order(newId, own, effie);
  }

  private Optional<String> text(String pointer) {
    return Optional.ofNullable(json.at(pointer).textValue());
  }
}
