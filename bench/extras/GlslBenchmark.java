import static java.nio.charset.StandardCharsets.UTF_8;

import io.effing.glsl.Glsl;
import io.effing.glsl.MinifyOptions;
import io.effing.glsl.tree.Program;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;

/**
 * effing-glsl against shaderkit, on the transitions that both can parse. Each repeats a task for
 * four seconds, and its best pass counts. It stands apart, so that bench depends on no extra.
 */
public final class GlslBenchmark {
  public static void main(String[] args) throws Exception {
    List<String> shaders = shaderkit("");
    List<Program> trees = shaders.stream().map(Glsl::parse).toList();
    MinifyOptions mangle = MinifyOptions.defaults().withMangle(true);
    System.out.println(
        "| "
            + shaders.size()
            + " shaders | ms | shaderkit's | times as fast | length | shaderkit's |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    compare("tokenize", shaders, code -> Glsl.tokenize(code).size());
    compare("minify", shaders, code -> Glsl.minify(code).length());
    compare("mangle", shaders, code -> Glsl.minify(code, mangle).length());
    compare("parse", shaders, code -> Glsl.parse(code).body().size());
    compare("generate", trees, tree -> Glsl.generate(tree).length());
  }

  private static <T> void compare(String name, List<T> inputs, ToIntFunction<T> task)
      throws Exception {
    double best = Double.MAX_VALUE;
    int length = 0;
    for (long end = System.nanoTime() + 4_000_000_000L; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      length = inputs.stream().mapToInt(task).sum();
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    List<String> theirs = shaderkit(name);
    double theirBest = Double.parseDouble(theirs.get(0));
    System.out.printf(
        Locale.ROOT,
        "| %s | %.2f | %.2f | %.1f | %d | %s |%n",
        name,
        best,
        theirBest,
        theirBest / best,
        length,
        theirs.get(1));
  }

  private static List<String> shaderkit(String task) throws IOException, InterruptedException {
    Process node =
        new ProcessBuilder("node", ".ci/peers/time-shaderkit.mjs", task)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String output = new String(node.getInputStream().readAllBytes(), UTF_8);
    if (node.waitFor() != 0) {
      throw new IOException("time-shaderkit.mjs failed");
    }
    return List.of(output.split("\0"));
  }
}
