package io.effing.cli.internal.console;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Shows progress: as a bar on a terminal, and elsewhere as a plain line every few seconds. */
public final class ProgressLine {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

  /** The launcher sets this, since Java cannot tell whether standard error is a terminal. */
  private final boolean isTerminal = Boolean.getBoolean("effing.terminal");

  private final PrintWriter err;
  private long lastLine = System.nanoTime();

  public ProgressLine(PrintWriter err) {
    this.err = err;
  }

  /** The cursor returns to the start of the bar, where whatever is printed next covers it. */
  public synchronized void show(double fraction, Object counts, Optional<Duration> remaining) {
    String text = counts + remaining.map(ProgressLine::left).orElse("");
    if (isTerminal) {
      int filled = (int) (20 * fraction);
      err.print(
          "\033[K"
              + (filled == 20
                  ? ""
                  : "[" + "#".repeat(filled) + ".".repeat(20 - filled) + "] " + text)
              + "\r");
      err.flush();
    } else if (fraction < 1 && System.nanoTime() - lastLine > QUIET_NANOS) {
      lastLine = System.nanoTime();
      err.println(text);
    }
  }

  public synchronized void println(String line) {
    err.println((isTerminal ? "\033[K" : "") + line);
  }

  private static String left(Duration time) {
    return ", "
        + (time.toMinutes() < 2 ? time.toSeconds() + " s" : time.toMinutes() + " min")
        + " left";
  }
}
