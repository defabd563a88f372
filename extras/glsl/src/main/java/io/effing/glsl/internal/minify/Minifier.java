package io.effing.glsl.internal.minify;

import io.effing.glsl.TokenType;
import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Lexer;
import io.effing.glsl.internal.lex.SourceText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the steps that shorten a shader, and writes what is left with no needless space. */
public final class Minifier {
  private final StringBuilder out;
  private final Language language;
  private @Nullable Lexeme last;

  private Minifier(Language language, int capacity) {
    this.language = language;
    this.out = new StringBuilder(capacity);
  }

  public static String minify(SourceText source, Language language, @Nullable Mangler mangler) {
    List<Lexeme> code = Lexer.code(source, language);
    Outline outline = new Outline(code, language);
    boolean isPlain = !outline.pastes && !outline.hidesBrackets;
    // Code that cannot be seen may use any name.
    if (mangler != null && isPlain && !outline.includes) {
      mangler.rename(code, language, outline.macros);
    }
    if (language == Language.GLSL && isPlain) {
      code = Declarations.merge(Parentheses.drop(code, outline.macros), outline.macros);
    }
    Minifier minifier = new Minifier(language, source.text().length());
    for (int i = 0; i < code.size() - 1; i++) {
      Lexeme token = code.get(i);
      if (token.symbol() == '#') {
        int end = Lexeme.endOfDirective(code, i);
        minifier.directive(code.subList(i, end));
        i = end;
      } else {
        minifier.write(token.type() == TokenType.FLOAT && isPlain ? shortened(token) : token);
      }
    }
    return minifier.out.toString();
  }

  private void write(Lexeme token) {
    if (last != null && language.wouldMerge(last, token)) {
      out.append(' ');
    }
    out.append(token.text());
    last = token;
  }

  private void directive(List<Lexeme> line) {
    out.append(last == null ? "" : "\n");
    last = null;
    String name = line.size() > 1 ? line.get(1).text() : "";
    if (name.equals("define") || name.equals("if") || name.equals("elif")) {
      for (int i = 0; i < line.size(); i++) {
        // This space tells a macro's body from its parameters.
        if (i == 3 && name.equals("define") && line.get(i).spaced()) {
          out.append(' ');
          last = null;
        }
        write(line.get(i));
      }
    } else {
      out.append('#').append(Lexeme.join(line.subList(1, line.size())));
    }
    out.append('\n');
    last = null;
  }

  /** Drops the zeros at both ends of a float. */
  private static Lexeme shortened(Lexeme number) {
    String text = number.text();
    if (!Language.isPlainNumber(text)) {
      return number;
    }
    int start = 0;
    int end = text.length();
    while (text.charAt(start) == '0') {
      start++;
    }
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return number.withText(end - start == 1 ? "0." : text.substring(start, end));
  }
}
