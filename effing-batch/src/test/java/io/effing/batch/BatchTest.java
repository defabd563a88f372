package io.effing.batch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.ffs.Format;
import io.effing.ffs.RenderOptions;
import io.effing.fn.Bounds;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.InvalidPropsException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path folder;

  private final Listing.Swatch swatch = new Listing.Swatch();
  private final List<RowOutcome> outcomes = new ArrayList<>();

  /** Makes the swatches of a table, and prints the name of each that is done. */
  static final class Child {
    private Child() {}

    public static void main(String[] args) throws IOException {
      Batch.of(Template.builder(FnLoader.of(new Listing.Swatch()), FnKind.IMAGE, "swatch").build())
          .withNameColumn("word")
          .withOutcomes(outcome -> System.out.println(outcome.name()))
          .run(Rows.of(Path.of(args[0])), Path.of(args[1]));
    }
  }

  private Template.Builder template(FnKind kind, String id) {
    return Template.builder(FnLoader.of(swatch, new Listing()), kind, id);
  }

  private Batch swatches(String nameColumn) {
    return Batch.of(template(FnKind.IMAGE, "swatch").build()).withNameColumn(nameColumn);
  }

  private BatchStatus run(Batch batch, String table) throws IOException {
    swatch.drawn.clear();
    outcomes.clear();
    return batch
        .withOutcomes(outcomes::add)
        .run(Rows.of(Files.writeString(folder.resolve("rows"), table)), out());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private List<String> files() {
    return Stream.of(out().toFile().list())
        .filter(name -> !name.matches("\\.effing-batch|report\\.jsonl"))
        .sorted()
        .toList();
  }

  @Test
  void eachRowBecomesAVideoAndWhatTheyShareIsDrawnOnce() throws IOException {
    List<Double> fractions = new ArrayList<>();
    Batch videos =
        Batch.of(template(FnKind.EFFIE, "listing").build())
            .withConcurrency(4)
            .withProgress(now -> fractions.add(now.fraction()));

    BatchStatus end =
        run(videos, "headLine,price\nfirst,1\nsecond,free\nboom,3\nfourth,4\nfirst,5\n");

    assertThat(end).hasToString("5 of 5 rows: 3 rendered, 0 kept, 2 failed");
    assertThat(swatch.drawn).containsExactlyInAnyOrder("intro", "outro", "first", "boom", "fourth");
    assertThat(files()).containsExactly("00001.mp4", "00004.mp4", "00005.mp4");
    assertThat(out().resolve("00001.mp4")).hasSameBinaryContentAs(out().resolve("00005.mp4"));
    assertThat(Files.mismatch(out().resolve("00001.mp4"), out().resolve("00004.mp4"))).isPositive();
    assertThat(Files.readAllLines(out().resolve(Batch.REPORT)))
        .isEqualTo(outcomes.stream().map(RowOutcome::toString).toList());
    assertThat(outcomes).map(RowOutcome::line).containsExactly(2L, 3L, 4L, 5L, 6L);
    assertThat(outcomes.get(1).errors()).containsExactly("price: must be a number, got \"free\"");
    assertThat(outcomes.get(2).errors())
        .singleElement()
        .asString()
        .contains("/segments/1/layers/0/source", "it went boom");
    assertThat(fractions)
        .hasSizeGreaterThan(5)
        .allMatch(part -> part >= 0 && part <= 1)
        .endsWith(1.0);
  }

  @Test
  void aSecondRunMakesOnlyWhatIsMissingOrChanged() throws IOException {
    Batch batch = swatches("SKU");
    run(batch, "sku,word\na,one\nb,two\nc,three\nd,four\ne,boom\n");
    Files.delete(out().resolve("b.png"));
    Files.writeString(out().resolve("c.png"), "cut");

    BatchStatus end = run(batch, "sku;word\nnew;zero\na;one\nb;two\nc;three\nd;FOUR\ne;five\n");

    assertThat(swatch.drawn).containsExactlyInAnyOrder("zero", "two", "three", "FOUR", "five");
    assertThat(end.kept()).isOne();
    assertThat(run(batch, "{\"sku\": \"a\", \"word\": \"one\"}").kept()).isOne();
    assertThat(run(batch, "sku,word\nb,two").kept()).as("a row that the last run left out").isOne();
    assertThat(run(batch.withForce(true), "sku,word\na,one").rendered()).isOne();
    Template larger = template(FnKind.IMAGE, "swatch").bounds(new Bounds(64, 64)).build();
    assertThat(run(Batch.of(larger).withNameColumn("sku"), "sku,word\na,one").rendered()).isOne();
  }

  @Test
  void namesStayInTheFolderAndApart() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside"), "mine");
    Files.createSymbolicLink(Files.createDirectory(out()).resolve("link.png"), outside);
    List<String> names =
        List.of(
            "../up",
            "/tmp/abs",
            "a/b",
            "a\\b",
            "a_b",
            "..",
            ".effing-batch",
            "CON",
            "-rf",
            "x".repeat(300),
            "x".repeat(301),
            "link",
            "Same",
            "same",
            " ");

    BatchStatus end =
        run(
            swatches("sku"),
            names.stream().map(name -> name + ",w\n").collect(joining("", "sku,word\n", "")));

    assertThat(end.rendered()).isEqualTo(13);
    assertThat(files())
        .hasSize(13)
        .contains("a_b.png", "Same.png")
        .allMatch(name -> name.matches("\\w[\\w~-]{0,210}\\.png"));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("rows", "out", "outside");
    assertThat(outside).hasContent("mine");
    assertThat(outcomes)
        .flatMap(RowOutcome::errors)
        .containsExactly("sku: \"same\" is also the name of line 14", "sku: the name is empty");
  }

  @Test
  void afterAKillOnlyTheRestIsMade() throws Exception {
    String table = "word\none\ntwo\nhang\n";
    Path rows = Files.writeString(folder.resolve("rows"), table);
    String java = ProcessHandle.current().info().command().orElseThrow();
    Process child =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                rows.toString(),
                out().toString())
            .start();
    try {
      // The outcomes of the first rows are told while the last one hangs.
      assertThat(child.inputReader(UTF_8).lines().limit(2)).containsExactly("one", "two");
      assertThatThrownBy(() -> run(swatches("word"), table))
          .hasMessageEndingWith("another batch is writing to it");
    } finally {
      child.destroyForcibly().waitFor();
    }
    Files.writeString(
        out().resolve(".effing-batch/journal"), "{\"version\":1,\"li", StandardOpenOption.APPEND);
    Files.writeString(out().resolve(".effing-batch/work/left.part"), "half");
    assertThat(files()).containsExactly("one.png", "two.png");

    System.setProperty("mended", "true");
    try {
      assertThat(run(swatches("word"), table))
          .hasToString("3 of 3 rows: 1 rendered, 2 kept, 0 failed");
    } finally {
      System.clearProperty("mended");
    }
    assertThat(out().resolve(".effing-batch/work")).isEmptyDirectory();
  }

  @Test
  void anInterruptStopsItAndKeepsWhatIsDone() throws IOException {
    Batch stopping = swatches("word").withOutcomes(outcome -> Thread.currentThread().interrupt());
    Rows rows = Rows.ofProps(Stream.of("one", "hang").map(Listing.Swatch.Word::new).toList());

    assertThatThrownBy(() -> stopping.run(rows, out())).isInstanceOf(InterruptedIOException.class);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(run(swatches("word"), "word\none\n").kept()).isOne();
  }

  @Test
  void aFaultOfTheTableIsFoundBeforeAnythingIsMade() {
    assertThatThrownBy(() -> run(swatches("word"), "word,x\none\n\"two\n"))
        .hasMessageContaining("line 3");
    assertThatThrownBy(() -> run(swatches("sku"), "word\none\n"))
        .hasMessageContaining("there is no column for sku");

    assertThat(out()).doesNotExist();
  }

  @Test
  void aReportThatIsNotOursIsNotReplaced() throws IOException {
    Path report =
        Files.writeString(
            Files.createDirectory(out()).resolve(Batch.REPORT), "{\"version\":2,\"status\":\"x\"}");

    assertThatThrownBy(() -> run(swatches("word"), "word\none\n"))
        .hasMessageContaining("needs a later release");
    assertThat(report).content().contains("\"version\":2");
  }

  @Test
  void aTemplateMakesOneFileByItself() throws Exception {
    Template template =
        template(FnKind.EFFIE, "listing")
            .build()
            .withOptions(RenderOptions.defaults().withFormat(Format.GIF));

    Path file = template.render(Map.of("head_line", "Hi"), folder, "hi", warning -> {});

    assertThat(file).isEqualTo(folder.resolve("hi.gif")).content(ISO_8859_1).startsWith("GIF89a");
    assertThatThrownBy(() -> template.render(Map.of(), folder, "no", warning -> {}))
        .isInstanceOf(InvalidPropsException.class);
  }
}
