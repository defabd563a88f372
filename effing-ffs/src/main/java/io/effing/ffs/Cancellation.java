package io.effing.ffs;

import io.effing.media.internal.work.CancelSignal;
import java.util.concurrent.CancellationException;

/** Stops, from any thread, the renders whose {@link RenderOptions} hold it. */
public final class Cancellation {
  final CancelSignal signal = new CancelSignal();

  /** Makes one that is not cancelled. */
  public Cancellation() {}

  /** Makes those renders throw {@link CancellationException}, also ones that start later. */
  public void cancel() {
    signal.fire();
  }

  /** Tells whether {@link #cancel} has been called. */
  public boolean isCancelled() {
    return signal.hasFired();
  }
}
