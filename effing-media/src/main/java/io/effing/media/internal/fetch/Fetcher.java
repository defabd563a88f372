package io.effing.media.internal.fetch;

import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Turns a URL into a local file. */
public interface Fetcher {
  /**
   * What a URL stands for.
   *
   * @param keep to be run once the file has proved sound, to offer it to the cache
   * @param frames what a resolver gave in the place of an annie, in which case the file is empty
   */
  record Fetched(WorkFile content, Runnable keep, @Nullable LiveFrames frames) {
    public Fetched(WorkFile content, Runnable keep) {
      this(content, keep, null);
    }

    public Fetched(WorkFile content) {
      this(content, () -> {});
    }
  }

  Fetched fetch(String url) throws IOException;
}
