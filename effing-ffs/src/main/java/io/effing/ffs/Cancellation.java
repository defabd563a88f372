package io.effing.ffs;

import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;

/** Stops, from any thread, the renders whose {@link RenderOptions} hold it. */
public final class Cancellation {
  private final Set<Runnable> listeners = ConcurrentHashMap.newKeySet();
  private volatile boolean cancelled;

  /** Makes one that is not cancelled. */
  public Cancellation() {}

  /** Makes those renders throw {@link CancellationException}, also ones that start later. */
  public void cancel() {
    cancelled = true;
    listeners.forEach(Runnable::run);
  }

  /** Tells whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return cancelled;
  }

  /** The listener may be run twice. */
  void add(Runnable listener) {
    listeners.add(listener);
    if (cancelled) {
      listener.run();
    }
  }

  void remove(Runnable listener) {
    listeners.remove(listener);
  }
}
