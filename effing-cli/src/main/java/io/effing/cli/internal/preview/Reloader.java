package io.effing.cli.internal.preview;

import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.project.MavenProject;
import io.effing.cli.internal.project.UserFunctions;
import io.effing.fn.FnLoader;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Builds and loads a project whenever it has changed. Each load has classes of its own, which last
 * as it does.
 */
public final class Reloader {
  private static final long LOOK_MILLIS = 30;

  /** Loads the functions of a class path, and makes their class loader this thread's. */
  public interface Loader {
    FnLoader load(List<Path> classpath) throws IOException;
  }

  private final MavenProject project;
  private final Loader loader;
  private final PreviewServer server;
  private final Consumer<String> notes;
  private String built = "";

  public Reloader(
      MavenProject project, Loader loader, PreviewServer server, Consumer<String> notes) {
    this.project = project;
    this.loader = loader;
    this.server = server;
    this.notes = notes;
    server.beforeScripts(this::refresh);
  }

  /**
   * Goes on until the thread is interrupted. Looking works in containers and on shared folders,
   * where listening does not.
   */
  public void watch() throws InterruptedException {
    while (true) {
      long began = System.nanoTime();
      boolean hasChanged = refresh();
      // A large project takes a while to look at, and gets a twentieth of a core.
      Thread.sleep(
          hasChanged
              ? 0
              : Math.min(
                  1000, Math.max(LOOK_MILLIS, 20 * (System.nanoTime() - began) / 1_000_000)));
    }
  }

  /** Tells whether anything had changed. */
  public synchronized boolean refresh() throws InterruptedException {
    String stamp = project.stamp();
    if (stamp.equals(built)) {
      return false;
    }
    built = stamp;
    server.showBuilding();
    long began = System.nanoTime();
    ClassLoader own = Thread.currentThread().getContextClassLoader();
    try {
      load();
      notes.accept(
          String.format(Locale.ROOT, "Loaded in %.1f s.", (System.nanoTime() - began) / 1e9));
    } catch (IOException
        | RuntimeException
        | LinkageError
        | StackOverflowError
        | AssertionError e) {
      // An editor may have been halfway through saving.
      if (project.stamp().equals(stamp)) {
        server.showError(Failures.locate(e));
        notes.accept("effing: " + Failures.locate(e));
      }
    } finally {
      Thread.currentThread().setContextClassLoader(own);
    }
    return true;
  }

  private void load() throws IOException, InterruptedException {
    WorkFolder classes = WorkFolder.create();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    boolean isShown = false;
    try {
      server.show(loader.load(project.buildInto(classes.newFile())), classes::close);
      isShown = true;
    } finally {
      ClassLoader made = Thread.currentThread().getContextClassLoader();
      if (!isShown) {
        classes.close();
        if (!made.equals(before)) {
          UserFunctions.unload(made);
        }
      }
    }
  }
}
