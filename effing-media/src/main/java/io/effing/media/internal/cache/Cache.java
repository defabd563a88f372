package io.effing.media.internal.cache;

import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.WorkFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Files kept between renders. A cache never fails a render: trouble is a miss, and a warning. */
public interface Cache {
  Cache NONE =
      new Cache() {
        /** Within one render the file's name will do, and saves reading all of it. */
        @Override
        public String identify(WorkFile source) {
          return source.file().getFileName().toString();
        }

        @Override
        public Optional<Entry> get(String key) {
          return Optional.empty();
        }

        @Override
        public void put(String key, String note, WorkFile content) {}
      };

  /** The content is the caller's own copy, so it outlives the entry. */
  record Entry(WorkFile content, String note) {}

  /** Returns what stands for a source in the keys of all that is made from it. */
  String identify(WorkFile source) throws IOException;

  Optional<Entry> get(String key);

  /** Stores a copy of a file, with a short note about it. */
  void put(String key, String note, WorkFile content);

  /**
   * Returns the file with this key, after making and storing it if it was not there.
   *
   * @param isTrueToKey asked once it is made; if not, it is not stored
   */
  default Path make(String key, Task<Path> maker, BooleanSupplier isTrueToKey) throws IOException {
    Optional<Entry> cached = get(key);
    if (cached.isPresent()) {
      return cached.get().content().file();
    }
    Path file = maker.run();
    if (isTrueToKey.getAsBoolean()) {
      put(key, "", new WorkFile(file));
    }
    return file;
  }
}
