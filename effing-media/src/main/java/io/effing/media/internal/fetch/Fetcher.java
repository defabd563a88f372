package io.effing.media.internal.fetch;

import io.effing.media.internal.work.WorkFile;
import java.io.IOException;

/** Turns a URL into a local file. */
public interface Fetcher {
  /** Run {@code keep} once the file has proved sound, to offer it to the cache. */
  record Fetched(WorkFile content, Runnable keep) {
    public Fetched(WorkFile content) {
      this(content, () -> {});
    }
  }

  Fetched fetch(String url) throws IOException;
}
