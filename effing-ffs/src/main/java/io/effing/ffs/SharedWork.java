package io.effing.ffs;

import static java.util.Objects.requireNonNull;

import io.effing.media.internal.work.ExitHook;
import io.effing.media.internal.work.KeyedLock;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Sha256;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets a group of renders, such as the videos of one template, do what they have in common once.
 *
 * <pre>{@code
 * try (SharedWork shared = new SharedWork()) {
 *   RenderOptions options = RenderOptions.defaults().withSharedWork(shared);
 *   renderer.render(first, Path.of("first.mp4"), options);
 *   renderer.render(second, Path.of("second.mp4"), options);
 * }
 * }</pre>
 *
 * <p>Within the group, each URL is fetched or resolved once, whatever its server says about
 * caching, and each distinct piece is encoded once, also by renders that run side by side. It keeps
 * files in the renderer's temporary folder until it is closed, and drops those least recently used
 * beyond 4 GiB of sources. It is safe to share between threads.
 */
public final class SharedWork implements AutoCloseable {
  private static final long MAX_BYTES = 4L << 30;
  private static final int MAX_SOURCES = 10_000;

  /** Renderers differ in what they may reach, so each has its own sources. */
  private record Key(Config renderer, String urlDigest) {}

  private record Kept(WorkFile content, long bytes) {}

  private record Failure(IOException cause, long at) {}

  private final Map<Key, Failure> failures = new ConcurrentHashMap<>();
  private final KeyedLock turns = new KeyedLock();

  // Guarded by this.
  private final Map<Key, Kept> sources = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;
  private @Nullable WorkFolder folder;
  private @Nullable ExitHook onExit;
  private @Nullable Cache pieces;
  private boolean closed;

  /** Makes an empty one. */
  public SharedWork() {}

  /** Deletes its files. Renders that use it must have ended. */
  @Override
  public synchronized void close() {
    closed = true;
    sources.clear();
    if (folder != null) {
      folder.close();
      folder = null;
      requireNonNull(onExit).remove();
    }
  }

  /** Returns where a renderer's pieces go: its own cache, or else one that lasts as this does. */
  synchronized Cache cache(Config config) throws IOException {
    Path place = folder(config).newFile();
    if (config.cache() != Cache.NONE) {
      return config.cache();
    }
    pieces = pieces == null ? new DiskCache(place, MAX_BYTES) : pieces;
    return pieces;
  }

  Fetcher.Fetched fetch(Job job, String url) throws IOException {
    Key key = new Key(job.config, Sha256.of(url));
    long asked = System.nanoTime();
    return turns.take(
        key,
        () -> {
          Failure failure = failures.get(key);
          if (failure != null && failure.at() - asked > 0) {
            throw new MediaException(Wording.reason(failure.cause()), failure.cause());
          }
          Optional<WorkFile> known = lend(key, job);
          if (known.isPresent()) {
            return new Fetcher.Fetched(known.get());
          }
          Fetcher.Fetched fetched = fetchOrNote(key, job, url);
          fetched.content().digest(); // once, and not under the lock
          keep(key, fetched.content());
          return fetched;
        });
  }

  /** Those that waited for a fetch share its failure, or each would wait out a timeout in turn. */
  private Fetcher.Fetched fetchOrNote(Key key, Job job, String url) throws IOException {
    try {
      return Fetcher.fetch(job, url);
    } catch (IOException e) {
      if (!job.lifetime.hasEnded()) {
        if (failures.size() > 100) {
          failures.clear();
        }
        failures.put(key, new Failure(e, System.nanoTime()));
      }
      throw e;
    }
  }

  private synchronized Optional<WorkFile> lend(Key key, Job job) throws IOException {
    Kept kept = sources.get(key);
    return kept == null
        ? Optional.empty()
        : Optional.of(kept.content().linkedAs(job.folder.newFile()));
  }

  private synchronized void keep(Key key, WorkFile content) throws IOException {
    Kept kept =
        new Kept(content.linkedAs(folder(key.renderer()).newFile()), Files.size(content.file()));
    sources.put(key, kept);
    bytes += kept.bytes();
    for (Iterator<Kept> oldest = sources.values().iterator();
        bytes > MAX_BYTES || sources.size() > MAX_SOURCES; ) {
      Kept dropped = oldest.next();
      oldest.remove();
      bytes -= dropped.bytes();
      WorkFolder.delete(dropped.content().file());
    }
  }

  private WorkFolder folder(Config config) throws IOException {
    if (closed) {
      throw new IllegalStateException("this SharedWork has been closed");
    }
    if (folder == null) {
      onExit = new ExitHook(this::close);
      folder = WorkFolder.create(config.temporaryFolder());
    }
    return folder;
  }
}
