package io.effing.shader;

import static io.effing.shader.Pictures.BLACK;
import static io.effing.shader.Pictures.BLUE;
import static io.effing.shader.Pictures.GREEN;
import static io.effing.shader.Pictures.RED;
import static io.effing.shader.Pictures.WHITE;
import static io.effing.shader.Pictures.color;
import static io.effing.shader.Pictures.distance;
import static io.effing.shader.Pictures.plain;
import static io.effing.shader.Pictures.quarters;
import static io.effing.shader.Pictures.quartersOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.annie.Pixels;
import io.effing.ffs.CustomTransition;
import io.effing.ffs.Renderer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GlTransitionTest {
  private static final Pixels FROM =
      Pictures.of(96, (x, y) -> BLACK | (2 * x) << 16 | (2 * y) << 8);
  private static final Pixels TO = Pictures.of(96, (x, y) -> BLACK | (255 - y) << 8 | (255 - x));

  static List<GlTransition> builtIn() {
    return GlTransition.builtIn();
  }

  @Test
  void aThreadWhoseLoaderSeesNoneOfUsFindsThemToo() throws Exception {
    FutureTask<Renderer> making = new FutureTask<>(Renderer::create);
    Thread thread = new Thread(making);
    thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
    thread.start();

    assertThat(making.get().transitions()).hasSize(12);
  }

  @Test
  void everyRendererHasOursAndOneThatIsGivenReplacesItsNamesake() {
    GlTransition own =
        GlTransition.of("ink", "vec4 transition(vec2 uv) { return getToColor(uv); }");

    assertThat(Renderer.create().transitions())
        .map(CustomTransition::name)
        .hasSize(12)
        .contains("gl:ink");
    assertThat(Renderer.builder().transitions(List.of(own)).build().transitions())
        .hasSize(12)
        .contains(own);
  }

  @ParameterizedTest
  @MethodSource("builtIn")
  void oursStartAndEndWithNoJumpAndAreMoreThanAFade(GlTransition transition) throws IOException {
    CustomTransition ready = transition.withParams(Map.of());
    Pixels fade =
        GlTransition.of(
                "fade",
                "vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), progress); }")
            .draw(FROM, TO, 0.4);

    assertThat(distance(ready.draw(FROM, TO, 0), FROM)).isLessThan(0.1);
    assertThat(distance(ready.draw(FROM, TO, 1), TO)).isLessThan(0.1);
    assertThat(distance(ready.draw(FROM, TO, 0.01), FROM)).isLessThan(4);
    assertThat(distance(ready.draw(FROM, TO, 0.99), TO)).isLessThan(4);
    assertThat(distance(ready.draw(FROM, TO, 0.4), fade)).isGreaterThan(4);
  }

  @Test
  void parametersHaveDefaultsAndMayBePictures() throws IOException {
    GlTransition transition =
        GlTransition.of(
            "a",
            """
        uniform vec2 gain; // = vec2(1.0, 0.2)
        uniform sampler2D mask;
        vec4 transition(vec2 uv) { return texture2D(mask, uv) * vec4(gain, 1, 1); }""");
    CustomTransition given =
        transition.withParams(Map.of("gain", List.of(1.0, 1.0), "mask", quarters()));

    assertThat(transition.params()).map(Uniform::name).containsExactly("gain", "mask");
    assertThat(color(transition.draw(plain(WHITE), plain(RED), 0))).isEqualTo("ffff33ff");
    assertThat(quartersOf(given.draw(plain(RED), plain(RED), 0)))
        .containsExactly(RED, GREEN, BLUE, WHITE);
    assertThat(given.key()).isNotEqualTo(transition.withParams(Map.of()).key());
    assertThatThrownBy(() -> transition.withParams(Map.of("size", 1.0)))
        .hasMessage("the shader has no parameter \"size\"; it has gain, mask");
    assertThatThrownBy(() -> transition.withParams(Map.of("mask", "a.png")))
        .hasMessageStartingWith("mask must be a picture");
  }

  @Test
  void theColourOfWhatIsTransparentDoesNotShow() throws IOException {
    GlTransition half =
        GlTransition.of(
            "half",
            "vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), 0.2); }");

    assertThat(color(half.draw(plain(RED), plain(0x0000ff00), 0))).isEqualTo("ccff0000");
  }

  @Test
  void aFaultyFileHarmsNoOtherAndAnEditShows(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("bad.glsl"), "vec4 transition(vec2 uv) {\n  return nothing;\n}");
    Files.writeString(folder.resolve("._good.glsl"), "\0");
    Path good =
        Files.writeString(
            folder.resolve("good.GLSL"), "vec4 transition(vec2 uv) { return getFromColor(uv); }");
    List<GlTransition> all = GlTransition.loadAll(folder);
    Optional<String> key = all.get(1).key();
    Files.writeString(good, "vec4 transition(vec2 uv) { return getToColor(uv); }");

    assertThat(all).map(GlTransition::name).containsExactly("gl:bad", "gl:good");
    assertThatThrownBy(() -> all.get(0).withParams(Map.of()))
        .hasMessageContaining("bad.glsl:2:10: ");
    assertThat(color(all.get(1).draw(plain(RED), plain(BLUE), 0))).isEqualTo("ff0000ff");
    assertThat(all.get(1).key()).isPresent().isNotEqualTo(key);
  }
}
