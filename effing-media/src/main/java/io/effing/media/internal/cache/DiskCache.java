package io.effing.media.internal.cache;

import io.effing.media.internal.work.AtomicFile;
import io.effing.media.internal.work.KeyedLock;
import io.effing.media.internal.work.Sha256;
import io.effing.media.internal.work.Task;
import io.effing.media.internal.work.Waits;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFile;
import io.effing.media.internal.work.WorkFolder;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * A cache of one file an entry, with no index and no locks.
 *
 * <p>An entry is written aside and renamed, so other processes see it whole or not at all. It
 * starts with a seal over its key, note and content, which every read checks. Its time of
 * modification is its time of last use.
 */
public final class DiskCache {
  /** Nothing else in the folder is counted or removed. */
  private static final Pattern OWN_FILE = Pattern.compile("\\p{XDigit}{64}\\.(entry|\\d+\\.part)");

  private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

  private final Path folder;
  private final long maxBytes;
  private final KeyedLock making = new KeyedLock();

  /** What the folder held when it was last counted, plus what this process has added. */
  private long believedBytes;

  private long addedSinceCount = Long.MAX_VALUE / 2;

  public DiskCache(Path folder, long maxBytes) {
    this.folder = folder;
    this.maxBytes = maxBytes;
  }

  /** Returns it for one piece of work, which gets copies in its own folder and hears of trouble. */
  public Cache open(WorkFolder copies, Consumer<String> warnings) {
    return new Cache() {
      /** By content, so a piece is reused whatever URL its sources come from. */
      @Override
      public String identify(WorkFile source) throws IOException {
        return source.digest();
      }

      @Override
      public Optional<Entry> get(String key) {
        return read(key, copies.newFile());
      }

      @Override
      public void put(String key, String note, WorkFile content) {
        try {
          if (Files.size(content.file()) < maxBytes) {
            added(write(key, note, content));
          }
        } catch (IOException e) {
          warnings.accept("cannot write to the cache in " + folder + ": " + Wording.reason(e));
        }
      }

      @Override
      public Path make(String key, Task<Path> maker, BooleanSupplier isTrueToKey)
          throws IOException {
        return making.run(key, () -> Cache.super.make(key, maker, isTrueToKey));
      }
    };
  }

  private Optional<Cache.Entry> read(String key, Path copy) {
    Path entry = entry(key);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(entry)))) {
      String seal = in.readUTF();
      String note = in.readUTF();
      WorkFile content = new WorkFile(copy);
      Files.copy(in, content.file());
      if (!seal.equals(seal(key, note, content))) {
        return Optional.empty();
      }
      entry.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(new Cache.Entry(content, note));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private long write(String key, String note, WorkFile content) throws IOException {
    // Temporary files are private to their owner, as what was fetched with credentials should be.
    Path part =
        Files.createTempFile(Files.createDirectories(folder), Sha256.of(key) + ".", ".part");
    try (AtomicFile file = new AtomicFile(part, entry(key))) {
      try (DataOutputStream out =
          new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(part)))) {
        out.writeUTF(seal(key, note, content));
        out.writeUTF(note);
        Waits.copy(content.file(), out);
      }
      long size = Files.size(part);
      file.commitWithoutSync();
      return size;
    }
  }

  /** Counts again now and then even when under the limit, since other processes add too. */
  private synchronized void added(long bytes) throws IOException {
    believedBytes += bytes;
    addedSinceCount += bytes;
    if (believedBytes > maxBytes || addedSinceCount > maxBytes / 20) {
      believedBytes = trim();
      addedSinceCount = 0;
    }
  }

  private long trim() throws IOException {
    record Stored(Path path, long size, Instant used) {}
    List<Stored> entries = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(
            folder, file -> OWN_FILE.matcher(file.getFileName().toString()).matches())) {
      for (Path path : files) {
        File file = path.toFile(); // which gives zeros, not exceptions, for one that has just gone
        Instant used = Instant.ofEpochMilli(file.lastModified());
        if (file.getName().endsWith(".entry")) {
          entries.add(new Stored(path, file.length(), used));
        } else if (used.plus(ABANDONED_AFTER).isBefore(Instant.now())) {
          file.delete();
        }
      }
    }
    entries.sort(Comparator.comparing(Stored::used));
    long total = entries.stream().mapToLong(Stored::size).sum();
    long goal = total > maxBytes ? maxBytes - maxBytes / 10 : total;
    for (Iterator<Stored> oldest = entries.iterator(); total > goal; ) {
      Stored entry = oldest.next();
      entry.path().toFile().delete();
      total -= entry.size();
    }
    return total;
  }

  private Path entry(String key) {
    return folder.resolve(Sha256.of(key) + ".entry");
  }

  private static String seal(String key, String note, WorkFile content) throws IOException {
    return Sha256.of(Sha256.of(key) + content.digest() + note);
  }
}
