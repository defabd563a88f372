package io.effing.glsl.internal.lex;

import io.effing.glsl.ShaderException;
import io.effing.glsl.SourceLocation;
import io.effing.glsl.TokenType;
import java.util.List;

/**
 * A token that matters to a compiler. Whitespace is left only as two marks: {@link #LINE_END} after
 * each directive, and {@link #END} after everything.
 *
 * @param spaced whether whitespace or a comment came before it
 */
public record Lexeme(TokenType type, String text, boolean spaced, SourceText source, int offset) {
  public static final String LINE_END = "\n";
  public static final String END = "";

  public boolean is(String other) {
    return text.equals(other);
  }

  public boolean isWord() {
    return type == TokenType.IDENTIFIER || type == TokenType.KEYWORD;
  }

  public boolean isIdentifier() {
    return type == TokenType.IDENTIFIER;
  }

  public boolean isNumber() {
    return type == TokenType.INT || type == TokenType.FLOAT;
  }

  /** Returns its character if it is a symbol of just one, and else 0. */
  public char symbol() {
    return type == TokenType.SYMBOL && text.length() == 1 ? text.charAt(0) : 0;
  }

  /** Returns 1 for an opening bracket of any shape, -1 for a closing one, and else 0. */
  public int nesting() {
    return switch (symbol()) {
      case '(', '[', '{' -> 1;
      case ')', ']', '}' -> -1;
      default -> 0;
    };
  }

  public Lexeme withText(String other) {
    return new Lexeme(type, other, spaced, source, offset);
  }

  /** Returns a copy that errors find at {@code place}. */
  public Lexeme movedTo(Lexeme place) {
    return new Lexeme(type, text, spaced, place.source, place.offset);
  }

  public SourceLocation location() {
    return source.locate(offset);
  }

  public ShaderException error(String problem) {
    return source.error(offset, problem);
  }

  public ShaderException expected(String wanted) {
    return error("expected " + wanted + ", got " + describe());
  }

  public String describe() {
    if (type == TokenType.WHITESPACE) {
      return is(END) ? "the end of the file" : "the end of the line";
    }
    int first = text.codePointAt(0);
    if (type == TokenType.SYMBOL && (first < ' ' || first > '~')) {
      return String.format("the character U+%04X", first);
    }
    return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
  }

  /** Returns the index of the {@link #LINE_END} of the directive that starts at {@code hash}. */
  public static int endOfDirective(List<Lexeme> code, int hash) {
    int end = hash;
    while (code.get(end).type != TokenType.WHITESPACE) {
      end++;
    }
    return end;
  }

  /** Returns the tokens as they were written, with one space for any whitespace. */
  public static String join(List<Lexeme> tokens) {
    StringBuilder text = new StringBuilder();
    for (Lexeme token : tokens) {
      text.append(token.spaced && !text.isEmpty() ? " " : "").append(token.text);
    }
    return text.toString();
  }
}
