package io.effing.effie;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** How a picture fills a box of another shape. More may be added. */
public final class Fitting {
  /** Fills the box, and is cropped. */
  public static final Fitting COVER = new Fitting("cover");

  /** Shows whole, in the middle of the box. */
  public static final Fitting CONTAIN = new Fitting("contain");

  /** Is stretched to the box. For layers only. */
  public static final Fitting FILL = new Fitting("fill");

  /** Shows whole, over a blurred copy that fills the box. For backgrounds only. */
  public static final Fitting BLUR = new Fitting("blur");

  private final String name;

  private Fitting(String name) {
    this.name = name;
  }

  static Fitting of(JsonNode json) {
    return Stream.of(COVER, CONTAIN, FILL, BLUR)
        .filter(fit -> fit.name.equals(json.asText()))
        .findAny()
        .orElseThrow();
  }

  /** Returns this, if it is among those that a part allows. */
  Fitting among(Fitting... allowed) {
    if (!List.of(allowed).contains(this)) {
      throw new IllegalArgumentException(
          "fit must be one of "
              + Stream.of(allowed).map(Fitting::toString).collect(joining(", "))
              + ", got "
              + this);
    }
    return this;
  }

  /** Returns the name in JSON, such as {@code cover}. */
  @Override
  public String toString() {
    return name;
  }
}
