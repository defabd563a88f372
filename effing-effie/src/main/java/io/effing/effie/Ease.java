package io.effing.effie;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;

/** How a slide or a fade changes speed. More may be added. */
public final class Ease {
  /** At a constant speed. */
  public static final Ease LINEAR = new Ease("linear");

  /** Slowly at first. */
  public static final Ease IN = new Ease("ease-in");

  /** Slowly at the end. */
  public static final Ease OUT = new Ease("ease-out");

  /** Slowly at both ends. For slides only. */
  public static final Ease IN_OUT = new Ease("ease-in-out");

  private final String name;

  private Ease(String name) {
    this.name = name;
  }

  static Ease of(JsonNode json) {
    return Stream.of(LINEAR, IN, OUT, IN_OUT)
        .filter(ease -> ease.name.equals(json.asText()))
        .findAny()
        .orElseThrow();
  }

  /** Returns the name in JSON, such as {@code ease-in}. */
  @Override
  public String toString() {
    return name;
  }
}
