import io.effing.glsl.Glsl;
import io.effing.glsl.MinifyOptions;
import io.effing.glsl.Preprocessor;
import io.effing.glsl.ShaderException;
import io.effing.glsl.ShaderSource;
import io.effing.glsl.Token;
import io.effing.glsl.Wgsl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** For glsl.test.mjs: writes, beside each shader in a folder, all that effing-glsl makes of it. */
public final class GlslDriver {
  private static final MinifyOptions MANGLE = MinifyOptions.defaults().withMangle(true);

  private static final Map<String, Function<String, String>> GLSL =
      Map.of(
          "tokens", code -> list(Glsl.tokenize(code)),
          "minified", Glsl::minify,
          "mangled", code -> Glsl.minify(code, MANGLE),
          "generated", code -> Glsl.generate(Glsl.parse(code)),
          "expanded", code -> expand(code).text(),
          "rebuilt", code -> Glsl.generate(Glsl.parse(expand(code)).rewrite(node -> node)));

  private static final Map<String, Function<String, String>> WGSL =
      Map.of("minified", Wgsl::minify, "mangled", code -> Wgsl.minify(code, MANGLE));

  public static void main(String[] args) throws IOException {
    for (String name : Path.of(args[0]).toFile().list()) {
      String code = Files.readString(Path.of(args[0], name));
      for (var way : (name.endsWith(".wgsl") ? WGSL : GLSL).entrySet()) {
        String result;
        try {
          result = way.getValue().apply(code);
        } catch (ShaderException e) {
          result = "#error " + e.getMessage();
        }
        Files.writeString(Path.of(args[0], name + "." + way.getKey()), result);
      }
    }
  }

  private static ShaderSource expand(String code) {
    return Preprocessor.create().process(ShaderSource.of("shader", code));
  }

  private static String list(List<Token> tokens) {
    return tokens.stream()
        .map(token -> token.type() + " " + token.value())
        .collect(Collectors.joining("\0"));
  }
}
