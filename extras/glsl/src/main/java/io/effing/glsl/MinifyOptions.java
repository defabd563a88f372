package io.effing.glsl;

import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Lexer;
import io.effing.glsl.internal.minify.Mangler;
import io.effing.glsl.internal.minify.Minifier;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** How to minify. Immutable, and as safe for threads as its matcher and its map. */
public final class MinifyOptions {
  private static final MangleMatcher ALL = (token, index, tokens) -> true;
  private static final MinifyOptions DEFAULTS = new MinifyOptions(null, null, false);

  private final @Nullable MangleMatcher matcher;
  private final @Nullable Map<String, String> map;
  private final boolean externals;

  private MinifyOptions(
      @Nullable MangleMatcher matcher, @Nullable Map<String, String> map, boolean externals) {
    this.matcher = matcher;
    this.map = map;
    this.externals = externals;
  }

  /** Returns options that rename nothing. */
  public static MinifyOptions defaults() {
    return DEFAULTS;
  }

  /** Returns a copy that gives short names to what the shader declares for its own use. */
  public MinifyOptions withMangle(boolean mangle) {
    return new MinifyOptions(mangle ? ALL : null, map, externals);
  }

  /** Returns a copy that mangles only the names that {@code matcher} accepts. */
  public MinifyOptions withMangle(MangleMatcher matcher) {
    return new MinifyOptions(Objects.requireNonNull(matcher), map, externals);
  }

  /**
   * Returns a copy that, when it mangles, takes new names from {@code map} by their old ones, and
   * adds those that it makes up. Shaders that are linked together share one.
   */
  public MinifyOptions withMangleMap(Map<String, String> map) {
    return new MinifyOptions(matcher, Objects.requireNonNull(map), externals);
  }

  /**
   * Returns a copy that, when it mangles, also renames uniforms, inputs and outputs, and WGSL's
   * bindings, overrides and entry points. By default they are kept.
   */
  public MinifyOptions withMangleExternals(boolean externals) {
    return new MinifyOptions(matcher, map, externals);
  }

  String minify(ShaderSource source, Language language) {
    Mangler mangler =
        matcher == null
            ? null
            : new Mangler(
                accepted(matcher, source, language),
                map == null ? new HashMap<>() : map,
                externals);
    return Minifier.minify(source.content, language, mangler);
  }

  private static Predicate<Lexeme> accepted(
      MangleMatcher matcher, ShaderSource source, Language language) {
    if (matcher.equals(ALL)) {
      return name -> true;
    }
    List<Token> tokens = Lexer.tokens(source.content, language);
    return name -> {
      Token wanted = new Token(name.type(), name.text(), name.offset());
      int index = Collections.binarySearch(tokens, wanted, Comparator.comparingInt(Token::offset));
      return index >= 0 && matcher.matches(tokens.get(index), index, tokens);
    };
  }
}
