package io.effing.ffs.internal.encode;

import io.effing.media.internal.cache.Cache;
import io.effing.media.internal.ffmpeg.Ffmpeg;
import io.effing.media.internal.work.Memo;
import io.effing.media.internal.work.Sha256;
import io.effing.media.internal.work.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Keeps what FFmpeg has made, under a key of all that decides its bytes. */
public final class OutputCache {
  /** Part of every key. Raise it when a change makes the same plan look or sound different. */
  private static final int DRAWING_VERSION = 4;

  private final Cache cache;
  private final Ffmpeg ffmpeg;
  private final Memo<String, Path> made = new Memo<>();

  public OutputCache(Cache cache, Ffmpeg ffmpeg) {
    this.cache = cache;
    this.ffmpeg = ffmpeg;
  }

  /**
   * Returns a file from earlier in this render, from the cache, or newly made.
   *
   * @param recipe whose text holds all that decides the file, but for the versions of the programs
   * @param isTrueToRecipe asked once it is made; if not, it is not kept
   */
  public Path obtain(List<Object> recipe, Task<Path> maker, BooleanSupplier isTrueToRecipe)
      throws IOException {
    String library = String.valueOf(OutputCache.class.getPackage().getImplementationVersion());
    String key =
        Sha256.of(
            List.of(DRAWING_VERSION, library, ffmpeg.install().description(), recipe).toString());
    return made.get(key, () -> cache.make(key, maker, isTrueToRecipe));
  }

  /** Tells whether what is made outlasts this render. */
  public boolean lasts() {
    return cache != Cache.NONE;
  }
}
