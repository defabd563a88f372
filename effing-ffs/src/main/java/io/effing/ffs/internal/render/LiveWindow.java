package io.effing.ffs.internal.render;

import io.effing.media.internal.work.Waits;
import java.io.InterruptedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Keeps a long video from loading all its live animations at once. Each may hold photos in the
 * heap, so one is loaded shortly before its first piece, and let go after its last.
 */
final class LiveWindow {
  /** How many may be held before loading waits. Those of the next piece never wait. */
  private static final int MOST_HELD = 8;

  private final Map<String, Integer> piecesWanting = new HashMap<>();
  private final Set<String> held = new HashSet<>();
  private int lastStarted;

  /** Counts a use of a URL. All must be counted before any piece starts. */
  synchronized void want(String url) {
    piecesWanting.merge(url, 1, Integer::sum);
  }

  synchronized void awaitTurn(int piece) throws InterruptedIOException {
    try {
      while (held.size() >= MOST_HELD && piece > lastStarted + 1) {
        wait();
      }
    } catch (InterruptedException e) {
      throw Waits.interrupted();
    }
  }

  synchronized void hold(String url) {
    held.add(url);
  }

  synchronized void start(int piece) {
    lastStarted = Math.max(lastStarted, piece);
    notifyAll();
  }

  /** Ends a use, and tells whether that was the last of a live animation. */
  synchronized boolean release(String url) {
    notifyAll();
    return piecesWanting.merge(url, -1, Integer::sum) == 0 && held.remove(url);
  }
}
