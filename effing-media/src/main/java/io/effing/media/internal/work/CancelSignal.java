package io.effing.media.internal.work;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells any number of listeners, from any thread, that they are to stop. */
public final class CancelSignal {
  private final Set<Runnable> listeners = ConcurrentHashMap.newKeySet();
  private volatile boolean fired;

  public void fire() {
    fired = true;
    listeners.forEach(Runnable::run);
  }

  public boolean hasFired() {
    return fired;
  }

  /**
   * Until the guard is closed. The listener is run at once if it is too late, and may be run twice.
   */
  public Guard listen(Runnable listener) {
    listeners.add(listener);
    if (fired) {
      listener.run();
    }
    return () -> listeners.remove(listener);
  }
}
