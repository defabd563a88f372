package io.effing.server.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.effing.server.FfsServer;
import io.effing.server.internal.protocol.CallbackSignature;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.State;
import java.io.IOException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;

/** How far a render had come when it was asked. */
public final class JobStatus {
  /** An older callback may be one that somebody recorded. */
  private static final long MOST_SECONDS_OLD = 300;

  private final JsonNode json;

  JobStatus(JsonNode json) {
    this.json = json;
  }

  /**
   * Reads a callback. One may come more than once.
   *
   * @throws FfsException with the code {@code UNAUTHORIZED}, unless it was signed with this secret
   *     in the last five minutes
   */
  public static JobStatus ofCallback(String secret, FfsServer.Headers headers, byte[] body)
      throws IOException {
    String time = headers.get(CallbackSignature.TIMESTAMP).orElse("");
    String expected =
        CallbackSignature.of(secret, headers.get(CallbackSignature.ID).orElse(""), time, body);
    if (!MessageDigest.isEqual(
            headers.get(CallbackSignature.SIGNATURE).orElse("").getBytes(UTF_8),
            expected.getBytes(UTF_8))
        || !time.matches("\\d{1,12}")
        || Math.abs(Instant.now().getEpochSecond() - Long.parseLong(time)) > MOST_SECONDS_OLD) {
      throw new FfsException("UNAUTHORIZED", "the callback's signature is wrong or too old");
    }
    return new JobStatus(Json.parse(body));
  }

  /** Returns the id of its job. */
  public String id() {
    return json.path("id").asText();
  }

  /**
   * Returns {@code created} until it is started, {@code waiting} for its turn, {@code running},
   * {@code ready} while its video waits to be asked for, and at the end {@code done}, {@code
   * failed} or {@code cancelled}. More may be added.
   */
  public String state() {
    return json.path("state").asText();
  }

  /** Tells whether it is done, has failed or was cancelled. */
  public boolean hasEnded() {
    return State.of(json).hasEnded();
  }

  /** Returns the part of its frames that is done, from 0 to 1. */
  public double fraction() {
    return json.path("fraction").asDouble(State.of(json) == State.DONE ? 1 : 0);
  }

  /** Returns the time still needed at the pace so far, while there is a pace. */
  public Optional<Duration> remaining() {
    return Optional.ofNullable(json.get("remainingMs"))
        .map(millis -> Duration.ofMillis(millis.asLong()));
  }

  /** Returns what the renderer found doubtful. */
  public List<String> warnings() {
    return StreamSupport.stream(json.path("warnings").spliterator(), false)
        .map(JsonNode::asText)
        .toList();
  }

  /** Returns why it failed, or that it was cancelled. */
  public Optional<FfsException> failure() {
    return Optional.ofNullable(json.get("error")).map(FfsException::of);
  }

  /** Returns its JSON. */
  @Override
  public String toString() {
    return json.toString();
  }
}
