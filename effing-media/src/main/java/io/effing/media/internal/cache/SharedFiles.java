package io.effing.media.internal.cache;

import io.effing.media.internal.fetch.Fetcher;
import io.effing.media.internal.fetch.LiveFrames;
import io.effing.media.internal.fetch.OutOfTimeException;
import io.effing.media.internal.work.ExitHook;
import io.effing.media.internal.work.KeyedLock;
import io.effing.media.internal.work.Lifetime;
import io.effing.media.internal.work.MediaException;
import io.effing.media.internal.work.Sha256;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import io.effing.media.internal.work.Workspace;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The sources and the made files that a group of renders has in common, until it is closed. */
public final class SharedFiles implements AutoCloseable {
  private static final long MAX_BYTES = 4L << 30;
  private static final int MAX_SOURCES = 10_000;

  /** Each may hold photos in the heap, so they also go when memory runs short. */
  private static final int MAX_ANIMATIONS = 64;

  private static final int MAX_FINDINGS = 256;

  private record Key(Object scope, String urlDigest) {}

  private record Kept(WorkFile content, long bytes) {}

  private record Failure(IOException cause, long at) {}

  private record Room(WorkFolder folder, DiskCache cache, ExitHook onExit) {}

  private final Map<Key, Failure> failures = new ConcurrentHashMap<>();
  private final KeyedLock fetching = new KeyedLock();

  // Guarded by this.
  private final Map<Key, Kept> sources = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Key, SoftReference<LiveFrames>> animations =
      new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Object, Object> findings = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;
  private @Nullable Room room;
  private boolean closed;

  /** Makes its folder, if this is the first render. Returns a cache that lasts as this does. */
  public synchronized DiskCache open(Path temporaryFolder) throws IOException {
    if (room == null && !closed) {
      WorkFolder folder = WorkFolder.create(temporaryFolder);
      room =
          new Room(folder, new DiskCache(folder.newFile(), MAX_BYTES), new ExitHook(this::close));
    }
    return room().cache();
  }

  /**
   * Returns a fetcher that asks another only for what nobody in the group has fetched.
   *
   * @param scope equal for fetchers that may reach the same, since only those share
   */
  public Fetcher sharing(Object scope, Fetcher fetcher, Workspace workspace) {
    return url -> {
      Key key = new Key(scope, Sha256.of(url));
      long asked = System.nanoTime();
      return fetching.run(
          key,
          () -> {
            // Those that waited for a fetch share its failure, or each would wait out a timeout in
            // turn.
            Failure failure = failures.get(key);
            if (failure != null && failure.at() - asked > 0) {
              throw new MediaException(Wording.reason(failure.cause()), failure.cause());
            }
            Optional<Fetcher.Fetched> known = lend(key, workspace.folder());
            return known.isPresent()
                ? known.get()
                : fetchFirst(key, () -> fetcher.fetch(url), workspace.lifetime());
          });
    };
  }

  /** Returns what a render of the group has found out about a source, if that is still known. */
  public synchronized <T> Optional<T> recall(Object key, Class<T> type) {
    return Optional.ofNullable(type.cast(findings.get(key)));
  }

  /** The finding must not need a file of the render that made it. */
  public synchronized void remember(Object key, Object finding) {
    findings.put(key, finding);
    if (findings.size() > MAX_FINDINGS) {
      findings.remove(findings.keySet().iterator().next());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    sources.clear();
    animations.clear();
    findings.clear();
    if (room != null) {
      room.folder().close();
      room.onExit().remove();
      room = null;
    }
  }

  private Fetcher.Fetched fetchFirst(Key key, Task<Fetcher.Fetched> fetch, Lifetime lifetime)
      throws IOException {
    Fetcher.Fetched fetched;
    try {
      fetched = fetch.run();
    } catch (IOException e) {
      // That this render was stopped, or is short of time, says nothing about the URL.
      if (!lifetime.hasEnded() && !(e instanceof OutOfTimeException)) {
        if (failures.size() > 100) {
          failures.clear();
        }
        failures.put(key, new Failure(e, System.nanoTime()));
      }
      throw e;
    }
    LiveFrames frames = fetched.frames();
    if (frames != null) {
      keep(key, frames);
    } else {
      fetched.content().digest(); // once, and not under the lock
      keep(key, fetched.content());
    }
    return fetched;
  }

  private synchronized Optional<Fetcher.Fetched> lend(Key key, WorkFolder into) throws IOException {
    LiveFrames frames =
        Optional.ofNullable(animations.get(key)).map(SoftReference::get).orElse(null);
    if (frames != null) {
      return Optional.of(
          new Fetcher.Fetched(new WorkFile(Files.createFile(into.newFile())), () -> {}, frames));
    }
    Kept kept = sources.get(key);
    return kept == null
        ? Optional.empty()
        : Optional.of(new Fetcher.Fetched(kept.content().linkedAs(into.newFile())));
  }

  private synchronized void keep(Key key, LiveFrames frames) {
    animations.put(key, new SoftReference<>(frames));
    if (animations.size() > MAX_ANIMATIONS) {
      animations.remove(animations.keySet().iterator().next());
    }
  }

  private synchronized void keep(Key key, WorkFile content) throws IOException {
    Kept kept = new Kept(content.linkedAs(room().folder().newFile()), Files.size(content.file()));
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

  private Room room() {
    if (room == null) {
      throw new IllegalStateException("this SharedWork has been closed");
    }
    return room;
  }
}
