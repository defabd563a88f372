package io.effing.spark;

import static java.util.Objects.requireNonNull;

import io.effing.effie.Effie;
import io.effing.effie.EffieOption;
import io.effing.ffs.Format;
import io.effing.ffs.Pieces;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.RenderResult;
import io.effing.ffs.Renderer;
import io.effing.media.internal.work.WorkFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/**
 * Renders one long composition with its pieces as Spark tasks, and joins them in the driver.
 *
 * <pre>{@code
 * SparkRenderer.of(Renderer::create).render(spark, effie, "hdfs:///videos/film.mp4");
 * }</pre>
 *
 * <p>Spark does the scheduling and the retries. Every executor, and the driver, must be able to
 * reach the composition's sources. Instances are immutable.
 */
public final class SparkRenderer {
  private final PerProcess<Renderer> renderer;
  private final Factory<RenderOptions> options;

  private SparkRenderer(PerProcess<Renderer> renderer, Factory<RenderOptions> options) {
    this.renderer = renderer;
    this.options = options;
  }

  /** Returns one that uses the renderer that a factory makes, with the default options. */
  public static SparkRenderer of(Factory<Renderer> renderer) {
    return new SparkRenderer(new PerProcess<>(renderer), RenderOptions::defaults);
  }

  /** Returns a copy with the options that a factory makes. A deadline holds for each piece. */
  public SparkRenderer withOptions(Factory<RenderOptions> options) {
    return new SparkRenderer(renderer, requireNonNull(options, "options"));
  }

  /**
   * Renders to a file on any Hadoop file system. The pieces pass through a hidden folder beside it.
   * Whatever is at that path stays until the new file is whole.
   *
   * @throws IOException if the video is over a limit, or cannot be joined or written; a piece that
   *     fails on every attempt gives Spark's own exception
   */
  public SparkRenderResult render(SparkSession spark, Effie effie, String file) throws IOException {
    Path target = new Path(file);
    HadoopFolder folder = new HadoopFolder(spark, target.getParent());
    folder.checkNotFolder(target.getName());
    HadoopFolder parts =
        new HadoopFolder(spark, folder.path(".effing-pieces-" + UUID.randomUUID()));
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Broadcast<String> json = context.broadcast(effie.toJson());
    PerProcess<Effie> parsed =
        new PerProcess<>(() -> Effie.parse(json.value(), EffieOption.ALLOW_LOCAL_FILES));
    PerProcess<Renderer> shared = renderer;
    Factory<RenderOptions> given = options;
    Factory<RenderOptions> chosen = () -> withFormatOf(file, given.make());
    Pieces pieces = shared.get().pieces(effie, chosen.make());
    try (WorkFolder scratch = WorkFolder.create()) {
      Set<String> warnings =
          new LinkedHashSet<>(
              context
                  .parallelize(
                      IntStream.range(0, pieces.count()).boxed().toList(),
                      Math.max(1, pieces.count()))
                  .flatMap(
                      index -> {
                        try (StageWork work = StageWork.enter(parsed.id)) {
                          return renderPiece(
                                  shared.get().pieces(parsed.get(), work.apply(chosen.make())),
                                  index,
                                  parts)
                              .iterator();
                        }
                      })
                  .collect());
      java.nio.file.Path video = scratch.path().resolve("video");
      RenderResult joined = pieces.join(index -> parts.open("piece-" + index), video);
      warnings.addAll(joined.warnings());
      folder.write(target.getName(), out -> Files.copy(video, out));
      return new SparkRenderResult(joined.frameCount(), List.copyOf(warnings));
    } finally {
      parts.deleteAll();
      json.unpersist();
    }
  }

  /** A piece that an earlier attempt finished is not made again. */
  private static List<String> renderPiece(Pieces pieces, int index, HadoopFolder parts)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    if (!parts.has("piece-" + index)) {
      parts.write("piece-" + index, out -> warnings.addAll(pieces.render(index, out).warnings()));
    }
    return warnings;
  }

  private static RenderOptions withFormatOf(String file, RenderOptions options) {
    return options.withFormat(options.format().or(() -> Format.named(file)).orElse(Format.MP4));
  }
}
