package io.effing.annie;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Archives made by @effing/annie, GNU tar and Python's tarfile. */
class VectorsTest {
  private static final Path FOLDER = Path.of("src/test/resources/vectors");

  private static final Map<String, String> REFUSED =
      Map.of(
          "truncated-mid-frame", "cut short inside frame_00002",
          "truncated-after-header", "cut short inside frame_00003",
          "no-end-blocks", "cut short after frame_00002: its end blocks are missing",
          "index-gap", "lacks frame 2");

  @TestFactory
  Stream<DynamicTest> readsInOnePassAndByIndex() throws IOException {
    JsonNode cases =
        new ObjectMapper().readTree(FOLDER.resolve("index.json").toFile()).get("cases");
    assertThat(cases).hasSize(15);
    return cases
        .valueStream()
        .map(vector -> dynamicTest(vector.get("name").asText(), () -> check(vector)));
  }

  @Test
  void missingEndBlocksCanBeAllowedButACutInsideAFrameCannot() throws IOException {
    Path file = FOLDER.resolve("no-end-blocks.tar");
    try (AnnieArchive archive = Annie.open(file, AnnieOption.ALLOW_MISSING_END);
        InputStream in = Files.newInputStream(file)) {
      assertThat(archive.frameCount()).isEqualTo(3);
      assertThat(Annie.read(in, AnnieOption.ALLOW_MISSING_END)).hasSize(3);
    }
    assertThatThrownBy(
            () ->
                Annie.open(
                    FOLDER.resolve("truncated-mid-frame.tar"), AnnieOption.ALLOW_MISSING_END))
        .isInstanceOf(InvalidAnnieException.class);
  }

  private static void check(JsonNode vector) throws IOException {
    Path file = FOLDER.resolve(vector.get("file").asText());
    List<String> expected = vector.get("frameSha256").valueStream().map(JsonNode::asText).toList();
    String refusal = REFUSED.get(vector.get("name").asText());
    List<AnnieFrame> seen = new ArrayList<>();

    try (Stream<AnnieFrame> frames =
        Annie.read(new ByteArrayInputStream(Files.readAllBytes(file)))) {
      if (refusal == null) {
        frames.forEach(seen::add);
        try (AnnieArchive archive = Annie.open(file)) {
          assertThat(archive.frames().map(VectorsTest::sha256)).isEqualTo(expected);
        }
      } else {
        assertThatThrownBy(() -> frames.forEach(seen::add))
            .isInstanceOf(InvalidAnnieException.class)
            .hasMessageContaining(refusal);
        assertThatThrownBy(() -> Annie.open(file))
            .isInstanceOf(InvalidAnnieException.class)
            .hasMessageContaining(refusal);
      }
    }

    assertThat(
            seen.stream()
                .sorted(Comparator.comparingInt(AnnieFrame::index))
                .map(VectorsTest::sha256))
        .isEqualTo(expected);
    JsonNode yielded = vector.at("/upstream/yielded");
    for (int i = 0; i < yielded.size(); i++) {
      assertThat(seen.get(i).index()).isEqualTo(yielded.get(i).get("index").asInt());
      assertThat(seen.get(i).name()).isEqualTo(yielded.get(i).get("name").asText());
      assertThat(seen.get(i).contentType()).isEqualTo(yielded.get(i).get("contentType").asText());
    }
  }

  private static String sha256(AnnieFrame frame) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(frame.data()));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
