package io.effing.media.internal.fetch;

import io.effing.media.internal.work.MediaException;
import org.jspecify.annotations.Nullable;

/** Where in a composition a source is named. It words the errors about that source. */
public record SourceRef(String pointer, String url) {

  /** For what a caller gave as it is, and so needs no name. Its URL only stands in for it. */
  public static final SourceRef NAMELESS = new SourceRef("", "data:,");

  public String shownUrl() {
    return UrlSecrets.removed(url);
  }

  public String describe(String problem) {
    return equals(NAMELESS)
        ? problem
        : (pointer.isEmpty() ? "" : pointer + ": ") + shownUrl() + ": " + problem;
  }

  public MediaException fault(String problem, @Nullable Throwable cause) {
    return new MediaException(
        describe(problem.replace(url, shownUrl())), pointer.isEmpty() ? null : pointer, cause);
  }

  /** Hides a URL that may be megabytes long and secret. */
  @Override
  public String toString() {
    return pointer;
  }

  /** Returns a warning under its pointer alone, since the URL of a function would say nothing. */
  public String warning(String text) {
    return pointer.isEmpty() ? text : pointer + ": " + text;
  }
}
