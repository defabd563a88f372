package io.effing.media.internal.work;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A clean-up that runs if the JVM exits before it is removed.
 *
 * <p>A host's own hooks run beside ours, and may be waiting for a render. So clean-ups wait for
 * Spring Boot's to end, and then for as many seconds as the property {@value #GRACE} says, unless
 * all the work ends sooner.
 */
public final class ExitHook {
  private static final String GRACE = "io.effing.exitGraceSeconds";

  // Guarded by the class.
  private static final Set<ExitHook> ALL = new HashSet<>();
  private static @Nullable Thread thread;
  private static boolean hasCleaned;

  private final Runnable cleanUp;

  /**
   * @throws IllegalStateException if the clean-ups have run already
   */
  public ExitHook(Runnable cleanUp) {
    this.cleanUp = cleanUp;
    add(this);
  }

  /** With the last goes the JVM's hook, which would keep our class loader alive. */
  public void remove() {
    synchronized (ExitHook.class) {
      if (ALL.remove(this) && ALL.isEmpty() && thread != null) {
        ExitHook.class.notifyAll();
        try {
          Runtime.getRuntime().removeShutdownHook(thread);
          thread = null;
        } catch (IllegalStateException e) {
          // The JVM is exiting, and the hook finds nothing left to do.
        }
      }
    }
  }

  private static synchronized void add(ExitHook hook) {
    if (hasCleaned) {
      throw new IllegalStateException("the JVM is exiting");
    }
    ALL.add(hook);
    if (thread == null) {
      thread = new Thread(ExitHook::cleanAll, "effing-exit");
      try {
        Runtime.getRuntime().addShutdownHook(thread);
      } catch (IllegalStateException e) {
        // A host's hook is finishing its work. If the JVM halts first, the next one removes the
        // files.
      }
    }
  }

  private static void cleanAll() {
    try {
      awaitSpring();
      awaitWork(Deadline.after(Duration.ofSeconds(Long.getLong(GRACE, 0))));
    } catch (InterruptedException e) {
      // Then they run now.
    }
    takeAll().forEach(hook -> hook.cleanUp.run());
  }

  private static void awaitSpring() throws InterruptedException {
    if (ExitHook.class.getResource("/org/springframework/boot/SpringApplication.class") != null) {
      Thread.sleep(100); // hooks start one after another
      for (Thread other : Thread.getAllStackTraces().keySet()) {
        if (other.getName().equals("SpringApplicationShutdownHook")) {
          other.join();
        }
      }
    }
  }

  private static synchronized void awaitWork(Deadline deadline) throws InterruptedException {
    while (!ALL.isEmpty() && deadline.leavesTimeFor(Duration.ZERO)) {
      TimeUnit.NANOSECONDS.timedWait(ExitHook.class, deadline.left().toNanos());
    }
  }

  private static synchronized List<ExitHook> takeAll() {
    hasCleaned = !ALL.isEmpty();
    return List.copyOf(ALL);
  }
}
