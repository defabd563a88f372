package io.effing.media.internal.work;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;

/**
 * Runs tasks with equal keys one after the other, across renders. The first does the work and the
 * rest find it done. If the first is cancelled, the next does it, so no render fails for another.
 */
public final class KeyedLock {
  private final Map<Object, CountDownLatch> running = new ConcurrentHashMap<>();

  public <T> T run(Object key, Task<T> task) throws IOException {
    CountDownLatch done = new CountDownLatch(1);
    for (CountDownLatch other; (other = running.putIfAbsent(key, done)) != null; ) {
      try {
        other.await();
      } catch (InterruptedException e) {
        throw Waits.interrupted();
      }
    }
    try {
      return task.run();
    } finally {
      running.remove(key);
      done.countDown();
    }
  }
}
