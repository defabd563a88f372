package io.effing.media.internal.work;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A lifetime with a folder of its own. Both end when it is closed, or else when the JVM exits. */
public final class Workspace implements AutoCloseable {
  private final Lifetime lifetime;
  private final ExitHook onExit;

  // Guarded by this, so that the JVM cannot halt under a close in progress.
  private final WorkFolder folder;
  private final List<AtomicFile> outputs = new ArrayList<>();

  public Workspace(Path temporaryFolder, Deadline deadline) throws MediaException {
    lifetime = new Lifetime(deadline);
    synchronized (this) {
      onExit = new ExitHook(this::close);
      try {
        folder = WorkFolder.create(temporaryFolder);
      } catch (MediaException e) {
        onExit.remove();
        throw e;
      }
    }
  }

  public Lifetime lifetime() {
    return lifetime;
  }

  public WorkFolder folder() {
    return folder;
  }

  /**
   * Starts a file outside the folder. Unless it is committed, it goes when the work has stopped.
   */
  public synchronized AtomicFile output(Path file) throws MediaException {
    AtomicFile output = AtomicFile.beside(file);
    outputs.add(output);
    return output;
  }

  @Override
  public synchronized void close() {
    lifetime.close();
    outputs.forEach(AtomicFile::close);
    folder.close();
    onExit.remove();
  }
}
