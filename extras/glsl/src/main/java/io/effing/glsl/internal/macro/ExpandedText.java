package io.effing.glsl.internal.macro;

import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.SourceText;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the preprocessor's output, a line for each original line, and notes where it came from.
 */
final class ExpandedText {
  private final StringBuilder text = new StringBuilder();
  private final NavigableMap<Integer, Lexeme> origins = new TreeMap<>();
  private @Nullable Lexeme last;

  void add(Lexeme token) {
    if (token.is("#")) {
      throw token.error("a macro cannot make a directive");
    }
    if (last != null) {
      if (!last.source().equals(token.source())
          || last.location().line() != token.location().line()) {
        text.append('\n');
      } else if (token.spaced() || Language.GLSL.wouldMerge(last, token)) {
        text.append(' ');
      }
    }
    origins.put(text.length(), token);
    text.append(token.text());
    last = token;
  }

  void addDirective(List<Lexeme> line) {
    endLine();
    origins.put(text.length(), line.get(0));
    text.append(Lexeme.join(line)).append('\n');
  }

  SourceText finish(String name) {
    endLine();
    return SourceText.derived(name, text.toString(), origins);
  }

  private void endLine() {
    if (last != null) {
      text.append('\n');
      last = null;
    }
  }
}
