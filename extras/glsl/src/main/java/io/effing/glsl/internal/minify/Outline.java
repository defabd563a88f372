package io.effing.glsl.internal.minify;

import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.macro.Branches;
import io.effing.glsl.internal.macro.Macro;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a shader's directives may do to its code. Making one finds the faults that no macro can
 * mend.
 */
final class Outline {
  final Set<String> macros = new HashSet<>();

  /** Whether names and numbers may be pasted together. */
  boolean pastes;

  /** Whether a macro opens a bracket that it does not close, or the other way around. */
  boolean hidesBrackets;

  boolean includes;
  private boolean branches;

  Outline(List<Lexeme> code, Language language) {
    Branches conditions = new Branches();
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i).symbol() == '#') {
        int end = Lexeme.endOfDirective(code, i);
        Lexeme name = code.get(i + 1);
        branches |= conditions.follow(name, () -> false);
        includes |= name.is("include") || name.is("import");
        // glslify has an include of its own.
        includes |= name.is("pragma") && code.get(i + 2).is("glslify");
        if (name.is("define")) {
          add(Macro.parse(code.subList(i + 2, end + 1)));
        }
        i = end;
      } else if (conditions.isLive()) {
        language.check(code.get(i));
      }
    }
    conditions.checkClosed();
    if (!branches && !hidesBrackets && !includes) {
      checkBrackets(code);
    }
  }

  private void add(Macro macro) {
    macros.add(macro.name().text());
    int open = 0;
    for (Lexeme token : macro.body()) {
      pastes |= token.is("##");
      open += token.nesting();
      hidesBrackets |= open < 0;
    }
    hidesBrackets |= open > 0;
  }

  private static void checkBrackets(List<Lexeme> code) {
    Deque<Lexeme> open = new ArrayDeque<>();
    for (int i = 0; i < code.size(); i++) {
      Lexeme token = code.get(i);
      if (token.symbol() == '#') {
        i = Lexeme.endOfDirective(code, i);
      } else if (token.nesting() > 0) {
        open.push(token);
      } else if (token.nesting() < 0) {
        if (open.isEmpty()) {
          throw token.error(token.describe() + " closes nothing");
        }
        char closer = ")]}".charAt("([{".indexOf(open.pop().symbol()));
        if (token.symbol() != closer) {
          throw token.expected("'" + closer + "'");
        }
      }
    }
    if (!open.isEmpty()) {
      throw open.getFirst().error(open.getFirst().describe() + " is never closed");
    }
  }
}
