package io.effing.cli;

import io.effing.batch.Batch;
import io.effing.batch.BatchStatus;
import io.effing.batch.Rows;
import io.effing.batch.Template;
import io.effing.cli.internal.console.Failures;
import io.effing.cli.internal.console.ProgressLine;
import io.effing.ffs.RenderOptions;
import io.effing.fn.Fn;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.fn.LocalFunctions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code effing batch}. */
@Command(
    name = "batch",
    description =
        "Makes a file for every row of a table. Run again, it makes only what is missing or changed.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class BatchCommand extends Subcommand {
  @Mixin FunctionArguments subject;

  @Parameters(
      index = "2",
      paramLabel = "ROWS",
      description = "A CSV or JSON Lines file, whose rows are props.")
  Path rows;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      required = true,
      description = "Where the files and report.jsonl go.")
  Path folder;

  @Option(
      names = "--name",
      paramLabel = "COLUMN",
      description = "Name each file after this column. Default: the row's number.")
  @Nullable String nameColumn;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The table's encoding, if it cannot be worked out.")
  @Nullable Charset encoding;

  @Option(
      names = "--decimal-separator",
      paramLabel = ".|,",
      description = "Settles numbers such as 1,250.")
  @Nullable Character decimalSeparator;

  @Option(
      names = "--day-first",
      negatable = true,
      description = "Settles dates such as 01/02/2026.")
  @Nullable Boolean dayFirst;

  @Option(
      names = "--concurrency",
      paramLabel = "N",
      description = "Rows at once. Default: the cores, from 2 to 8.")
  @Nullable Integer concurrency;

  @Option(names = "--force", description = "Make every file again.")
  boolean force;

  @Mixin FunctionFlags source;
  @Mixin RenderFlags rendering;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (rendering.format != null && subject.kind != FnKind.EFFIE) {
      throw new IllegalArgumentException(
          "--format is for effies; an " + subject.kind + " is written as its function makes it");
    }
    if (subject.kind != FnKind.EFFIE) {
      rendering.refusePart("an " + subject.kind + " that is written as it is");
    }
    RenderOptions options = rendering.options();
    source.readDotEnv();
    FnLoader loader = source.loadFor(subject);
    Fn<?> function = subject.function(LocalFunctions.of(loader).runtime());
    Template template =
        Template.builder(loader, subject.kind, subject.id)
            .bounds(subject.bounds(function, subject.kind == FnKind.EFFIE ? 1 : rendering.scale))
            .allowLocalFiles(true)
            .renderer(rendering::configure)
            .build()
            .withOptions(options);
    FnRuntime.setDefault(template.functions().runtime());
    ProgressLine line = new ProgressLine(err());
    Batch batch =
        Batch.of(template)
            .withForce(force)
            .withWarnings(this::warn)
            .withProgress(now -> line.show(now.fraction(), now, now.remaining()))
            .withOutcomes(
                outcome -> {
                  String place = rows + ":" + outcome.line() + ": ";
                  outcome
                      .errors()
                      .forEach(
                          error -> line.println(place + "error: " + Failures.forCommand(error)));
                  outcome
                      .warnings()
                      .forEach(warning -> line.println(place + "warning: " + warning));
                });
    batch = nameColumn == null ? batch : batch.withNameColumn(nameColumn);
    batch = concurrency == null ? batch : batch.withConcurrency(concurrency);
    Rows table = Rows.of(rows);
    table = encoding == null ? table : table.withEncoding(encoding);
    table = decimalSeparator == null ? table : table.withDecimalSeparator(decimalSeparator);
    table = dayFirst == null ? table : table.withDayFirst(dayFirst);
    BatchStatus end = batch.run(table, folder);
    line.println(end + "; see " + folder.resolve(Batch.REPORT));
    return end.failed() == 0 ? 0 : 3;
  }
}
