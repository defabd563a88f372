package io.effing.server.internal.protocol;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.effie.Effie;
import io.effing.effie.EffieIssue;
import io.effing.effie.InvalidEffieException;
import io.effing.ffs.Pieces;
import io.effing.ffs.RenderException;
import io.effing.ffs.Renderer;
import io.effing.media.internal.fetch.HttpFetcher;
import io.effing.media.internal.work.Wording;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes orders of requests and of what is stored, and refuses those that are faulty or too large.
 */
public final class OrderReader {
  private static final String UNKNOWN_KEY = "is not a key here";

  private final Renderer renderer;
  private final Limits limits;

  /**
   * What the host allows.
   *
   * @param dropsUnknownKeys whether those of a composition are passed over, as TypeScript does when
   *     it skips validation
   */
  public record Limits(
      long maxFramePixels,
      Duration maxDuration,
      boolean dropsUnknownKeys,
      boolean signsCallbacks) {}

  public OrderReader(Renderer renderer, Limits limits) {
    this.renderer = renderer;
    this.limits = limits;
  }

  /** Reads the body of a warmup or a purge. */
  public Order ofComposition(ObjectNode body, JsonNode metadata) throws Fault {
    JsonNode composition = body.has("effie") ? body.path("effie") : body;
    if (composition.isTextual()) {
      throw Fault.invalid("effie", "must be a composition; only /render takes a URL");
    }
    return new Order(
        Order.newId(),
        Json.object("metadata", metadata.isEmpty() ? null : metadata),
        parse(composition));
  }

  /** Reads the body of a render, whose options outrank those of the query. */
  public Order ofRender(ObjectNode body, Map<String, String> query, JsonNode metadata)
      throws Fault {
    JsonNode wrapper = body.has("effie") ? body : Json.object("effie", body);
    ObjectNode json =
        Json.object(
            "version",
            Json.VERSION,
            "kind",
            "deferred",
            "scale",
            wrapper.hasNonNull("scale")
                ? wrapper.get("scale")
                : number(query.getOrDefault("scale", "1")),
            "purge",
            flag(wrapper, "purge").orElse("true".equals(query.get("purge"))),
            "upload",
            upload(wrapper.path("upload")),
            "output",
            wrapper.hasNonNull("output") ? wrapper.get("output") : null,
            "warmupJobId",
            Order.newId(),
            "createdAt",
            System.currentTimeMillis(),
            "metadata",
            metadata.isEmpty() ? null : metadata);
    if (flag(wrapper, "durable").orElse(false)) {
      json.put("durable", true);
    }
    if (wrapper.hasNonNull("callbackUrl")) {
      if (!json.has("durable") || !limits.signsCallbacks()) {
        throw Fault.invalid(
            "callbackUrl",
            json.has("durable")
                ? "needs a server with a secret to sign it"
                : "is only for a durable job");
      }
      json.put("callbackUrl", url(wrapper.path("callbackUrl"), "callbackUrl"));
    }
    if (wrapper.path("effie").isTextual()) {
      return new Order(
          Order.newId(), json.put("effieUrl", url(wrapper.path("effie"), "effie")), null);
    }
    Order order = resolve(new Order(Order.newId(), json, null), wrapper.path("effie"));
    order.toJson().set("sources", order.forWarmup(order.id, false).toJson().get("sources"));
    return order;
  }

  public Order ofStored(String id, ObjectNode json) throws Fault {
    if (json.path("version").asInt() > Json.VERSION) {
      throw new Fault(500, Fault.INTERNAL, "the job was stored by a newer server");
    }
    Order order = new Order(id, json, null);
    return json.has("effie") ? resolve(order, json.path("effie")) : order;
  }

  /** Gives an order its composition. */
  public Order resolve(Order order, JsonNode composition) throws Fault {
    Effie effie = parse(composition);
    double scale = order.toJson().path("scale").asDouble(1);
    if (effie.width() * scale * effie.height() * scale > limits.maxFramePixels()) {
      throw Fault.invalid(
          "width",
          "makes, with the height and the scale, a frame of more than the server's "
              + limits.maxFramePixels()
              + " pixels");
    }
    if (effie.duration() > limits.maxDuration().toMillis() / 1000.0) {
      throw Fault.invalid(
          "segments", "last longer than the server's " + Wording.seconds(limits.maxDuration()));
    }
    if (order.coverUploadUrl().isPresent() && !effie.hasCover()) {
      throw Fault.invalid("cover", "is needed for upload.coverUrl");
    }
    if (order.output.at() > effie.duration()) {
      throw Fault.invalid(
          "output.at", "must be within the video's " + Wording.number(effie.duration()) + " s");
    }
    try {
      Pieces unused = renderer.pieces(effie, order.output.options());
    } catch (RenderException | IllegalArgumentException e) {
      throw Fault.invalid("", "cannot be rendered: " + e.getMessage());
    }
    return order.resolved(composition, effie);
  }

  private Effie parse(JsonNode composition) throws Fault {
    try {
      return Effie.parse(Json.bytes(composition));
    } catch (InvalidEffieException e) {
      if (!limits.dropsUnknownKeys()
          || !e.issues().stream().allMatch(issue -> issue.message().startsWith(UNKNOWN_KEY))) {
        throw Fault.invalid(e);
      }
      for (EffieIssue issue : e.issues()) {
        JsonPointer place = JsonPointer.compile(issue.pointer());
        ((ObjectNode) composition.at(place.head())).remove(place.last().getMatchingProperty());
      }
      return parse(composition);
    }
  }

  private static @Nullable ObjectNode upload(JsonNode upload) throws Fault {
    return upload.isMissingNode() || upload.isNull()
        ? null
        : Json.object(
            "videoUrl",
            url(upload.path("videoUrl"), "upload.videoUrl"),
            "coverUrl",
            upload.hasNonNull("coverUrl") ? url(upload.path("coverUrl"), "upload.coverUrl") : null);
  }

  private static String url(JsonNode value, String path) throws Fault {
    if (!value.isTextual() || !HttpFetcher.isValid(value.asText())) {
      throw Fault.invalid(path, "must be an http or https URL");
    }
    return value.asText();
  }

  private static Optional<Boolean> flag(JsonNode wrapper, String key) throws Fault {
    if (wrapper.hasNonNull(key) && !wrapper.path(key).isBoolean()) {
      throw Fault.invalid(key, "must be true or false");
    }
    return wrapper.hasNonNull(key) ? Optional.of(wrapper.path(key).asBoolean()) : Optional.empty();
  }

  private static Object number(String text) {
    return text.matches("\\d{0,30}\\.?\\d{1,30}([eE]-?\\d)?")
        ? (Object) Double.valueOf(text)
        : text;
  }
}
