package io.effing.glsl;

import io.effing.glsl.internal.macro.Directives;
import io.effing.glsl.internal.macro.Includes;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Expands the macros, conditions and includes of GLSL. Immutable, and as safe for threads as its
 * resolver.
 */
public final class Preprocessor {
  private final Map<String, String> macros;
  private final Map<String, String> snippets;
  private final IncludeResolver resolver;

  private Preprocessor(
      Map<String, String> macros, Map<String, String> snippets, IncludeResolver resolver) {
    this.macros = macros;
    this.snippets = snippets;
    this.resolver = resolver;
  }

  /** Returns one that has only the language's own macros, and nothing to include. */
  public static Preprocessor create() {
    return new Preprocessor(Map.of(), Map.of(), path -> Optional.empty());
  }

  /** Returns a copy that starts every shader as if with {@code #define name value}. */
  public Preprocessor withDefine(String name, String value) {
    return new Preprocessor(plus(macros, name, value), snippets, resolver);
  }

  /**
   * Returns a copy in which {@code #include "key"} and {@code #include <key>} give {@code code}.
   */
  public Preprocessor withInclude(String key, String code) {
    return new Preprocessor(macros, plus(snippets, key, code), resolver);
  }

  /** Returns a copy that asks {@code resolver} for what has not been registered by key. */
  public Preprocessor withIncludeResolver(IncludeResolver resolver) {
    return new Preprocessor(macros, snippets, Objects.requireNonNull(resolver));
  }

  /**
   * Returns the code that a compiler would see, with no comments and no directives but {@code
   * #version}, {@code #extension} and {@code #pragma}. Errors in it are reported where they were
   * written.
   *
   * @throws ShaderException if a directive is wrong, or {@code #error} is reached
   */
  public ShaderSource process(ShaderSource source) {
    Includes includes = new Includes(source.name(), snippets, resolver);
    return new ShaderSource(Directives.process(source.content, macros, includes));
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> copy = new LinkedHashMap<>(map);
    copy.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
    return copy;
  }
}
