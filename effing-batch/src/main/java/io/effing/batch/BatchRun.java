package io.effing.batch;

import io.effing.ffs.RenderOptions;
import io.effing.ffs.SharedWork;
import io.effing.fn.FnCall;
import io.effing.fn.InvalidPropsException;
import io.effing.media.internal.work.Wording;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** One run of a batch. Rows are worked on side by side, and reported in their order. */
final class BatchRun implements AutoCloseable {
  /** How far the work may get ahead of a slow row, in rows for each thread. */
  private static final int LEAD = 16;

  private final Template template;
  private final Batch.Settings settings;
  private final OutputFolder output;
  private final RenderOptions options;
  private final Fingerprint fingerprint;
  private final RowCounter tally;
  private final FileNames names = new FileNames();
  private final ExecutorService threads;
  private final Deque<Future<RowOutcome>> pending = new ArrayDeque<>();
  private long started;

  BatchRun(
      Template template,
      Batch.Settings settings,
      OutputFolder output,
      SharedWork shared,
      long rowCount)
      throws IOException {
    this.template = template;
    this.settings = settings;
    this.output = output;
    options = template.options().withSharedWork(shared).withSeparateTransitions(true);
    fingerprint = new Fingerprint(template, output.folder);
    if (!fingerprint.knowsCode) {
      settings.warnings.accept(
          "the function's code is not in files, so no earlier file can be kept");
    }
    tally = new RowCounter(rowCount, settings.progress);
    threads =
        Executors.newFixedThreadPool(
            settings.concurrency,
            work -> {
              Thread thread = new Thread(work, "effing-batch");
              thread.setDaemon(true);
              return thread;
            });
  }

  void start(Row row) throws IOException {
    List<String> errors = new ArrayList<>(row.errors());
    String name = name(row, errors);
    pending.add(
        threads.submit(
            () -> {
              RowOutcome outcome =
                  errors.isEmpty() ? make(row, name) : RowOutcome.failed(row.line(), name, errors);
              tally.finish(outcome);
              return outcome;
            }));
    while (pending.size() > LEAD * settings.concurrency) {
      reportNext();
    }
  }

  BatchStatus finish() throws IOException {
    while (!pending.isEmpty()) {
      reportNext();
    }
    output.finish();
    return tally.now();
  }

  /** Only a function that is deaf to interrupts can outlast the wait. */
  @Override
  public void close() {
    threads.shutdownNow();
    boolean interrupted = Thread.interrupted();
    try {
      threads.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private String name(Row row, List<String> errors) {
    started++;
    if (settings.nameColumn == null) {
      return String.format(Locale.ROOT, "%05d", started);
    }
    String name = "";
    try {
      if (errors.isEmpty() || !row.name().isEmpty()) {
        name = FileNames.safe(row.name());
        name = FileNames.writable(name);
        names.claim(name, row.line());
      }
    } catch (IllegalArgumentException e) {
      errors.add(0, settings.nameColumn + ": " + e.getMessage());
    }
    return name;
  }

  private RowOutcome make(Row row, String name) {
    List<String> errors;
    try {
      FnCall call = template.call(row.props());
      String key = fingerprint.of(call);
      Optional<RowOutcome> kept =
          settings.force ? Optional.empty() : output.kept(row.line(), name, key);
      if (kept.isPresent()) {
        return kept.get();
      }
      List<String> warnings = new ArrayList<>();
      RenderOptions followed = options.withProgress(video -> tally.advance(row.line(), video));
      Path file = template.withOptions(followed).make(call, output.work(), name, warnings::add);
      return output.commit(row.line(), name, key, file, warnings);
    } catch (InvalidPropsException e) {
      errors = e.issues().stream().map(row::locate).toList();
    } catch (CancellationException e) {
      throw e;
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      boolean speaks = e.getMessage() != null && !(e instanceof Error);
      errors = List.of(speaks ? Wording.withPath(e) : e.toString());
    }
    return RowOutcome.failed(row.line(), name, errors);
  }

  private void reportNext() throws IOException {
    RowOutcome outcome;
    try {
      outcome = pending.remove().get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the batch was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(e);
    }
    output.report(outcome);
    settings.outcomes.accept(outcome);
  }
}
