package io.effing.fn;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.effie.Effie;
import io.effing.effie.Layer;
import io.effing.effie.Segment;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MediaSourceTest {
  @TempDir Path folder;

  record Props(
      @MediaSource @Nullable URI photo,
      @MediaSource @Default("[]") List<String> sounds,
      @Nullable URI link,
      @Nullable Props next) {}

  record Wrong(@MediaSource int photo) {}

  static final class Show implements EffieFn<Props> {
    @Override
    public String id() {
      return "show";
    }

    @Override
    public Props previewProps() {
      return new Props(null, List.of(), null, null);
    }

    @Override
    public Effie run(Props props, FnContext context) {
      return Effie.builder(8, 8, 1).segment(Segment.of(1, Layer.image(props.photo()))).build();
    }
  }

  private static Props parse(Map<String, ?> props) {
    return PropsSchema.of(Props.class).parse(props);
  }

  private static FnCall call(Object photo) {
    return FnCall.of(FnKind.EFFIE, "show", Map.of("photo", photo.toString()), new Bounds(8, 8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "my photo #1 [100%].jpg",
        " my photo #1 [100%].jpg ",
        "file:my photo #1 [100%].jpg",
        "file:my%20photo%20%231%20%5B100%25%5D.jpg"
      })
  void aPathBecomesTheUriOfItsFileAtAnyDepthAndALinkStays(String path) {
    URI file = Path.of("my photo #1 [100%].jpg").toAbsolutePath().toUri();

    Props props =
        parse(Map.of("sounds", List.of(path), "link", "about", "next", Map.of("photo", path)));

    assertThat(props.sounds()).containsExactly(file.toString());
    assertThat(props.next().photo()).isEqualTo(file);
    assertThat(parse(Map.of("photo", file.toString())).photo()).isEqualTo(file);
    assertThat(props.link()).hasToString("about");
  }

  @Test
  void aUrlIsEscapedOnlyIfItMustBe() {
    assertThat(parse(Map.of("photo", "https://a.example/a.jpg?s=a'[1]%2F")).photo())
        .hasToString("https://a.example/a.jpg?s=a'[1]%2F");
    assertThat(parse(Map.of("photo", "HTTP://[::1]/my photo[1].jpg")).photo())
        .hasToString("http://[::1]/my%20photo%5B1%5D.jpg");
    assertThatThrownBy(() -> parse(Map.of("photo", "s3://bucket/a.jpg")))
        .hasMessageContaining("/photo: must be a path, or an http");
    assertThatThrownBy(() -> parse(Map.of("photo", "file://server/a.jpg")))
        .hasMessageContaining("names a host");
    assertThatThrownBy(() -> PropsSchema.of(Wrong.class))
        .hasMessageStartingWith("Wrong.photo is a @MediaSource");
  }

  @Test
  void aHostReadsNoFileOrThoseOfAFolderOrAll() throws Exception {
    Path allowed = Files.createDirectory(folder.resolve("media"));
    Path inside = Files.createFile(allowed.resolve("a.jpg"));
    Path outside = Files.createFile(folder.resolve("media-private.jpg"));
    LocalFunctions functions = LocalFunctions.of(FnLoader.of(new Show()));
    FnRuntime confined = functions.withLocalFiles(allowed).runtime();

    assertThatThrownBy(() -> functions.runtime().run(call(inside)))
        .isInstanceOf(FnRequestException.class)
        .hasMessageContaining("/photo: must be an http, https or data URL");
    for (Path other :
        List.of(
            outside,
            allowed.resolve("../media-private.jpg"),
            Files.createSymbolicLink(allowed.resolve("link"), outside),
            folder.resolve("lost"),
            allowed)) {
      assertThatThrownBy(() -> confined.run(call(other)))
          .hasMessageEndingWith("/photo: is not among the files that this host reads");
    }
    assertThatThrownBy(() -> FnContext.of(confined, new Bounds(8, 8)).media(outside.toString()))
        .hasMessage(outside + ": is not among the files that this host reads");
    assertThatThrownBy(() -> functions.withLocalFiles().runtime().run(call(folder.resolve("lost"))))
        .hasMessageEndingWith("there is no file " + folder.resolve("lost"));
    assertThat(functions.withLocalFiles().runtime().localFiles(call(outside)))
        .containsExactly(outside.toRealPath());
    assertThat(functions.runtime().localFiles(call("https://example.com/a.jpg"))).isEmpty();
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    try (FnResponse response = confined.run(call(inside))) {
      response.writeTo(json);
    }
    assertThat(json.toString(UTF_8)).contains(inside.toUri().toString());
  }
}
