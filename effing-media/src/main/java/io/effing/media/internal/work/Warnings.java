package io.effing.media.internal.work;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Carries warnings from deep inside a user's function to whoever runs it: a render, a row of a
 * batch, the command or the preview. A function returns only bytes, so they go beside it, by
 * thread. With nobody listening they are logged.
 */
public final class Warnings {
  private static final int MOST_REMEMBERED = 100;
  private static final ThreadLocal<Warnings> LISTENING = new ThreadLocal<>();
  private static final Warnings LOG =
      new Warnings(
          warning -> System.getLogger("io.effing").log(System.Logger.Level.WARNING, warning));

  private final Set<String> heard = new LinkedHashSet<>();
  private @Nullable Consumer<String> listener;

  private Warnings(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Returns whoever listens on this thread now. Keep it for work that other threads will do. */
  public static Warnings current() {
    return Objects.requireNonNullElse(LISTENING.get(), LOG);
  }

  /**
   * Tells a listener of what is reported on this thread, until the guard is closed. Repeats are
   * left out.
   */
  public static Guard listen(Consumer<String> listener) {
    Warnings outer = LISTENING.get();
    Warnings own = new Warnings(listener);
    LISTENING.set(own);
    return () -> {
      synchronized (own) {
        own.listener = null;
      }
      LISTENING.set(outer);
    };
  }

  /** Tells whoever listens on this thread, or else this listener, if that is still there. */
  public void report(String warning) {
    if (!Objects.requireNonNullElse(LISTENING.get(), this).tell(warning)) {
      LOG.tell(warning);
    }
  }

  private synchronized boolean tell(String warning) {
    if (listener != null && heard.add(warning)) {
      listener.accept(warning);
      if (heard.size() > MOST_REMEMBERED) {
        heard.remove(heard.iterator().next());
      }
    }
    return listener != null;
  }
}
