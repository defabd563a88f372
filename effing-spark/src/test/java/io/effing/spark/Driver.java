package io.effing.spark;

import static org.apache.spark.sql.functions.lit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job that the tests submit. */
public final class Driver {
  private Driver() {}

  public static void main(String[] args) throws IOException {
    String folder = args[1];
    SparkSession spark = SparkSession.builder().getOrCreate();
    if (args[0].equals("film")) {
      SparkRenderer.of(Film::renderer)
          .render(spark, Film.whole(folder), "file://" + folder + "/out/film.mp4");
    } else {
      Dataset<Row> rows =
          spark.read().json(folder + "/rows.jsonl").withColumn("folder", lit(folder));
      Dataset<Row> outcomes =
          SparkBatch.of(Film::template)
              .withPartitions(6)
              .run(rows, "sku", "file://" + folder + "/out");
      Files.write(Path.of(folder, "outcomes.jsonl"), outcomes.toJSON().collectAsList());
    }
    spark.stop();
  }
}
