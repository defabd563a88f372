package io.effing.canvas.internal.natives;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.Image;
import io.github.humbleui.skija.impl.Managed;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Owns the decoded images and parsed animations of the whole process.
 *
 * <p>The garbage collector does not feel native memory, so a service that loaded a photo for each
 * request would hold gigabytes between two collections. An {@link Image} therefore keeps only its
 * file's bytes. What is made from them lives here, is freed when it is the least recently used, and
 * is made again if it is wanted after all.
 */
public final class NativeCache {
  public static final NativeCache SHARED =
      new NativeCache(Long.getLong("io.effing.canvas.cacheMegabytes", 256) << 20);

  /**
   * Apart, so that a gradient which changes with each frame or edit does not drive the photos out.
   */
  public static final NativeCache GRADIENTS = new NativeCache(Math.min(SHARED.capacity, 72 << 20));

  /** An entry costs this much even if its pixels cost next to nothing. */
  private static final long LEAST_BYTES = 16 << 10;

  private final long capacity;
  private final Map<Object, Entry> entries = new LinkedHashMap<>(16, 0.75f, true);
  private long bytes;

  NativeCache(long capacity) {
    this.capacity = capacity;
  }

  private static final class Entry {
    private final long bytes;
    private int users;
    private @Nullable Managed value;

    Entry(long bytes) {
      this.bytes = bytes;
    }

    synchronized Managed value(Supplier<? extends Managed> maker) {
      if (value == null) {
        value = maker.get();
      }
      return value;
    }
  }

  /** Lends an object to {@code user}. Threads that want it at once wait for one to make it. */
  @SuppressWarnings("unchecked") // a key is used with one type only
  public <T extends Managed> void use(Object key, long bytes, Supplier<T> maker, Consumer<T> user) {
    Entry entry = enter(key, Math.max(bytes, LEAST_BYTES));
    try {
      user.accept((T) entry.value(maker));
    } finally {
      leave(key, entry);
    }
  }

  private synchronized Entry enter(Object key, long size) {
    Entry entry = entries.get(key);
    if (entry == null) {
      entry = new Entry(size);
      entries.put(key, entry);
      bytes += size;
    }
    entry.users++;
    trim(entry);
    return entry;
  }

  private synchronized void leave(Object key, Entry entry) {
    if (--entry.users == 0 && entry.value == null) {
      entries.remove(key);
      bytes -= entry.bytes;
    }
    trim(entry);
  }

  /** Spares the latest, so that an image larger than the whole cache is still decoded once. */
  private void trim(Entry latest) {
    for (Iterator<Entry> oldest = entries.values().iterator();
        bytes > capacity && oldest.hasNext(); ) {
      Entry entry = oldest.next();
      if (entry.users == 0 && entry != latest) {
        oldest.remove();
        bytes -= entry.bytes;
        requireNonNull(entry.value).close();
        MallocTrim.freed(entry.bytes);
      }
    }
  }
}
