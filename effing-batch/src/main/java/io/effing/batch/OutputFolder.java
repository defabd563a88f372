package io.effing.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.media.internal.work.AtomicFile;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The folder of a batch, and its record of what is done.
 *
 * <p>Files are made in a hidden folder and moved into place. The report is replaced only when a run
 * ends. A journal, in the report's format, has every file that any run has made. Before a file is
 * replaced, the journal voids its entry. So wherever a run is killed, an entry is true or absent.
 */
final class OutputFolder implements Closeable {
  /** Closing a second handle on a lock file would drop this JVM's lock. */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private record Done(String ending, long bytes, String key) {
    RowOutcome outcome(long line, String name) {
      return RowOutcome.made(line, name, name + ending, bytes, key, true, List.of());
    }
  }

  final Path folder;
  private final Path state;
  private final Map<String, Done> earlier = new HashMap<>();
  private final Deque<Closeable> opened = new ArrayDeque<>();
  private final BufferedWriter journal;
  private final BufferedWriter report;

  OutputFolder(Path path) throws IOException {
    try {
      folder = Files.createDirectories(Files.exists(path) ? path.toRealPath() : path).toRealPath();
      state = Files.createDirectories(folder.resolve(".effing-batch"));
    } catch (FileSystemException e) {
      throw new IOException(
          "cannot make the folder "
              + path
              + ": "
              + Objects.toString(e.getReason(), "a file or a permission is in the way"),
          e);
    }
    try {
      lock();
      recall(folder.resolve(Batch.REPORT), false);
      if (Files.exists(state.resolve("journal"))) {
        earlier.clear(); // the report serves only where the hidden folder was not copied along
      }
      recall(state.resolve("journal"), true);
      clear(Files.createDirectories(work()));
      compactJournal();
      journal = Files.newBufferedWriter(state.resolve("journal"), StandardOpenOption.APPEND);
      opened.push(journal);
      report = writer(work().resolve(".report"));
      opened.push(report);
    } catch (IOException e) {
      close();
      throw new IOException("cannot write to " + path + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Where files are made. */
  Path work() {
    return state.resolve("work");
  }

  /** Returns the outcome of a row whose file is there, and was made from the same. */
  Optional<RowOutcome> kept(long line, String name, String key) {
    return Optional.ofNullable(earlier.get(name))
        .filter(
            done ->
                done.key().equals(key)
                    && folder.resolve(name + done.ending()).toFile().length() == done.bytes())
        .map(done -> done.outcome(line, name));
  }

  /** Gives a whole file its final name. */
  RowOutcome commit(long line, String name, String key, Path made, List<String> warnings)
      throws IOException {
    String file = String.valueOf(made.getFileName());
    RowOutcome outcome = RowOutcome.made(line, name, file, Files.size(made), key, false, warnings);
    if (earlier.containsKey(name)) {
      note(RowOutcome.failed(line, name, List.of()));
    }
    new AtomicFile(made, folder.resolve(file)).commit();
    note(outcome);
    return outcome;
  }

  /** Adds a line to the report. Rows come in their order. */
  void report(RowOutcome outcome) throws IOException {
    report.write(outcome + "\n");
  }

  void finish() throws IOException {
    report.close();
    new AtomicFile(work().resolve(".report"), folder.resolve(Batch.REPORT)).commit();

    clear(work());
  }

  @Override
  public void close() {
    for (Closeable each : opened) {
      try {
        each.close();
      } catch (IOException e) {
        // What had to be written has been flushed, or has failed the run already.
      }
    }
    opened.clear();
  }

  private synchronized void note(RowOutcome outcome) throws IOException {
    journal.write(new String(outcome.toString().getBytes(UTF_8), UTF_8) + "\n");
    journal.flush();
  }

  /** Leaves one line for each file, and none that a kill has torn. */
  private void compactJournal() throws IOException {
    try (BufferedWriter out = writer(work().resolve(".journal"))) {
      for (Map.Entry<String, Done> each : earlier.entrySet()) {
        out.write(each.getValue().outcome(0, each.getKey()) + "\n");
      }
    }
    new AtomicFile(work().resolve(".journal"), state.resolve("journal")).commit();
  }

  private void lock() throws IOException {
    if (IN_USE.add(folder)) {
      opened.push(() -> IN_USE.remove(folder));
      FileChannel lock =
          FileChannel.open(
              state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      opened.push(lock);
      if (lock.tryLock() != null) {
        return;
      }
    }
    throw new IOException("another batch is writing to it");
  }

  private void recall(Path file, boolean isJournal) throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    try (BufferedReader in = new TextFile(file, UTF_8).open()) {
      for (String line; (line = in.readLine()) != null; ) {
        try {
          if (!line.isBlank()) {
            remember(RowOutcome.parse(line), isJournal);
          }
        } catch (IllegalArgumentException e) {
          if (!isJournal) {
            throw new IOException(
                file + " would be replaced, but " + e.getMessage() + "; move it away", e);
          }
        }
      }
    }
  }

  /** In a report, a failed row may be only the second with the name of a good one. */
  private void remember(RowOutcome outcome, boolean isJournal) {
    String name = outcome.name();
    if (!outcome.isFailed()) {
      String ending = outcome.file().orElseThrow().replaceFirst("(?s).*(?=\\.\\w+$)", "");
      earlier.put(name, new Done(ending.intern(), outcome.bytes(), outcome.key()));
    } else if (isJournal) {
      earlier.remove(name);
    }
  }

  /** Unlike {@code Files.newBufferedWriter}, it does not fail on half a surrogate pair. */
  private static BufferedWriter writer(Path file) throws IOException {
    return new BufferedWriter(new java.io.OutputStreamWriter(Files.newOutputStream(file), UTF_8));
  }

  private static void clear(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      files.forEach(file -> file.toFile().delete());
    }
  }
}
