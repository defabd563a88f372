package io.effing.effie;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A URL that a composition uses, and what for. */
public final class Source {
  private final String url;
  private final String type;
  private final String pointer;

  Source(String url, String type, String pointer) {
    this.url = url;
    this.type = type;
    this.pointer = pointer;
  }

  /** Returns the URL. It is never a {@code #name}. */
  public String url() {
    return url;
  }

  /**
   * Returns {@code image}, {@code animation}, {@code video}, {@code audio} or {@code subtitles}.
   */
  public String type() {
    return type;
  }

  /** Returns a JSON pointer to where it is used, such as {@code /segments/0/layers/1/source}. */
  public String pointer() {
    return pointer;
  }

  /** Tells whether it is a {@code data:} URL, which needs no fetching. */
  public boolean isData() {
    return url.startsWith("data:");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Source source
        && source.url.equals(url)
        && source.type.equals(type)
        && source.pointer.equals(pointer);
  }

  @Override
  public int hashCode() {
    return Objects.hash(url, type, pointer);
  }

  @Override
  public String toString() {
    return type + " at " + pointer;
  }
}
