package io.effing.glsl.internal.lex;

import io.effing.glsl.TokenType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The words, symbols and numbers of a shading language. */
@SuppressWarnings("ImmutableEnumChecker") // Its tables are filled once, and never handed out.
public enum Language {
  GLSL(
      Vocabulary.GLSL,
      "^^ ##",
      "(0[xX]\\p{XDigit}+|\\d+)([uU]?[lLsS]?)|(\\d+\\.\\d*|\\.\\d+|\\d+)([eE][+-]?\\d+)?([lh]?f|[LH]?F)?"),
  WGSL(
      Vocabulary.WGSL,
      "-> @",
      "0[xX][\\p{XDigit}.]+([pP][+-]?\\d+[fh]?|[iu])?|\\d+[iu]|(\\d+\\.\\d*|\\.\\d+|\\d+)([eE][+-]?\\d+)?[fh]?");

  private static final String SHARED_SYMBOLS =
      "<<= >>= << >> <= >= == != && || ++ -- += -= *= /= %= &= |= ^= ( ) [ ] { } . , ; : ? + - * / % < > = ! ~ & | ^ #";

  private final Set<String> keywords;
  private final Pattern number;

  /** By their first character, longest first. */
  private final String[][] symbols = new String[128][];

  Language(Set<String> keywords, String ownSymbols, String number) {
    this.keywords = new HashSet<>(keywords);
    this.number = Pattern.compile(number);
    List<String> all =
        Arrays.stream((SHARED_SYMBOLS + " " + ownSymbols).split(" "))
            .map(String::intern)
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    Arrays.setAll(
        symbols,
        first -> all.stream().filter(symbol -> symbol.charAt(0) == first).toArray(String[]::new));
  }

  public boolean isKeyword(String word) {
    return keywords.contains(word) || (this == GLSL && word.startsWith("gl_"));
  }

  /** Returns the longest symbol that starts at {@code offset}. */
  public @Nullable String symbolAt(String text, int offset) {
    char first = text.charAt(offset);
    if (first < symbols.length) {
      for (String symbol : symbols[first]) {
        if (symbol.length() == 1 || text.startsWith(symbol, offset)) {
          return symbol;
        }
      }
    }
    return null;
  }

  /** Throws if a token is something that the lexer lets through, but no compiler would. */
  public void check(Lexeme token) {
    String text = token.text();
    if (token.isNumber() && !isPlainNumber(text) && !number.matcher(text).matches()) {
      throw token.error(token.describe() + " is not a number");
    }
    if (token.type() == TokenType.SYMBOL && symbolAt(text, 0) == null) {
      throw token.error(token.describe() + " cannot be used in " + this);
    }
  }

  /** Returns whether a number has only digits and at most one point. */
  public static boolean isPlainNumber(String number) {
    int point = number.indexOf('.');
    for (int i = 0; i < number.length(); i++) {
      if (i != point && (number.charAt(i) < '0' || number.charAt(i) > '9')) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether two tokens would be read as something else with no space between them. */
  public boolean wouldMerge(Lexeme left, Lexeme right) {
    String first = left.text();
    char next = right.text().charAt(0);
    if (left.type() != TokenType.SYMBOL) {
      return right.type() == TokenType.SYMBOL
          ? next == '.' && left.isNumber()
          : next != '.' || left.isNumber();
    }
    if (right.type() != TokenType.SYMBOL) {
      return left.is(".") && right.isNumber();
    }
    if (left.is("/") && (next == '/' || next == '*')) {
      return true;
    }
    if (first.charAt(0) < symbols.length) {
      for (String symbol : symbols[first.charAt(0)]) {
        if (symbol.length() > first.length()
            && symbol.charAt(first.length()) == next
            && symbol.startsWith(first)) {
          return true;
        }
      }
    }
    return false;
  }
}
