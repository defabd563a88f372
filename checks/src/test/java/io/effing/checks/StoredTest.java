package io.effing.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.effing.annie.Annie;
import io.effing.annie.AnnieArchive;
import io.effing.annie.AnnieFrame;
import io.effing.batch.Batch;
import io.effing.batch.RowOutcome;
import io.effing.batch.Rows;
import io.effing.batch.Template;
import io.effing.effie.Effie;
import io.effing.examples.TitleCard;
import io.effing.fn.Bounds;
import io.effing.fn.FnCall;
import io.effing.fn.FnHandler;
import io.effing.fn.FnKind;
import io.effing.fn.FnLoader;
import io.effing.fn.FnRuntime;
import io.effing.serde.Serde;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release wrote still opens, whole. The files under stored/ are never changed. */
class StoredTest {
  private static final Serde SERDE = Serde.of("stored");
  private static final ObjectMapper JSON = new ObjectMapper();

  record Order(long orderNo, List<String> items) {}

  static List<Path> releases() throws IOException {
    return Project.files("checks/stored", "");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void tokensOpen(Path release) throws IOException {
    List<String> tokens = Files.readAllLines(release.resolve("tokens.txt"));
    FnRuntime runtime = FnRuntime.of(FnLoader.of(new TitleCard()), call -> "");

    assertThat(SERDE.deserialize(tokens.get(0), Order.class))
        .isEqualTo(new Order(812, List.of("café")));
    assertThat(SERDE.deserialize(tokens.get(1), Order.class))
        .isEqualTo(new Order(Long.MAX_VALUE, Collections.nCopies(40, "chair")));
    assertThat(SERDE.deserializeTimed(tokens.get(2), String.class)).isEqualTo("timed");
    assertThat(FnHandler.of(runtime, SERDE).verify(tokens.get(3)))
        .isEqualTo(
            FnCall.of(FnKind.IMAGE, "title-card", Map.of("text", "Stored"), new Bounds(320, 180)));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void anAnnieOpens(Path release) throws IOException {
    try (AnnieArchive annie = Annie.open(release.resolve("annie.tar"))) {
      assertThat(annie.frames().map(AnnieFrame::contentType))
          .containsExactly("image/png", "image/jpeg");
      assertThat(ImageIO.read(new ByteArrayInputStream(annie.frame(0).data())).getRGB(3, 3))
          .isEqualTo(0xffff0000);
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aCompositionOpensAndLosesNothing(Path release) throws IOException {
    byte[] json = Files.readAllBytes(release.resolve("effie.json"));

    Effie effie = Effie.parse(json);

    assertThat(effie.duration()).isEqualTo(10.5);
    assertThat(JSON.readTree(effie.toJson())).isEqualTo(JSON.readTree(json));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aReportOpensAndABatchGoesOnFromIt(Path release, @TempDir Path folder) throws IOException {
    Path report = Files.copy(release.resolve(Batch.REPORT), folder.resolve(Batch.REPORT));

    assertThat(Files.readAllLines(report))
        .map(RowOutcome::parse)
        .map(
            row ->
                row.line()
                    + " "
                    + row.name()
                    + " "
                    + row.file()
                    + " "
                    + row.isKept()
                    + " "
                    + row.errors())
        .containsExactly(
            "2 a Optional[a.png] true []",
            "3 b Optional[b.png] false []",
            "4 a Optional.empty false [id: \"a\" is also the name of line 2]");
    Template cards =
        Template.builder(FnLoader.of(new TitleCard()), FnKind.IMAGE, "title-card")
            .bounds(new Bounds(16, 16))
            .build();
    assertThat(Batch.of(cards).run(Rows.ofProps(List.of(Map.of())), folder).rendered()).isOne();
  }
}
