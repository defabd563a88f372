import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.annie.Pixels;
import io.effing.effects.EffectsScene;
import io.effing.glsl.*;
import io.effing.media.Captions;
import io.effing.server.FfsServer;
import io.effing.server.store.Store;
import io.effing.shader.Shader;
import io.effing.spine.*;
import java.io.*;
import java.lang.management.ManagementFactory;
import java.nio.file.*;
import java.util.*;
import java.util.function.IntFunction;
import java.util.stream.*;

/** Reads each kind of file at a usual size and at ten times that. The best of ten runs counts. */
public final class GrowthBenchmark {
  private interface Reader {
    Object read(String text) throws Exception;
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createDirectories(Path.of("target/growth"));
    Files.write(
        folder.resolve("p.png"),
        Pixels.argb(IntStream.range(0, 64).map(i -> -1).toArray(), 8, 8).toPng());
    Files.writeString(folder.resolve("a.atlas"), atlas(1));
    System.out.println(
        "| input | ms | at ten times the size, times the time | times the bytes allocated |\n| --- | --- | --- | --- |");
    compare("SRT cues", 1000, GrowthBenchmark::srt, text -> Captions.parse(text).inPagesOf(3));
    compare(
        "words of a transcript",
        10_000,
        GrowthBenchmark::transcript,
        text -> Captions.parse(text).inPagesOf(3));
    try (FfsServer server =
        FfsServer.builder().apiKey("key").store(Store.folder(folder.resolve("store"))).build()) {
      compare(
          "segments in a request", 100, GrowthBenchmark::composition, text -> post(server, text));
    }
    compare(
        "GLSL functions, to mangle",
        200,
        GrowthBenchmark::glsl,
        text -> Glsl.minify(text, MinifyOptions.defaults().withMangle(true)));
    compare("GLSL functions, to parse", 200, GrowthBenchmark::glsl, Glsl::parse);
    compare(
        "GLSL functions in ShaderLab",
        200,
        GrowthBenchmark::lab,
        text -> Shader.of(text).uniforms());
    compare(
        "items of a scene, to draw",
        200,
        GrowthBenchmark::scene,
        text -> EffectsScene.parse(text).frames(64, 64, 30, 30).frame(20).draw());
    compare(
        "bones with a slot and keys, to draw",
        200,
        GrowthBenchmark::skeleton,
        text ->
            SpineScript.of(SkeletonData.load(Files.writeString(folder.resolve("a.json"), text)))
                .play(0, "go")
                .frames(64, 64, 30, 30)
                .frame(20)
                .draw());
    compare(
        "regions of an atlas",
        500,
        GrowthBenchmark::atlas,
        text -> Atlas.load(Files.writeString(folder.resolve("b.atlas"), text)).region("r0"));
  }

  private static void compare(String what, int usual, IntFunction<String> input, Reader reader)
      throws Exception {
    measure(input.apply(10 * usual), reader);
    double[] small = measure(input.apply(usual), reader);
    double[] large = measure(input.apply(10 * usual), reader);
    System.out.printf(
        Locale.ROOT,
        "| %,d %s | %.1f | %.1f | %.1f |%n",
        usual,
        what,
        small[0],
        large[0] / small[0],
        large[1] / small[1]);
  }

  /** Returns the milliseconds, and the bytes that this thread allocated. */
  private static double[] measure(String text, Reader reader) throws Exception {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] best = {Double.MAX_VALUE, Double.MAX_VALUE};
    for (int i = 0; i < 10; i++) {
      long bytes = threads.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      reader.read(text);
      best[0] = Math.min(best[0], (System.nanoTime() - start) / 1e6);
      best[1] = Math.min(best[1], threads.getCurrentThreadAllocatedBytes() - bytes);
    }
    return best;
  }

  private static Object post(FfsServer server, String body) throws IOException {
    Map<String, String> headers =
        Map.of("content-type", "application/json", "authorization", "Bearer key");
    server.handle(
        "POST",
        "/render",
        name -> Optional.ofNullable(headers.get(name.toLowerCase(Locale.ROOT))),
        new ByteArrayInputStream(body.getBytes(UTF_8)),
        (status, sent) -> {
          if (status != 200) {
            throw new IllegalStateException("the server answered " + status);
          }
          return OutputStream.nullOutputStream();
        });
    return server;
  }

  /** Repeats text, in which # is the index, and ' a double quote. */
  private static String many(int count, String between, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", "" + i).replace('\'', '"'))
        .collect(Collectors.joining(between));
  }

  private static String around(String text, Object... parts) {
    return text.replace('\'', '"').formatted(parts);
  }

  private static String srt(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                "%d\n%2$s,000 --> %2$s,900\nThese are <i>some</i> spoken words.\n\n"
                    .formatted(i + 1, "%02d:%02d:%02d".formatted(i / 3600, i / 60 % 60, i % 60)))
        .collect(Collectors.joining());
  }

  private static String transcript(int count) {
    return around(
        "{'segments':[{'start':0,'end':%d,'text':'','words':[%s]}]}",
        count, many(count, ",", "{'word':' word','start':#,'end':#.9}"));
  }

  private static String composition(int count) {
    return around(
        "{'width':64,'height':64,'fps':30,'background':{'type':'color','color':'red'},'segments':[%s]}",
        many(
            count,
            ",",
            "{'duration':1,'transition':{'type':'fade','duration':0.2},'layers':[{'type':'image','source':'https://example.com/#.jpg'}]}"));
  }

  private static String glsl(int count) {
    return many(
        count,
        "\n",
        "uniform float gain#; float step#(float level) { float scaled = level * gain#; return scaled + 1.0; }");
  }

  private static String lab(int count) {
    return around(
        "Shader 'a' { SubShader 'b' { Pass 'c' { %s void place() {} void paint() { gl_FragColor = vec4(%s); } VertexShader = place; FragmentShader = paint; } } }",
        glsl(count), "step0(1.0)");
  }

  private static String scene(int count) {
    return around(
        "{'version':'2.4','compositions':[{'id':1,'duration':1,'items':[%s]}]}",
        many(
            count,
            ",",
            "{'id':'i#','name':'n#','type':'1','duration':1,'content':{'options':{'startColor':[1,0,0,1]},'sizeOverLifetime':{'size':[21,[[4,[0,0]],[4,[1,1]]]]}}}"));
  }

  private static String skeleton(int count) {
    return around(
        "{'skeleton':{'spine':'4.2.1'},'bones':[{'name':'root'},%s],'slots':[%s],'skins':[{'name':'default','attachments':{%s}}],'animations':{'go':{'bones':{%s}}}}",
        many(count, ",", "{'name':'b#','parent':'root','x':#}"),
        many(count, ",", "{'name':'s#','bone':'b#','attachment':'r0'}"),
        many(count, ",", "'s#':{'r0':{'width':8,'height':8}}"),
        many(count, ",", "'b#':{'rotate':[{},{'time':1,'value':90}]}"));
  }

  private static String atlas(int count) {
    return "p.png\nsize:8,8\n" + many(count, "\n", "r#\nbounds:0,0,8,8");
  }
}
