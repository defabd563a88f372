package io.effing.media.internal.work;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;

/** Does each piece of work once. Threads that ask for it meanwhile wait, and share its outcome. */
public final class Memo<K, V> {
  private final Map<K, FutureTask<V>> done = new ConcurrentHashMap<>();

  /** Runs a task on this thread, unless one with an equal key has been: then gives its result. */
  public V get(K key, Task<V> task) throws IOException {
    FutureTask<V> first = done.computeIfAbsent(key, unused -> new FutureTask<>(task::run));
    first.run(); // does nothing the second time
    return Waits.await(first);
  }

  /** Lets a result go. Work that is asked for after this is done again. */
  public void forget(K key) {
    done.remove(key);
  }
}
