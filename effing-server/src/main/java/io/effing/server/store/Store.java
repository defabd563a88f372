package io.effing.server.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Files under keys such as {@code jobs/render/ID.json}. Servers that share one can each answer any
 * step of a job. The server sees to expiry.
 *
 * <p>It is used from many threads, and each method may be interrupted.
 */
public interface Store {
  /** What a store holds under a key. */
  record Entry(String key, long bytes, Instant modified) {}

  /** Returns a store in a folder, which is made if need be. Several processes may share it. */
  static Store folder(Path folder) {
    return new FolderStore(folder);
  }

  /** Returns what is under a key, if anything is. */
  Optional<Entry> find(String key) throws IOException;

  /** Returns all whose keys start with a prefix, which ends in a slash. */
  List<Entry> list(String prefix) throws IOException;

  /**
   * Reads from a number of bytes in. The caller closes the stream, perhaps before its end.
   *
   * @throws java.nio.file.NoSuchFileException if there is nothing under the key
   */
  InputStream open(String key, long offset) throws IOException;

  /** Stores content, in the place of any other. Readers see all of the one or all of the other. */
  void put(String key, byte[] content) throws IOException;

  /** As {@link #put(String, byte[])}, with a copy of a file. */
  void put(String key, Path content) throws IOException;

  /**
   * Makes an empty entry unless there is one. Of any number of callers in any processes, just one
   * gets true.
   */
  boolean claim(String key) throws IOException;

  /** Removes what is under a key, if anything is. */
  void delete(String key) throws IOException;
}
