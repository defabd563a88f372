package io.effing.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.to_json;

import io.effing.batch.Template;
import io.effing.ffs.RenderOptions;
import io.effing.fn.InvalidPropsException;
import io.effing.media.internal.work.Wording;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.expressions.Window;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Makes a file for every row of a Dataset.
 *
 * <pre>{@code
 * Dataset<Row> outcomes =
 *     SparkBatch.of(() -> Template.builder(FnLoader.services(), FnKind.EFFIE, "promo").build())
 *         .run(products, "sku", "s3a://videos/promos");
 * outcomes.write().json("s3a://videos/report");
 * }</pre>
 *
 * <p>Spark does the scheduling and the retries. A task that runs twice writes the same files again,
 * and no file has its name until it is whole. Instances are immutable.
 */
public final class SparkBatch {
  private static final StructType NAMED =
      new StructType()
          .add("name", DataTypes.StringType)
          .add("safe", DataTypes.StringType)
          .add("props", DataTypes.StringType);
  private static final StructType OUTCOME =
      new StructType()
          .add("name", DataTypes.StringType)
          .add("status", DataTypes.StringType, false)
          .add("file", DataTypes.StringType)
          .add("bytes", DataTypes.LongType)
          .add("errors", DataTypes.createArrayType(DataTypes.StringType, false), false)
          .add("warnings", DataTypes.createArrayType(DataTypes.StringType, false), false);

  private final PerProcess<Template> template;
  private final int partitions;

  private SparkBatch(PerProcess<Template> template, int partitions) {
    this.template = template;
    this.partitions = partitions;
  }

  /** Returns a batch of the template that a factory makes. */
  public static SparkBatch of(Factory<Template> template) {
    return new SparkBatch(new PerProcess<>(template), 0);
  }

  /**
   * Returns a copy that spreads the rows over this many tasks. Aim at a few minutes for each, since
   * a lost task is done again whole. Default: {@code spark.sql.shuffle.partitions}.
   */
  public SparkBatch withPartitions(int partitions) {
    if (partitions < 1) {
      throw new IllegalArgumentException("partitions must be at least 1, got " + partitions);
    }
    return new SparkBatch(template, partitions);
  }

  /**
   * Returns the outcome of each row. As with any Dataset, the work is done by each action on it, so
   * write it out or persist it.
   *
   * <p>Each column is the prop of its name, also in snake_case; structs, arrays and maps nest, and
   * a null is absent. An outcome has the columns {@code name}, {@code status} ({@code rendered} or
   * {@code failed}), {@code file}, {@code bytes}, {@code errors} and {@code warnings}. A bad row is
   * an outcome, whereas trouble with the file system fails its task, which Spark tries again.
   *
   * @param nameColumn names each file, once made {@linkplain Template#safeName safe}; rows that
   *     share a name all fail
   * @param folder a path on any Hadoop file system
   */
  public Dataset<Row> run(Dataset<?> props, String nameColumn, String folder) throws IOException {
    PerProcess<Template> shared = template;
    shared.get(); // a mistake in the template shows here, and not in every task
    HadoopFolder store =
        new HadoopFolder(props.sparkSession(), new org.apache.hadoop.fs.Path(folder));
    int tasks =
        partitions > 0
            ? partitions
            : Integer.parseInt(props.sparkSession().conf().get("spark.sql.shuffle.partitions"));
    Column name = lower(col("safe"));
    return props
        .select(props.col(nameColumn).cast("string"), to_json(struct(col("*"))))
        .map((MapFunction<Row, Row>) SparkBatch::named, Encoders.row(NAMED))
        .repartition(tasks, name)
        .withColumn("namesakes", count(lit(1)).over(Window.partitionBy(name)))
        .map(
            (MapFunction<Row, Row>) row -> make(row, shared, store, nameColumn),
            Encoders.row(OUTCOME));
  }

  private static Row named(Row row) {
    String name = row.getString(0);
    return RowFactory.create(
        name, name == null || name.isBlank() ? "" : Template.safeName(name), row.getString(1));
  }

  private static Row make(
      Row row, PerProcess<Template> shared, HadoopFolder store, String nameColumn)
      throws IOException {
    Template template = shared.get();
    String name = row.getString(0);
    if (row.getString(1).isEmpty() || row.getLong(3) > 1) {
      return failed(
          name,
          List.of(
              row.getString(1).isEmpty()
                  ? "the name is empty"
                  : row.getLong(3) + " rows have this name"));
    }
    List<String> warnings = new ArrayList<>();
    try (WorkFolder scratch = WorkFolder.create();
        StageWork work = StageWork.enter(shared.id)) {
      Path made;
      try {
        RenderOptions options = work.apply(template.options()).withSeparateTransitions(true);
        Object props = template.function().propsSchema().parse(row.getString(2));
        warnings.addAll(unknown(template, row.getString(2), nameColumn));
        made = template.withOptions(options).render(props, scratch.path(), name, warnings::add);
      } catch (InvalidPropsException e) {
        return failed(name, e.issues());
      } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
        rethrowIfStopped(e);
        return failed(name, List.of(Wording.withPath(e)));
      }
      String file = String.valueOf(made.getFileName());
      store.write(file, out -> Files.copy(made, out));
      return RowFactory.create(
          name,
          "rendered",
          store.path(file).toString(),
          Files.size(made),
          new String[0],
          warnings.toArray(String[]::new));
    }
  }

  /** A column that matches no prop is most likely a mistake in its name. */
  private static List<String> unknown(Template template, String json, String nameColumn) {
    try {
      template.function().propsSchema().strict().parse(json);
      return List.of();
    } catch (InvalidPropsException e) {
      return e.issues().stream()
          .filter(issue -> !issue.startsWith("/" + nameColumn + ":"))
          .toList();
    }
  }

  /** A row that was under way when its executor was told to stop has not failed. */
  private static void rethrowIfStopped(Throwable e) throws IOException {
    if (TaskContext.get().isInterrupted()
        || Thread.currentThread().isInterrupted()
        || e instanceof CancellationException
        || org.apache.spark.util.ShutdownHookManager.inShutdown()) {
      throw new IOException("the task was stopped", e);
    }
  }

  private static Row failed(@Nullable String name, List<String> errors) {
    return RowFactory.create(
        name, "failed", null, null, errors.toArray(String[]::new), new String[0]);
  }
}
