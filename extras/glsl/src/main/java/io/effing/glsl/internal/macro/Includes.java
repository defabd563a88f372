package io.effing.glsl.internal.macro;

import io.effing.glsl.IncludeResolver;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.SourceText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds what an include means: a key, a path from the main shader, or one from the including file.
 */
public final class Includes {
  private final String main;
  private final Map<String, String> snippets;
  private final IncludeResolver resolver;

  public Includes(String main, Map<String, String> snippets, IncludeResolver resolver) {
    this.main = main;
    this.snippets = snippets;
    this.resolver = resolver;
  }

  SourceText open(String key, Lexeme at) {
    if (snippets.containsKey(key)) {
      return new SourceText(key, snippets.get(key), at);
    }
    for (String path : List.of(beside(main, key), beside(at.source().name(), key))) {
      try {
        Optional<String> text =
            snippets.containsKey(path) ? Optional.of(snippets.get(path)) : resolver.find(path);
        if (text.isPresent()) {
          return new SourceText(path, text.get(), at);
        }
      } catch (IOException | InvalidPathException e) {
        RuntimeException failure = at.error("cannot include \"" + key + "\": " + e.getMessage());
        failure.initCause(e);
        throw failure;
      }
    }
    throw at.error("cannot find \"" + key + "\" to include");
  }

  private static String beside(String file, String key) {
    String path = key.startsWith("/") ? key : file.substring(0, file.lastIndexOf('/') + 1) + key;
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return (path.startsWith("/") ? "/" : "") + String.join("/", parts);
  }
}
