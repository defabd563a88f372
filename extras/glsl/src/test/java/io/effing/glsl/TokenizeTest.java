package io.effing.glsl;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TokenizeTest {
  /** Each token after the first letter of its type, but for whitespace and symbols. */
  private static String brief(List<Token> tokens) {
    return tokens.stream()
        .filter(token -> token.type() != TokenType.WHITESPACE)
        .map(
            token ->
                (token.type() == TokenType.SYMBOL ? "" : token.type().name().substring(0, 2) + ":")
                    + token.value())
        .collect(joining(" "));
  }

  @Test
  void glslHasKeywordsNumbersAndLongestSymbols() {
    assertThat(brief(Glsl.tokenize("gl_Position<<=vec4(0x1E+2u,1e-3,.5lf,true)^^line---x // c")))
        .isEqualTo(
            "KE:gl_Position <<= KE:vec4 ( IN:0x1E + IN:2u , FL:1e-3 , FL:.5lf , BO:true ) ^^ ID:line -- - ID:x CO:// c");
  }

  @Test
  void wgslHasNestedCommentsAndWordsThatDependOnTheirPlace() {
    assertThat(
            brief(
                Wgsl.tokenize(
                    "@vertex fn größe(/*a/*b*/c*/)->@builtin(position) vec4<f32>{position=0x1p-2f+1h+2i")))
        .isEqualTo(
            "@ KE:vertex KE:fn ID:größe ( CO:/*a/*b*/c*/ ) -> @ KE:builtin ( KE:position ) KE:vec4 < KE:f32 > { ID:position = FL:0x1p-2f + FL:1h + IN:2i");
  }

  @Test
  void theTokensOfAnyTextAddUpToIt() {
    String text = "\uFEFF#define A \\\r\n $ 😀 \"1..2\0 /* open";

    assertThat(Glsl.tokenize(text))
        .allMatch(token -> text.startsWith(token.value(), token.offset()));
    assertThat(Glsl.tokenize(text).stream().map(Token::value).collect(joining())).isEqualTo(text);
  }
}
