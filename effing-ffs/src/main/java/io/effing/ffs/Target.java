package io.effing.ffs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** A file that is written under another name beside its path, and then moved into place. */
final class Target {
  private final Path file;
  private final Path part;

  interface Work {
    RenderResult run(Job job, Path part) throws IOException;
  }

  /** Runs a job that writes a file. */
  static RenderResult write(Path file, Config config, RenderOptions options, Work work)
      throws IOException {
    try (Job job = new Job(config, options)) {
      Target target = new Target(file, job);
      RenderResult result = job.run(() -> work.run(job, target.part));
      target.commit();
      return result;
    }
  }

  /** Tries the folder now, so that a mistake in the path does not cost a whole render. */
  private Target(Path path, Job job) throws RenderException {
    try {
      file = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("it is a folder or a device");
      }
      part = file.resolveSibling(".effing-" + UUID.randomUUID() + ".part");
      job.deleteAtEnd(part);
      Files.delete(Files.createFile(part));
    } catch (IOException e) {
      throw new RenderException("cannot write " + path + ": " + RenderException.reason(e), e);
    }
  }

  private void commit() throws RenderException {
    try {
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new RenderException("cannot write " + file + ": " + RenderException.reason(e), e);
    }
  }
}
