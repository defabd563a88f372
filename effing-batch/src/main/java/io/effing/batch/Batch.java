package io.effing.batch;

import static java.util.Objects.requireNonNull;

import io.effing.ffs.SharedWork;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Makes a file for every row of a table.
 *
 * <pre>{@code
 * Template promo = Template.builder(FnLoader.services(), FnKind.EFFIE, "promo").build();
 * BatchStatus end = Batch.of(promo).withNameColumn("sku").run(Rows.of(csv), Path.of("videos"));
 * }</pre>
 *
 * <p>A bad row is reported, and the others still render. What rows have in common is fetched, drawn
 * and encoded once. Run again, also after being killed, it makes only what is missing or has
 * changed. Instances are immutable and safe to share between threads.
 */
public final class Batch {
  /** The file in a batch's folder that has a {@link RowOutcome} on each line. */
  public static final String REPORT = "report.jsonl";

  /** The choices, as one run sees them. */
  static final class Settings {
    @Nullable String nameColumn;
    int concurrency = Math.min(8, Math.max(2, Runtime.getRuntime().availableProcessors()));
    boolean force;
    Consumer<BatchStatus> progress = progress -> {};
    Consumer<RowOutcome> outcomes = outcome -> {};
    Consumer<String> warnings =
        warning ->
            System.getLogger(Batch.class.getName()).log(System.Logger.Level.WARNING, warning);
  }

  private final Template template;
  private final Consumer<Settings> choices;

  private Batch(Template template, Consumer<Settings> choices) {
    this.template = template;
    this.choices = choices;
  }

  /** Returns a batch of a template, with the defaults that each wither gives. */
  public static Batch of(Template template) {
    return new Batch(requireNonNull(template, "template"), settings -> {});
  }

  /**
   * Returns a copy that names each file after this column, which need not be a prop. Names are made
   * {@linkplain Template#safeName safe}, and a row fails if an earlier one has its name. Default:
   * the row's number, from {@code 00001}.
   */
  public Batch withNameColumn(String column) {
    requireNonNull(column, "column");
    return with(settings -> settings.nameColumn = column);
  }

  /** Returns a copy that works on this many rows at once. Default: the cores, from 2 to 8. */
  public Batch withConcurrency(int rows) {
    if (rows < 1 || rows > 1000) {
      throw new IllegalArgumentException("concurrency must be from 1 to 1000, got " + rows);
    }
    return with(settings -> settings.concurrency = rows);
  }

  /**
   * Returns a copy that makes every file again. By default a file is kept if its props, the size,
   * the options and the function's class path are the same, whatever its URLs now hold.
   */
  public Batch withForce(boolean force) {
    return with(settings -> settings.force = force);
  }

  /** Returns a copy that reports its progress, from the batch's threads but one call at a time. */
  public Batch withProgress(Consumer<BatchStatus> listener) {
    requireNonNull(listener, "listener");
    return with(settings -> settings.progress = listener);
  }

  /** Returns a copy that tells each row's outcome, in their order, on the thread that runs it. */
  public Batch withOutcomes(Consumer<RowOutcome> listener) {
    requireNonNull(listener, "listener");
    return with(settings -> settings.outcomes = listener);
  }

  /**
   * Returns a copy that tells doubts about the table, such as unused columns. Default: they are
   * logged.
   */
  public Batch withWarnings(Consumer<String> listener) {
    requireNonNull(listener, "listener");
    return with(settings -> settings.warnings = listener);
  }

  /**
   * Makes the files and the {@linkplain #REPORT report} in a folder, which is made if need be.
   * Other files there are left alone, also those of rows that have gone or now fail.
   *
   * @return the final counts; look at {@link BatchStatus#failed}
   * @throws IOException if the table as a whole cannot be read, which is before anything is made;
   *     or if the folder cannot be written, or is in use by another batch
   * @throws InterruptedIOException if the thread is interrupted; what is done is kept
   */
  public BatchStatus run(Rows rows, Path folder) throws IOException {
    Settings settings = new Settings();
    choices.accept(settings);
    RowSource table =
        rows.open(
            new Columns(template.function().propsSchema().toJson(), settings.nameColumn),
            settings.warnings);
    AtomicLong count = new AtomicLong();
    table.forEach(row -> count.incrementAndGet());
    try (OutputFolder output = new OutputFolder(folder);
        SharedWork shared = new SharedWork();
        BatchRun run = new BatchRun(template, settings, output, shared, count.get())) {
      table.forEach(run::start);
      return run.finish();
    }
  }

  private Batch with(Consumer<Settings> choice) {
    return new Batch(template, choices.andThen(choice));
  }
}
