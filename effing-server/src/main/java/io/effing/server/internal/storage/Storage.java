package io.effing.server.internal.storage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.effing.media.internal.work.Deadline;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import io.effing.server.store.Store;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** A store whose entries expire, and whose size is bounded. */
public final class Storage {
  /** So soon after a sweep, another would find the same. */
  private static final Duration SWEEP_PAUSE = Duration.ofSeconds(1);

  public final Store store;
  public final Duration lifetime;
  private final long maxBytes;

  /** What the last sweep left, plus what this instance has added. */
  private final AtomicLong believedBytes = new AtomicLong();

  private Deadline nextSweep = Deadline.after(Duration.ZERO);

  /** What is under a key is not JSON. */
  public static final class Damage extends IOException {
    private static final long serialVersionUID = 1;

    Damage(String key) {
      super(key + " in the store is damaged");
    }
  }

  public Storage(Store store, Duration lifetime, long maxBytes) {
    this.store = store;
    this.lifetime = lifetime;
    this.maxBytes = maxBytes;
  }

  public long bytes() {
    return believedBytes.get();
  }

  /** Returns nothing for what has expired. */
  public Optional<Store.Entry> find(String key) throws IOException {
    return store.find(key).filter(entry -> !hasExpired(entry));
  }

  /** Returns it even if it has expired. */
  public Optional<ObjectNode> read(String key) throws IOException {
    try (InputStream in = store.open(key, 0)) {
      return Optional.of(Json.parse(in.readAllBytes()));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (Fault e) {
      throw new Damage(key);
    }
  }

  /** Removes a job and returns it, to just one of all who ask. */
  public Optional<ObjectNode> take(Keys kind, String id) throws IOException {
    String claim = Keys.CLAIMS.key(id + "." + kind.name().toLowerCase(Locale.ROOT));
    if (find(kind.key(id)).isEmpty() || !store.claim(claim)) {
      return Optional.empty();
    }
    try {
      Optional<ObjectNode> job = read(kind.key(id));
      if (job.isPresent() && job.get().path("version").asInt() > Json.VERSION) {
        throw Fault.busy("the job is for a newer server");
      }
      store.delete(kind.key(id));
      return job;
    } finally {
      store.delete(claim);
    }
  }

  /** Stores a job, or refuses it if there is no room. */
  public void add(Keys kind, Order order) throws IOException {
    byte[] json = Json.bytes(order.toJson());
    reserve(json.length);
    store.put(kind.key(order.id), json);
  }

  /** Stores a file, or refuses it if there is no room. */
  public void add(String key, Path file) throws IOException {
    reserve(Files.size(file));
    store.put(key, file);
  }

  /** Stores the next step of a job that has been taken on, even if that goes over the bound. */
  public void keep(Keys kind, Order order) throws IOException {
    byte[] json = Json.bytes(order.toJson());
    store.put(kind.key(order.id), json);
    believedBytes.addAndGet(json.length);
  }

  /** As {@link #keep(Keys, Order)}, for its video. */
  public void keep(String key, Path file) throws IOException {
    store.put(key, file);
    believedBytes.addAndGet(Files.size(file));
  }

  public List<String> names(Keys kind) throws IOException {
    return store.list(kind.prefix).stream()
        .map(entry -> kind.nameOf(entry.key()))
        .filter(Order::isId)
        .toList();
  }

  /**
   * Removes what has expired, and then the oldest sources until there is room for more. Jobs and
   * videos are never removed early.
   */
  public synchronized void sweep(long room) throws IOException {
    Set<String> unfinished = new HashSet<>(names(Keys.DURABLE_JOBS));
    List<Store.Entry> sources = new ArrayList<>();
    long total = 0;
    for (Keys kind : Keys.values()) {
      for (Store.Entry entry :
          store.list(kind.prefix).stream().filter(each -> kind.isOwn(each.key())).toList()) {
        if (hasExpired(entry) && !unfinished.contains(kind.nameOf(entry.key()))) {
          store.delete(entry.key());
        } else {
          total += entry.bytes();
          sources.addAll(
              kind == Keys.SOURCES && !entry.key().endsWith(".part") ? List.of(entry) : List.of());
        }
      }
    }
    sources.sort(Comparator.comparing(Store.Entry::modified));
    long goal =
        total + room > maxBytes && room <= maxBytes
            ? maxBytes - Math.max(room, maxBytes / 10)
            : total;
    for (Iterator<Store.Entry> oldest = sources.iterator(); total > goal && oldest.hasNext(); ) {
      Store.Entry source = oldest.next();
      store.delete(source.key());
      total -= source.bytes();
    }
    believedBytes.set(total);
    nextSweep = Deadline.after(total + room > maxBytes ? SWEEP_PAUSE : Duration.ZERO);
  }

  private void reserve(long bytes) throws IOException {
    if (believedBytes.get() + bytes > maxBytes) {
      makeRoom(bytes);
    }
    believedBytes.addAndGet(bytes);
  }

  private synchronized void makeRoom(long bytes) throws IOException {
    if (believedBytes.get() + bytes > maxBytes && !nextSweep.leavesTimeFor(Duration.ZERO)) {
      sweep(bytes);
    }
    if (believedBytes.get() + bytes > maxBytes) {
      throw Fault.busy("the store is full");
    }
  }

  private boolean hasExpired(Store.Entry entry) {
    return entry.modified().plus(lifetime).isBefore(Instant.now());
  }
}
