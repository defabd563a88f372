package io.effing.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a backquote is a line end. */
class MinifyTest {
  private static final MinifyOptions MANGLE = MinifyOptions.defaults().withMangle(true);

  private static String lines(String code) {
    return code.replace('`', '\n');
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      x = a - -b + ++c / /* */ d; => x=a- -b+ ++c/d;
      x = 10.0 + 0.50 + 0.0 + 010 + 1.0e10; => x=10.+.5+0.+010+1.0e10;
      float a, f(); x = (a * a) + (a + a) * (a) - (a - a); => float a,f();x=a*a+(a+a)*a-(a-a);
      float a; x = a * (a * a) + ((a + a)) / -(a * a); => float a;x=a*(a*a)+(a+a)/-(a*a);
      float a; x = max((a, a), (a + 1.)) + (a + a).x; => float a;x=max((a,a),a+1.)+(a+a).x;
      x = (HOST) * 2. + HOST_CALL((1. + 2.)); => x=(HOST)*2.+HOST_CALL((1.+2.));
      float a = 1.; float b; const float c = 1.; float f(); => float a=1.,b;const float c=1.;float f();
      if (x) float a; float b; uniform int c; int d; => if(x)float a;float b;uniform int c;int d;
      ' #define A (1 + 1)` # define F(x) (x)`y = (A) * 2;' => '#define A (1+1)`#define F(x)(x)`y=(A)*2;'
      float a;`#if A > 1 // no`float b;`#endif => 'float a;`#if A>1`float b;`#endif`'
      fl\\`oat a; // gone \\` too => float a;
      """)
  void shortens(String code, String minified) {
    assertThat(Glsl.minify(lines(code))).isEqualTo(lines(minified));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      uniform float u, v; void main() { float w = u; } => uniform float u,v;void main(){float a=u;}
      void main() { float time = time * 2.; use(time); } => void main(){float a=time*2.;use(a);}
      void f(int t) {} void main() { f(t); { int t; } t; } => void a(int b){}void main(){a(t);{int b;}t;}
      void main() { for (int n;;) if (q) n++; else n--; } => void main(){for(int n;;)if(q)n++;else n--;}
      void main() { vec2 xy; xy.xy = a; float step; } => void main(){vec2 b;b.xy=a;float step;}
      struct L { int n; }; uniform L l; struct M { int k; } m; => struct L{int n;};uniform L l;struct a{int k;}b;
      layout(std140) uniform B { int n; } i; int std140; => layout(std140)uniform B{int n;}i;int a;
      struct L { int n; }; uniform L[2] l; => struct L{int n;};uniform L[2]l;
      out int o; void main() { HOST o = 1; } => out int o;void main(){HOST o=1;}
      int host(); int inner() {} int offered() { inner(); } => int host();int a(){}int offered(){a();}
      '#define PI 3.`#define F(v) v*PI*k`void main(){int k;F(k);}' => '#define A 3.`#define B(a)a*A*k`void main(){int k;B(k);}'
      '#ifndef N`#define N 4`#endif`int n=N;' => '#ifndef N`#define N 4`#endif`int a=N;'
      '#define U uniform`U float speed;' => '#define A uniform`A float speed;'
      '#define G(v,f) v.f`int xy=G(p,xy);' => '#define A(a,b)a.b`int xy=A(p,xy);'
      '#if A`uniform int n;`#else`int n;`#endif`' => '#if A`uniform int n;`#else`int n;`#endif`'
      '#define C(n) v##n`int v1;' => '#define C(n)v##n`int v1;'
      int seen;`#include <uses_it>` => int seen;`#include <uses_it>`
      """)
  void manglesOnlyWhatIsTheShadersOwn(String code, String mangled) {
    assertThat(Glsl.minify(lines(code), MANGLE)).isEqualTo(lines(mangled));
  }

  @Test
  void stagesThatShareAMapStillLink() {
    Map<String, String> map = new HashMap<>();
    MinifyOptions options = MANGLE.withMangleExternals(true).withMangleMap(map);

    assertThat(
            Glsl.minify("#version 300 es\nin vec2 sstt;out vec2 c;void main(){c=sstt;}", options))
        .isEqualTo("#version 300 es\nin vec2 a;out vec2 b;void main(){b=a;}");
    assertThat(
            Glsl.minify(
                "in vec2 c;out vec4 data[gl_MaxDrawBuffers];void main(){data[0]=c.sstt;}", options))
        .isEqualTo("in vec2 b;out vec4 c[gl_MaxDrawBuffers];void main(){c[0]=b.sstt;}");
    assertThat(map).isEqualTo(Map.of("sstt", "a", "c", "b", "data", "c"));
    assertThat(Glsl.minify("void main(){int sstt=a;}", options)).isEqualTo("void main(){int d=a;}");
    assertThatThrownBy(() -> Glsl.minify("in vec2 c;void main(){b=c;}", options))
        .hasMessageStartingWith("shader:1:9: the mangle map calls 'c' 'b'");
  }

  @Test
  void aMatcherKeepsNames() {
    MangleMatcher notInts = (token, index, tokens) -> !tokens.get(index - 2).value().equals("int");

    assertThat(Glsl.minify("int kept; float gone = kept;", MANGLE.withMangle(notInts)))
        .isEqualTo("int kept;float a=kept;");
  }

  @Test
  void newNamesAreDistinctAndNeverKeywords() {
    String code =
        IntStream.range(0, 4000)
            .mapToObj(i -> "v" + i)
            .collect(Collectors.joining(",", "int ", ";"));

    assertThat(Glsl.tokenize(Glsl.minify(code, MANGLE)))
        .filteredOn(token -> token.type() == TokenType.IDENTIFIER)
        .map(Token::value)
        .hasSize(4000)
        .doesNotHaveDuplicates();
  }

  @Test
  void wgslKeepsItsInterface() {
    String code =
        """
        struct Light { level: f32 }
        @group(0) @binding(0) var<uniform> light: Light;
        override gain = 1.0;
        @vertex fn shade(@location(0) position: vec4f) -> @builtin(position) vec4f {
          let level = light.level; return position * level;
        }
        """;

    assertThat(Wgsl.minify(code, MANGLE))
        .isEqualTo(
            "struct a{level:f32}@group(0)@binding(0)var<uniform>light:a;override gain=1.;@vertex fn shade(@location(0)c:vec4f)->@builtin(position)vec4f{let b=light.level;return c*b;}");
    assertThat(Wgsl.minify(code, MANGLE.withMangleExternals(true)))
        .doesNotContain("light", "gain", "shade");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      int a;` /* open => 2:2: this comment is never closed
      int a = 1x; => 1:9: '1x' is not a number
      int a = 1 − 2; => 1:11: the character U+2212 cannot be used in GLSL
      void main() {`f(1]; => 2:4: expected ')', got ']'
      void main() { => 1:13: '{' is never closed
      int a;`#ifdef A => 2:2: #ifdef has no #endif
      """)
  void faultsHaveAPlace(String code, String message) {
    assertThatThrownBy(() -> Glsl.minify(lines(code)))
        .isInstanceOf(ShaderException.class)
        .hasMessage("shader:" + message);
  }
}
