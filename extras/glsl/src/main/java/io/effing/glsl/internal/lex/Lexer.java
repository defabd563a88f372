package io.effing.glsl.internal.lex;

import io.effing.glsl.Token;
import io.effing.glsl.TokenType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Cuts text into tokens. It takes any text: {@link Language#check} finds the tokens that are wrong.
 */
public final class Lexer {
  /**
   * In WGSL, what follows one of these up to a bracket or a semicolon is the language's own word.
   */
  private static final Set<String> TAKES_WORDS =
      Set.of("builtin", "interpolate", "diagnostic", "enable", "requires");

  private final String text;
  private final Language language;
  private int position;
  private TokenType type = TokenType.WHITESPACE;

  /** The last token that was not whitespace or a comment. */
  private String value = "";

  private boolean sawLineEnd;
  private boolean commentIsOpen;
  private boolean amongOwnWords;

  private Lexer(String text, Language language) {
    this.text = text;
    this.language = language;
  }

  /** Returns every token. */
  public static List<Token> tokens(SourceText source, Language language) {
    String text = source.text();
    Lexer lexer = new Lexer(text, language);
    List<Token> tokens = new ArrayList<>(text.length() / 3);
    for (int start = 0; start < text.length(); start = lexer.position) {
      String value = lexer.advance() ? lexer.value : text.substring(start, lexer.position);
      tokens.add(new Token(lexer.type, value, start));
    }
    return Collections.unmodifiableList(tokens);
  }

  /** Returns the tokens that a compiler would read, with continued lines joined. */
  public static List<Lexeme> code(SourceText source, Language language) {
    JoinedLines lines = new JoinedLines(source.text(), language == Language.GLSL);
    Lexer lexer = new Lexer(lines.text(), language);
    List<Lexeme> code = new ArrayList<>(lexer.text.length() / 3);
    boolean spaced = false;
    boolean startsLine = true;
    boolean inDirective = false;
    int end = 0;
    while (lexer.position < lexer.text.length()) {
      int offset = lines.originalOffset(lexer.position);
      if (lexer.advance()) {
        Lexeme token = new Lexeme(lexer.type, lexer.value, spaced, source, offset);
        if (token.symbol() == '#' && !inDirective && !startsLine) {
          throw token.error("a directive must start its line");
        }
        inDirective |= token.symbol() == '#';
        code.add(token);
        end = offset + lexer.value.length();
        spaced = false;
        startsLine = false;
      } else if (lexer.commentIsOpen) {
        throw source.error(offset, "this comment is never closed");
      } else {
        if (inDirective && lexer.sawLineEnd) {
          code.add(new Lexeme(TokenType.WHITESPACE, Lexeme.LINE_END, false, source, end));
          inDirective = false;
        }
        spaced = true;
        startsLine |= lexer.sawLineEnd;
      }
    }
    if (inDirective) {
      code.add(new Lexeme(TokenType.WHITESPACE, Lexeme.LINE_END, false, source, end));
    }
    code.add(new Lexeme(TokenType.WHITESPACE, Lexeme.END, false, source, end));
    return code;
  }

  /** Reads a token, and returns false if it is whitespace or a comment. */
  private boolean advance() {
    int start = position;
    char first = text.charAt(start);
    sawLineEnd = false;
    if ((first <= ' ' || first == '\\' || first > '~') && skipWhitespace()) {
      type = TokenType.WHITESPACE;
      return false;
    }
    if (first == '/' && (at(start + 1) == '/' || at(start + 1) == '*')) {
      skipComment();
      type = TokenType.COMMENT;
      return false;
    }
    if (isDigit(first) || (first == '.' && isDigit(at(start + 1)))) {
      readNumber();
    } else if (skipWordCharacters()) {
      readWord(text.substring(start, position));
    } else {
      String symbol = language.symbolAt(text, start);
      value = symbol != null ? symbol : Character.toString(text.codePointAt(start));
      position += value.length();
      type = TokenType.SYMBOL;
      amongOwnWords &= first != ')' && first != ';';
    }
    return true;
  }

  private boolean skipWhitespace() {
    int start = position;
    while (true) {
      char next = at(position);
      if (next == ' ' || next == '\t' || isRareSpace(next)) {
        position++;
      } else if (isLineEnd(next)) {
        sawLineEnd = true;
        position++;
      } else if (!skipContinuation()) {
        return position > start;
      }
    }
  }

  private boolean skipContinuation() {
    int length = language == Language.GLSL ? JoinedLines.continuationAt(text, position) : 0;
    position += length;
    return length > 0;
  }

  private void skipComment() {
    boolean isLine = at(position + 1) == '/';
    position += 2;
    if (isLine) {
      while (position < text.length() && !isLineEnd(text.charAt(position))) {
        if (!skipContinuation()) {
          position++;
        }
      }
      return;
    }
    int depth = 1;
    while (depth > 0 && position < text.length()) {
      int change =
          text.startsWith("*/", position)
              ? -1
              : language == Language.WGSL && text.startsWith("/*", position) ? 1 : 0;
      depth += change;
      position += change == 0 ? 1 : 2;
    }
    commentIsOpen = depth > 0;
  }

  /** Takes in any letters that follow, so that a wrong number is one token. */
  private void readNumber() {
    int start = position;
    boolean hex = at(start) == '0' && (at(start + 1) | ' ') == 'x';
    char exponent = hex ? 'p' : 'e';
    boolean point = false;
    boolean scaled = false;
    for (char next = at(position); ; next = at(++position)) {
      if (next == '.' && !point && !scaled) {
        point = true;
      } else if ((next | ' ') == exponent) {
        scaled = true;
      } else if (!isAsciiWordCharacter(next)
          && !((next == '+' || next == '-') && (at(position - 1) | ' ') == exponent)) {
        break;
      }
    }
    int suffix = at(position - 1) | ' ';
    type =
        point || scaled || (!hex && (suffix == 'f' || suffix == 'h'))
            ? TokenType.FLOAT
            : TokenType.INT;
    value = text.substring(start, position);
  }

  private boolean skipWordCharacters() {
    int start = position;
    while (true) {
      char next = at(position);
      if (isAsciiWordCharacter(next)) {
        position++;
      } else if (next > 127
          && language == Language.WGSL
          && isUnicodeWordCharacter(text.codePointAt(position))) {
        position = text.offsetByCodePoints(position, 1);
      } else {
        return position > start;
      }
    }
  }

  private void readWord(String word) {
    boolean isOwn =
        amongOwnWords
            || value.equals("@")
            || (value.equals("#") && Vocabulary.DIRECTIVES.contains(word))
            || language.isKeyword(word);
    if (word.equals("true") || word.equals("false")) {
      type = TokenType.BOOL;
    } else {
      type = isOwn ? TokenType.KEYWORD : TokenType.IDENTIFIER;
    }
    amongOwnWords |= language == Language.WGSL && isOwn && TAKES_WORDS.contains(word);
    value = word;
  }

  private char at(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private boolean isLineEnd(char c) {
    return c == '\n'
        || c == '\r'
        || (language == Language.WGSL
            && (c == 0x0B || c == '\f' || c == 0x85 || c == 0x2028 || c == 0x2029));
  }

  /** With byte order marks, and the no-break spaces of code that was copied from a web page. */
  private static boolean isRareSpace(char c) {
    return c == 0x0B
        || c == '\f'
        || (c > 127 && (c == 0xA0 || c == 0xFEFF || c == 0x200E || c == 0x200F));
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isAsciiWordCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || isDigit(c) || c == '_';
  }

  private static boolean isUnicodeWordCharacter(int c) {
    return Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c);
  }
}
