package io.effing.glsl.internal.syntax;

import io.effing.glsl.ShaderException;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Vocabulary;
import java.util.List;

/** Where the parsers are in the tokens, and how deep. */
final class TokenCursor {
  private static final int MOST_DEPTH = 400;

  private final List<Lexeme> code;
  private Lexeme current;
  private int next;
  private int depth;

  TokenCursor(List<Lexeme> code) {
    this.code = code;
    current = code.get(0);
  }

  Lexeme peek(int ahead) {
    return ahead == 0 ? current : code.get(Math.min(next + ahead, code.size() - 1));
  }

  private void skip(int count) {
    current = peek(count);
    next += count;
  }

  Lexeme take() {
    Lexeme token = peek(0);
    skip(1);
    return token;
  }

  boolean at(String text) {
    return peek(0).is(text);
  }

  boolean accept(String text) {
    boolean found = at(text);
    if (found) {
      skip(1);
    }
    return found;
  }

  void expect(String text) {
    if (!accept(text)) {
      throw expected("'" + text + "'");
    }
  }

  /** Which words are reserved depends on the version, so a name may be nearly any. */
  boolean isName(int ahead) {
    Lexeme token = peek(ahead);
    return token.isIdentifier()
        || (token.isWord() && !Vocabulary.STATEMENTS.contains(token.text()));
  }

  String name(String wanted) {
    if (!isName(0)) {
      throw expected(wanted);
    }
    return take().text();
  }

  /** Returns how far ahead the first token is that follows any square brackets at {@code ahead}. */
  int pastBrackets(int ahead) {
    int past = ahead;
    for (int open = 0; (open > 0 || peek(past).is("[")) && !peek(past).is(Lexeme.END); past++) {
      open += peek(past).nesting();
    }
    return past;
  }

  /** Returns the tokens up to the end of a directive, and passes that. */
  List<Lexeme> takeLine() {
    List<Lexeme> line = code.subList(next, Lexeme.endOfDirective(code, next));
    skip(line.size() + 1);
    return line;
  }

  ShaderException expected(String wanted) {
    return at("#")
        ? peek(0).error("expected " + wanted + ", got a directive; preprocess the shader first")
        : peek(0).expected(wanted);
  }

  void descend() {
    if (++depth > MOST_DEPTH) {
      throw peek(0).error("the code nests too deeply");
    }
  }

  void ascend() {
    depth--;
  }
}
