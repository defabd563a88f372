package io.effing.glsl;

import static org.assertj.core.api.Assertions.assertThat;

import io.effing.glsl.tree.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class DamageTest {
  private static final MinifyOptions MANGLE = MinifyOptions.defaults().withMangle(true);
  private static final List<Consumer<String>> USES =
      List.of(
          code -> Glsl.minify(code, MANGLE),
          code -> Wgsl.minify(code, MANGLE),
          code -> Preprocessor.create().process(ShaderSource.of("a", code)),
          code -> {
            Program program = Glsl.parse(code);
            assertThat(Glsl.parse(Glsl.generate(program)).body()).hasSameSizeAs(program.body());
          });

  @Test
  void aDamagedShaderIsTakenOrGetsAShaderException() {
    String shader =
        TreeTest.EVERYTHING
            + "#if defined(A) || TWICE(1) > 2\n#define P(a) a\n#else\nvar<b> d, P(c);\n#endif";
    List<String> tokens = Glsl.tokenize(shader).stream().map(Token::value).toList();
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 1000; round++) {
      List<String> damaged = new ArrayList<>(tokens);
      damaged.set(random.nextInt(tokens.size()), tokens.get(random.nextInt(tokens.size())));
      String code =
          String.join(
              "",
              damaged.subList(0, round % 2 == 0 ? tokens.size() : random.nextInt(tokens.size())));
      for (Consumer<String> use : USES) {
        try {
          use.accept(code);
        } catch (ShaderException e) {
          refused++;
          assertThat(e.location().line()).isBetween(1, (int) code.lines().count());
        }
      }
    }
    assertThat(refused).isBetween(300, 3700);
  }
}
