package io.effing.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.effing.glsl.tree.Expression;
import io.effing.glsl.tree.Program;
import io.effing.glsl.tree.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeTest {
  static final String EVERYTHING =
      """
      #version 460
      #define TWICE(x) (x + x)
      precision highp float;
      layout(local_size_x = 8, shared) in;
      invariant gl_Position;
      layout(std430, binding = 1) readonly buffer Data {
        float values[];
      } data[2];
      const struct Light {
      #ifdef COLOUR
        vec3 colour, tint;
      #endif
      } sun = Light(vec3(1), vec3(.5));
      float[2] pair(const in float, out Light lights[N + 1]);
      void main() {
        int grid[2][2] = {{1, 2}, {3, 4}};
        vec4 sample = Light[](a, b)[0].colour.xyzz;
        sample.x += float[2](1., 2.).length();
        for (int i = 0; i < 2; i++, j--) if (a) continue; else break;
        while (bool more = next()) discard;
        do {
          x = a ? b : c ? - -d : (e, f);
        } while (!done);
        switch (x) {
        case 1:
        default:
          return;
        }
      }
      """;

  @Test
  void everyKindOfNodeIsWrittenAsItWasRead() {
    Program program = Glsl.parse(EVERYTHING);

    assertThat(Glsl.generate(program)).isEqualTo(EVERYTHING);
    assertThat(program.rewrite(node -> node)).isEqualTo(program);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      a - b - c * d; => ((a - b) - (c * d));
      a = b += c || d ^^ e && f; => (a = (b += (c || (d ^^ (e && f)))));
      a | b ^ c & d == e < f << -g; => (a | (b ^ (c & (d == (e < (f << -g))))));
      """)
  void operatorsBindAsSpecified(String code, String bracketed) {
    Program program =
        Glsl.parse(code)
            .rewrite(
                node ->
                    node instanceof Expression.Binary binary
                        ? new Expression.Parenthesized(binary)
                        : node);

    assertThat(Glsl.generate(program)).isEqualToIgnoringNewLines(bracketed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a + b) * -(c - d) - (e - f);",
        "(a ? b : c).x = f((a, b), (-a)[0]);",
        "(a ? b : c) ? d : e;"
      })
  void aTreeGetsTheParenthesesThatItNeeds(String code) {
    Program bare =
        Glsl.parse(code)
            .rewrite(node -> node instanceof Expression.Parenthesized outer ? outer.inner() : node);

    assertThat(Glsl.generate(bare)).isEqualToIgnoringNewLines(code);
  }

  @Test
  void anElseStaysWithItsIf() {
    Statement inner = Glsl.parse("while (b) if (c) break;").body().get(0);

    assertThat(
            Glsl.generate(
                new Statement.If(new Expression.Identifier("a"), inner, new Statement.Discard())))
        .isEqualTo("if (a) {\n  while (b) if (c) break;\n} else discard;");
  }

  @Test
  void aVisitorCanPassOverAPart() {
    List<String> names = new ArrayList<>();
    Glsl.parse("a = f(b) + c;")
        .visit(
            node -> {
              if (node instanceof Expression.Identifier name) {
                names.add(name.name());
              }
              return !(node instanceof Expression.Call);
            });

    assertThat(names).containsExactly("a", "c");
  }

  @Test
  void aReplacementMustFit() {
    assertThatThrownBy(
            () ->
                Glsl.parse("f(1);")
                    .rewrite(
                        node -> node instanceof Expression.Literal ? new Statement.Break() : node))
        .hasMessage("Call.arguments takes Expression, got Break");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      float a = ; => 1:11: expected an expression, got ';'
      float a = 1.`float b; => 2:1: expected ';', got 'float'
      float a`float b; => 2:1: expected ';', got 'float'
      void main() {` => 1:14: expected '}', got the end of the file
      f(a,`#if B`b);`#endif => 2:1: expected an expression, got a directive; preprocess the shader first
      """)
  void faultsHaveAPlace(String code, String message) {
    assertThatThrownBy(() -> Glsl.parse(code.replace("`", "\r\n"))).hasMessage("shader:" + message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "{",
        "- ",
        "a+",
        "a=",
        "a.",
        "a[",
        "f(",
        "if(a)",
        "a?b:",
        "struct{",
        "switch(a){default:"
      })
  void noDepthOverflowsTheStack(String opening) {
    assertThatThrownBy(() -> Glsl.parse(opening.repeat(50_000)))
        .isInstanceOf(ShaderException.class)
        .hasMessageMatching(".*(too deeply|at most 500 operators)");
  }

  @Test
  void theDeepestTreeCanBeWalked() {
    Program program = Glsl.parse("if(a)".repeat(190) + "a" + "+a".repeat(499) + ";");

    assertThat(Glsl.generate(program.rewrite(node -> node))).endsWith("a + a;\n");
    assertThat(program.findAll(Expression.Binary.class)).hasSize(499);
  }
}
