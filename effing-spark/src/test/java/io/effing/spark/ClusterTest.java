package io.effing.spark;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.batch.Batch;
import io.effing.batch.Rows;
import io.effing.ffs.RenderOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** In each test, a worker is killed in the middle of a task. */
class ClusterTest {
  private static final RenderOptions AS_A_TASK = RenderOptions.defaults().withCores(1);

  @TempDir Path folder;

  private void runAndKillAWorker(String job) throws Exception {
    Files.createFile(folder.resolve("trap"));
    try (Cluster cluster = new Cluster(Files.createDirectory(folder.resolve("cluster")))) {
      Process driver = cluster.submit(Driver.class, job, folder);
      String[] caught;
      do {
        assertThat(driver.waitFor(50, TimeUnit.MILLISECONDS)).as(cluster.log("driver")).isFalse();
        caught = folder.toFile().list((parent, name) -> name.startsWith("caught-"));
      } while (caught.length == 0);
      long executor = Long.parseLong(caught[0].substring("caught-".length()));
      assertThat(cluster.workers)
          .allMatch(worker -> worker.children().count() == 1, "runs an executor");

      Cluster.kill(
          cluster.workers.stream()
              .filter(worker -> worker.children().anyMatch(child -> child.pid() == executor))
              .findAny()
              .orElseThrow());

      assertThat(driver.waitFor()).as(cluster.log("driver")).isZero();
      assertThat(cluster.log("driver")).contains("Lost executor");
    }
  }

  @Test
  void aLongVideoIsTheSameAsOnOneMachine() throws Exception {
    runAndKillAWorker("film");

    Path local = folder.resolve("local.mp4");
    assertThat(Film.renderer().render(Film.whole(""), local, AS_A_TASK).frameCount())
        .isEqualTo(507);
    assertThat(folder.resolve("out/film.mp4")).hasSameBinaryContentAs(local);
    assertThat(folder.resolve("out").toFile().list()).containsExactly("film.mp4");
  }

  @Test
  void everyRowHasItsOutcomeAndTheSameVideoAsOnOneMachine() throws Exception {
    String good =
        IntStream.range(10, 18)
            .mapToObj(i -> "{\"sku\": \"p/" + i + "\", \"card_seeds\": [1, " + i + "]}\n")
            .collect(joining());
    Files.writeString(folder.resolve("good.jsonl"), good);
    Files.writeString(
        folder.resolve("rows.jsonl"),
        good
            + """
            {"sku": "bare"}
            {"card_seeds": [1]}
            {"sku": "Twin", "card_seeds": [1]}
            {"sku": "twin", "card_seeds": [2]}
            """);

    runAndKillAWorker("rows");

    Path local = folder.resolve("local");
    Batch.of(Film.template().withOptions(AS_A_TASK))
        .withNameColumn("sku")
        .run(Rows.of(folder.resolve("good.jsonl")), local);
    String[] videos = local.toFile().list((parent, name) -> name.endsWith(".mp4"));
    assertThat(folder.resolve("out").toFile().list()).hasSize(8).containsExactlyInAnyOrder(videos);
    assertThat(videos)
        .allSatisfy(
            name ->
                assertThat(folder.resolve("out").resolve(name))
                    .hasSameBinaryContentAs(local.resolve(name)));
    List<JsonNode> outcomes =
        new ObjectMapper()
            .readerFor(JsonNode.class)
            .<JsonNode>readValues(folder.resolve("outcomes.jsonl").toFile())
            .readAll();
    assertThat(
            outcomes.stream()
                .collect(
                    Collectors.groupingBy(
                        row -> row.get("status").asText() + row.get("errors"),
                        Collectors.counting())))
        .isEqualTo(
            Map.of(
                "rendered[]", 8L,
                "failed[\"/cardSeeds: is required\"]", 1L,
                "failed[\"the name is empty\"]", 1L,
                "failed[\"2 rows have this name\"]", 2L));
  }
}
