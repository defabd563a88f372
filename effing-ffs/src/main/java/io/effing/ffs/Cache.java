package io.effing.ffs;

import java.nio.file.Path;
import java.util.Optional;

/** Files kept between renders. A cache never fails a render: trouble is a miss, and a warning. */
interface Cache {
  Cache NONE =
      new Cache() {
        @Override
        public Optional<Entry> get(String key, Job job) {
          return Optional.empty();
        }

        @Override
        public void put(String key, String note, Path file, Job job) {}
      };

  /** The blob is the job's own copy, so it outlives the entry. */
  record Entry(Blob blob, String note) {}

  Optional<Entry> get(String key, Job job);

  /** Stores a copy of a file, with a short note about it. */
  void put(String key, String note, Path file, Job job);
}
