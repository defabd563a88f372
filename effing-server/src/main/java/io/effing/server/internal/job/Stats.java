package io.effing.server.internal.job;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;

/** What an instance has counted since it started. */
public final class Stats {
  public final AtomicInteger running = new AtomicInteger();
  public final LongAdder done = new LongAdder();
  public final LongAdder failed = new LongAdder();
  public final LongAdder cancelled = new LongAdder();
  public final LongAdder refused = new LongAdder();
  public final LongAdder renders = new LongAdder();
  public final LongAdder renderNanos = new LongAdder();
  public final LongAdder frames = new LongAdder();
  public final LongAdder framesReused = new LongAdder();
  public final LongAdder callbacksGivenUp = new LongAdder();
}
