package io.effing.checks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.effing.annie.Pixels;
import io.effing.media.Video;
import io.effing.server.FfsServer;
import io.effing.server.store.Store;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A server goes on with the store that each release left. Its jobs ask for a second of WebM, at
 * half of 64x32.
 */
class StoredJobsTest {
  @TempDir Path folder;

  static List<Path> stores() throws IOException {
    return Project.files("checks/stored", "").stream()
        .map(release -> release.resolve("server"))
        .filter(Files::exists)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("stores")
  void eachKindOfJobIsFinished(Path stored) throws IOException {
    Path copy = folder.resolve("store");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(stored.relativize(file)));
      }
    }
    String created = "/render/" + idIn(stored, "jobs/render");
    String unfinished = "/render/" + idIn(stored, "effing/durable");
    String done = idIn(stored, "effing/videos");

    try (FfsServer server =
        FfsServer.builder()
            .store(Store.folder(copy))
            .resolver(
                "https://stored.invalid/",
                (url, out) -> {
                  out.write(Pixels.argb(new int[] {-1}, 1, 1).toPng());
                  return true;
                })
            .build()) {
      assertThat(get(server, "/warmup/" + idIn(stored, "jobs/warmup") + "/progress"))
          .asString(UTF_8)
          .contains("event: complete");
      assertThat(get(server, "/render/" + done)).asString(UTF_8).contains("\"state\":\"done\"");
      assertThat(get(server, "/render/" + done + "/video"))
          .isEqualTo(Files.readAllBytes(stored.resolve("effing/videos/" + done)));
      for (String job : List.of(created, unfinished)) {
        assertThat(get(server, job + "/progress")).asString(UTF_8).contains("event: ready");
      }
      for (String job : List.of(created, unfinished, "/render/" + idIn(stored, "jobs/video"))) {
        Path video = Files.write(folder.resolve("video"), get(server, job + "/video"));
        assertThat(Files.readString(video, ISO_8859_1)).contains("webm");
        assertThat(Video.load(video))
            .extracting(Video::width, Video::height, Video::count)
            .containsExactly(32, 16, 10);
      }
    }
  }

  private static String idIn(Path store, String kind) {
    return store.resolve(kind).toFile().list()[0].replace(".json", "");
  }

  private static byte[] get(FfsServer server, String path) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    server.handle(
        "GET",
        path,
        name -> Optional.empty(),
        InputStream.nullInputStream(),
        (status, headers) -> {
          assertThat(status).as(path).isEqualTo(200);
          return body;
        });
    return body.toByteArray();
  }
}
