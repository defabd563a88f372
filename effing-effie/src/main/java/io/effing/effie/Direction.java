package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;

/** The way that something travels. */
public enum Direction {
  /** Towards the left edge. */
  LEFT,
  /** Towards the right edge. */
  RIGHT,
  /** Towards the top. */
  UP,
  /** Towards the bottom. */
  DOWN;

  static Direction of(JsonNode json) {
    return valueOf(json.asText().toUpperCase(Locale.ROOT));
  }
}
