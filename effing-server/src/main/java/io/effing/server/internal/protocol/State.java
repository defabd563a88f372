package io.effing.server.internal.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.stream.Stream;

/** How far a render has come. */
public enum State {
  /** It is stored, and nobody has read its progress URL. */
  CREATED,
  /** For its turn. */
  WAITING,
  RUNNING,
  /** Its sources are warm, and nobody has asked for its video. */
  READY,
  DONE,
  FAILED,
  CANCELLED;

  /** One that a newer server wrote counts as running. */
  public static State of(JsonNode status) {
    return Stream.of(values())
        .filter(state -> state.toString().equals(status.path("state").asText()))
        .findAny()
        .orElse(RUNNING);
  }

  public boolean hasEnded() {
    return this == DONE || this == FAILED || this == CANCELLED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
