package io.effing.media.internal.work;

/** A clean-up that runs if the JVM exits before it is removed. */
public final class ExitHook {
  private final Thread thread;

  /**
   * @throws IllegalStateException if the JVM is exiting already
   */
  public ExitHook(Runnable cleanUp) {
    thread = new Thread(cleanUp, "effing-exit");
    Runtime.getRuntime().addShutdownHook(thread);
  }

  public void remove() {
    try {
      Runtime.getRuntime().removeShutdownHook(thread);
    } catch (IllegalStateException e) {
      // The JVM is exiting, and the hook finds nothing left to do.
    }
  }
}
