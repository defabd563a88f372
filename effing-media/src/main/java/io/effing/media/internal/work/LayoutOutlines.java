package io.effing.media.internal.work;

import java.util.Objects;

/**
 * Carries the preview's wish to see the boxes of a layout into a user's function, by thread, as
 * {@link Warnings} come out of it.
 */
public final class LayoutOutlines {
  private static final ThreadLocal<LayoutOutlines> ASKED = new ThreadLocal<>();
  private static final LayoutOutlines NEVER = new LayoutOutlines();

  private volatile boolean isOpen;

  private LayoutOutlines() {}

  /** Returns the wish on this thread now. Keep it for work that other threads will do. */
  public static LayoutOutlines current() {
    return Objects.requireNonNullElse(ASKED.get(), NEVER);
  }

  /** Asks for them, or for none, on this thread until the guard is closed. */
  public static Guard ask(boolean areWanted) {
    LayoutOutlines outer = ASKED.get();
    LayoutOutlines own = new LayoutOutlines();
    own.isOpen = areWanted;
    ASKED.set(own);
    return () -> {
      own.isOpen = false;
      ASKED.set(outer);
    };
  }

  /** Tells the wish on this thread, or else this one, if that still holds. */
  public boolean areWanted() {
    return Objects.requireNonNullElse(ASKED.get(), this).isOpen;
  }
}
