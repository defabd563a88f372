package io.effing.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backquote is a line end. */
class PreprocessorTest {
  private static final Preprocessor PREPROCESSOR =
      Preprocessor.create()
          .withDefine("N", "3")
          .withInclude("key", "#pragma once\nkeyed")
          .withInclude("/root/lib/a.glsl", "#include \"./b.glsl\"\n#include \"c.glsl\"")
          .withInclude("/root/b.glsl", "besideMain")
          .withInclude("/root/lib/c.glsl", "\n  besideIncluder = ;")
          .withInclude("self", "#include <self>");

  private static ShaderSource process(String code) {
    return PREPROCESSOR.process(ShaderSource.of("/root/main.glsl", code.replace('`', '\n')));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      '#define F(a, b) a*b`F((1,2), F(N, 4)) F' => (1,2)*3*4F
      '#define A B`#define B A+1`A B' => A+1B+1
      '#define f(a) a*g`#define g(a) f(a)`f(2)(9)' => 2*9*g
      '#define C(a, b) a##b`#define X(a, b) C(a, b)`C(v, N) X(v, N) C(, w)' => vNv3w
      '#define F() x`#define G (y)`F() G' => x(y)
      '#undef N`#ifndef N`N __LINE__`#endif' => N3
      '#if N > 3`a`#elif defined(N) && !defined M && 010 == 0x8`b`#else`c`#endif' => b
      '#if 0`#if 1/0`$`#else`#bad`#endif`#elif 1 || 1/0`b`#endif' => b
      '#define F(a) a`F(`#if N`x`#else`y`#endif`)' => x
      '#version 330`#ifndef GL_ES`__VERSION__`#endif' => '#version330330'
      '#include "key"`#include <key>' => keyed
      '#include "../root/lib/a.glsl"' => besideMainbesideIncluder=;
      """)
  void expands(String code, String expanded) {
    assertThat(process(code).text()).isEqualToIgnoringWhitespace(expanded);
  }

  @Test
  void tokensDoNotRunTogether() {
    assertThat(process("#define M -1`#define I(x)x`-M I(a)I(b)").text()).isEqualTo("- -1 a b\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      ` #error too old => /root/main.glsl:2:2: #error too old
      `#include <none> => /root/main.glsl:2:10: cannot find "none" to include
      `#include <self> => self:1:10: includes nest more than 64 deep
      `#define N 4 => /root/main.glsl:2:9: 'N' was defined differently at predefined:1:9
      `#define F(a) a`F(1, 2) => /root/main.glsl:3:1: 'F' takes 1 argument, got 2
      `#define F(a) a`F(1 => /root/main.glsl:3:1: the arguments of 'F' are never closed
      `#if 1 +`#endif => /root/main.glsl:2:8: expected a whole number, got the end of the line
      `#if 1`#else`#else => /root/main.glsl:4:2: #else comes after #else
      `#endif => /root/main.glsl:2:2: #endif has no #if
      `#defne A => /root/main.glsl:2:2: 'defne' is not a directive
      """)
  void faultsHaveAPlace(String code, String message) {
    assertThatThrownBy(() -> process(code))
        .isInstanceOf(ShaderException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void placesLeadBackThroughIncludes() {
    ShaderSource source = process("int a;`#include \"lib/a.glsl\"");

    assertThat(source.locate(3, 1)).isEqualTo(new SourceLocation("/root/lib/c.glsl", 2, 3));
    assertThatThrownBy(() -> Glsl.parse(source))
        .hasMessage(
            "/root/lib/c.glsl:2:20: expected an expression, got ';', included from /root/lib/a.glsl:2:10, included from /root/main.glsl:2:10");
  }

  @Test
  void runawaysAreStopped() {
    Preprocessor doubling =
        Preprocessor.create()
            .withIncludeResolver(
                path ->
                    Optional.of(
                        path.length() > 40 ? "" : ("#include <" + path + "x>\n").repeat(2)));

    assertThatThrownBy(() -> doubling.process(ShaderSource.of("a", "#include <x>")))
        .hasMessageContaining("expand to more than");
    assertThatThrownBy(() -> process("#define D(x) x x`" + "D(".repeat(60) + "a" + ")".repeat(60)))
        .hasMessageContaining("expand to more than");
    assertThatThrownBy(() -> process("#define I(x) x`" + "I(".repeat(300) + ")".repeat(300)))
        .hasMessageContaining("nest more than 200");
    assertThatThrownBy(() -> process("#if " + "(".repeat(50_000)))
        .hasMessageContaining("nests more than 200");
  }

  @Test
  void filesAreReadOnlyBelowTheirFolder(@TempDir Path root) throws IOException {
    Path folder = Files.createDirectory(root.resolve("shaders"));
    Files.writeString(folder.resolve("in.glsl"), "inside");
    Files.writeString(root.resolve("out.glsl"), "outside");
    Preprocessor files = Preprocessor.create().withIncludeResolver(IncludeResolver.files(folder));
    Path main = folder.resolve("main.glsl");

    assertThat(
            files
                .process(ShaderSource.read(Files.writeString(main, "#include \"in.glsl\"")))
                .text())
        .isEqualTo("inside\n");
    assertThatThrownBy(
            () ->
                files.process(
                    ShaderSource.read(Files.writeString(main, "#include \"../out.glsl\""))))
        .hasMessageContaining("it is outside");
  }
}
