package io.effing.fn;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a function makes. */
public enum FnKind {
  /** A PNG or a JPEG. */
  IMAGE,
  /** The frames of an animation. */
  ANNIE,
  /** A video composition. */
  EFFIE;

  /** Returns the kind whose {@link #toString} this is, if any. */
  public static Optional<FnKind> named(String name) {
    return Stream.of(values()).filter(kind -> kind.toString().equals(name)).findAny();
  }

  /** Returns the name in URLs: {@code image}, {@code annie} or {@code effie}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
