package io.effing.checks;

import static io.effing.checks.SmallHeap.padded;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.effing.annie.Pixels;
import io.effing.checks.SmallHeap.Attempt;
import io.effing.effects.EffectsScene;
import io.effing.effects.Particles;
import io.effing.fxr.Fxr;
import io.effing.fxr.Game;
import io.effing.glsl.Glsl;
import io.effing.glsl.Preprocessor;
import io.effing.glsl.ShaderSource;
import io.effing.shader.Shader;
import io.effing.spine.Atlas;
import io.effing.spine.SkeletonData;
import io.effing.spine.SpineScript;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** As {@link LimitsTest}, for the extras. */
class ExtraLimitsTest {
  private static final String DEEP = "[".repeat(100_000);

  private static List<Attempt> attempts() {
    return List.of(
        new Attempt("16 MiB", () -> Shader.load(padded("a.frag", "void", 17))),
        new Attempt("nests too deeply", () -> Glsl.parse("float a = " + "(".repeat(100_000))),
        new Attempt("500 operators", () -> Glsl.parse("float a = 1" + "+1".repeat(100_000))),
        new Attempt(
            "a million tokens",
            () ->
                Shader.of(
                        "#define A0 x\n"
                            + many(40, "", i -> "#define A%d A%d A%d\n".formatted(i + 1, i, i))
                            + "A40")
                    .uniforms()),
        new Attempt(
            "includes itself",
            () ->
                Preprocessor.create()
                    .withInclude("a", "#include \"a\"")
                    .process(ShaderSource.of("b", "#include \"a\""))),
        new Attempt("128000000 pixels", () -> Shader.chromaKey().frames(60_000, 60_000, 1, 30)),
        new Attempt("100 MiB", () -> EffectsScene.load(padded("scene.json", "{", 101))),
        new Attempt("nesting", () -> EffectsScene.parse(DEEP)),
        new Attempt("20000 items", () -> scene(many(20_001, ",", i -> "{'type':'3'}"))),
        new Attempt(
            "200 deep",
            () ->
                scene(
                    many(
                        300,
                        ",",
                        i -> "{'type':'3','id':'i%d','parentId':'i%d'}".formatted(i + 1, i)))),
        new Attempt(
            "200000",
            () ->
                scene(
                    "{'type':'2','duration':1,'content':{'options':{'maxCount':1e9,'startLifetime':2},'emission':{'rateOverTime':1e8}}}")),
        new Attempt(
            "200000",
            () -> Particles.fromPoint(0, 0).withRate(1e6).frames(64, 64, 90, 30).frame(89).draw()),
        new Attempt("60000", () -> Particles.snow(64, 64).frames(60_000, 60_000, 1, 30)),
        new Attempt("100 MiB", () -> SkeletonData.load(padded("skeleton.json", "{", 101))),
        new Attempt(
            "10000",
            () ->
                skeleton(many(10_001, ",", i -> "{'name':'b%d','parent':'b0'}".formatted(i + 1)))),
        new Attempt(
            "500 deep",
            () ->
                skeleton(many(600, ",", i -> "{'name':'b%d','parent':'b%d'}".formatted(i + 1, i)))),
        new Attempt(
            "60000",
            () ->
                Atlas.load(
                        Files.writeString(
                            Path.of("b.atlas"),
                            "p.png\nsize:1,1\na\nbounds:0,0,1,1\noffsets:0,0,60000,60000"))
                    .region("a")),
        new Attempt(
            "1000000",
            () ->
                SpineScript.of(skeleton("{'name':'b','parent':'b0'}"))
                    .frames(8, 8, 2_000_000, 240)),
        new Attempt("32 MiB", () -> Fxr.read(padded("a.fxr", "FXR\0", 33))),
        new Attempt("256 MiB", () -> Fxr.read(padded("a.fxr.json", "{", 257))),
        new Attempt("nesting", () -> Fxr.read(("{\"root\":" + DEEP).getBytes(UTF_8))),
        new Attempt(
            "at byte 40",
            () ->
                Fxr.read(
                    ByteBuffer.wrap(Fxr.of(1).toBytes(Game.ELDEN_RING))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(44, Integer.MAX_VALUE)
                        .array())));
  }

  public static void main(String[] args) {
    SmallHeap.printRefusals(attempts());
  }

  @Test
  void eachIsRefusedInASentence(@TempDir Path folder) throws IOException {
    Files.write(folder.resolve("p.png"), Pixels.argb(new int[1], 1, 1).toPng());
    Files.writeString(folder.resolve("a.atlas"), "p.png\nsize:1,1\na\nbounds:0,0,1,1");

    SmallHeap.assertRefuses(getClass(), attempts(), folder);
  }

  private static String many(int count, String between, IntFunction<String> each) {
    return IntStream.range(0, count).mapToObj(each).collect(joining(between));
  }

  private static EffectsScene scene(String items) throws IOException {
    return EffectsScene.parse(
        ("{'version':'2.4','compositions':[{'id':1,'duration':1,'items':[" + items + "]}]}")
            .replace('\'', '"'));
  }

  private static SkeletonData skeleton(String bones) throws IOException {
    String json = "{'skeleton':{'spine':'4.2.1'},'bones':[{'name':'b0'}," + bones + "]}";
    return SkeletonData.load(Files.writeString(Path.of("a.json"), json.replace('\'', '"')));
  }
}
