package io.effing.media.internal.work;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/**
 * A private folder for the files of one piece of work.
 *
 * <p>It holds a locked file for as long as its JVM lives, so a later one can tell the folders that
 * a killed process left behind from those in use, and remove them.
 */
public final class WorkFolder implements AutoCloseable {
  private static final String PREFIX = "effing-render-";

  /**
   * This JVM's folders are passed over by name: closing any handle on a file drops its lock. The
   * numbers are in base 36, since the whole path of a socket in the folder must fit in 102 bytes,
   * and the temporary folder of macOS takes 49.
   */
  private static final String OWN_PREFIX =
      PREFIX
          + Long.toString(ProcessHandle.current().pid(), 36)
          + "-"
          + Long.toString(
              ProcessHandle.current().info().startInstant().map(Instant::toEpochMilli).orElse(0L),
              36)
          + "-";

  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel lock;
  private final AtomicLong files = new AtomicLong();

  private WorkFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  /** Makes one in the JVM's temporary folder. */
  public static WorkFolder create() throws IOException {
    return lockNew(Path.of(System.getProperty("java.io.tmpdir")));
  }

  public static WorkFolder create(Path parent) throws MediaException {
    try {
      return lockNew(parent);
    } catch (IOException e) {
      throw new MediaException(
          "cannot make working files in " + parent + ": " + Wording.reason(e), e);
    }
  }

  /** Copies a file in, so that what is used is what was digested even if it changes meanwhile. */
  public WorkFile copy(Path file, ByteLimit limit) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new MediaException("it is a folder or a device");
    }
    limit.check(Files.size(file));
    return write(limit, out -> Waits.copy(file, out));
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      // Nothing was written to it.
    }
    delete(path);
  }

  /** Deletes a file or a tree, as far as it can. Links are not followed. */
  public static void delete(Path tree) {
    try (Stream<Path> paths = Files.walk(tree)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException e) {
      // It is gone already, or is not ours to remove.
    }
  }

  private static WorkFolder lockNew(Path parent) throws IOException {
    if (SWEPT.add(parent)) {
      removeAbandoned(parent);
    }
    Path path = Files.createTempDirectory(parent, OWN_PREFIX).toAbsolutePath();
    FileChannel lock =
        FileChannel.open(
            path.resolve("unlocked"), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    try {
      if (lock.tryLock() != null) {
        Files.move(path.resolve("unlocked"), path.resolve("lock"));
      }
    } catch (IOException e) {
      // On a file system without locks, the folder is just never taken for abandoned.
    }
    return new WorkFolder(path, lock);
  }

  public Path path() {
    return path;
  }

  /** Returns a path that has not been handed out before. */
  public Path newFile() {
    return path.resolve(Long.toString(files.incrementAndGet()));
  }

  /** Writes a new file, and fails as soon as it is over the limit. */
  public WorkFile write(ByteLimit limit, WorkFile.Content content) throws IOException {
    Path file = newFile();
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(limit.applyTo(out));
    }
    return new WorkFile(file);
  }

  private static void removeAbandoned(Path parent) throws IOException {
    try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
      for (Path folder : folders) {
        if (!folder.getFileName().toString().startsWith(OWN_PREFIX) && isAbandoned(folder)) {
          delete(folder);
        }
      }
    }
  }

  private static boolean isAbandoned(Path folder) {
    Path lock = folder.resolve("lock");
    if (!Files.isRegularFile(lock)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.WRITE)) {
      return channel.tryLock() != null;
    } catch (IOException | IllegalStateException e) {
      return false;
    }
  }
}
