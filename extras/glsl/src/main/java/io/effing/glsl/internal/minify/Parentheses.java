package io.effing.glsl.internal.minify;

import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Operators;
import io.effing.glsl.internal.lex.Vocabulary;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Drops the parentheses without which GLSL has the same tree. A name that the shader does not
 * declare may be the application's macro, which could be any expression.
 */
final class Parentheses {
  /** An open bracket, and the loosest operator that has been seen directly inside it. */
  private static final class Group {
    final int start;
    final boolean inMacroCall;
    int loosest = Operators.POSTFIX;

    Group(int start, boolean inMacroCall) {
      this.start = start;
      this.inMacroCall = inMacroCall;
    }

    void saw(int precedence) {
      loosest = Math.min(loosest, precedence);
    }
  }

  private final List<Lexeme> code;
  private final Set<String> macros;
  private final Set<String> declared = new HashSet<>();

  private Parentheses(List<Lexeme> code, Set<String> macros) {
    this.code = code;
    this.macros = macros;
  }

  static List<Lexeme> drop(List<Lexeme> code, Set<String> macros) {
    boolean[] needless = new Parentheses(code, macros).findNeedless();
    List<Lexeme> kept = new ArrayList<>(code.size());
    for (int i = 0; i < needless.length; i++) {
      if (!needless[i]) {
        kept.add(code.get(i));
      }
    }
    return kept;
  }

  private boolean[] findNeedless() {
    boolean[] needless = new boolean[code.size()];
    Deque<Group> outer = new ArrayDeque<>();
    Group group = new Group(0, false);
    for (int i = 0; i < code.size(); i++) {
      Lexeme token = code.get(i);
      if (token.symbol() == '#') {
        i = Lexeme.endOfDirective(code, i);
        // What is open may be closed in more than one branch, so it is forgotten and stays.
        group = new Group(0, group.inMacroCall && !outer.isEmpty());
        outer.clear();
      } else if (token.nesting() > 0) {
        outer.push(group);
        group =
            new Group(
                i, group.inMacroCall || (token.is("(") && i > 0 && mayBeMacro(code.get(i - 1))));
      } else if (token.nesting() < 0) {
        if (!outer.isEmpty()) {
          if (token.is(")") && isNeedless(group, code.get(i + 1))) {
            needless[group.start] = true;
            needless[i] = true;
            outer.getFirst().saw(group.loosest);
          }
          group = outer.pop();
        }
      } else if (token.isWord()) {
        read(token, i == 0 ? token : code.get(i - 1), group);
      } else if (!token.is(".") && !token.isNumber()) {
        int precedence = Operators.precedence(token.text());
        group.saw(
            precedence == Operators.NONE || i == group.start + 1 ? Operators.PREFIX : precedence);
      }
      if (token.symbol() == '}' && outer.isEmpty()) {
        group = new Group(0, false);
      }
    }
    return needless;
  }

  private void read(Lexeme word, Lexeme before, Group group) {
    if (macros.contains(word.text())) {
      group.saw(Operators.NONE);
    } else if (before.isWord() && Vocabulary.TYPES.contains(before.text())) {
      declared.add(word.text());
    } else if (!before.is(".") && mayBeMacro(word)) {
      group.saw(Operators.TERNARY);
    }
  }

  private boolean mayBeMacro(Lexeme token) {
    return token.isWord()
        && (macros.contains(token.text())
            || (token.isIdentifier() && !declared.contains(token.text())));
  }

  private boolean isNeedless(Group group, Lexeme after) {
    if (group.inMacroCall
        || group.start < 2
        || group.loosest <= Operators.ASSIGNMENT
        || !code.get(group.start).is("(")) {
      return false;
    }
    int next = Operators.precedence(after.text());
    boolean fitsAfter =
        after.nesting() < 0
            || after.is(";")
            || after.is(",")
            || (next >= Operators.TERNARY
                && group.loosest > Operators.TERNARY
                && group.loosest >= next);
    return fitsAfter && group.loosest > precedenceBefore(group.start);
  }

  private int precedenceBefore(int start) {
    Lexeme before = code.get(start - 1);
    if (before.is("(") || before.is("[") || before.is("return")) {
      return Operators.SEQUENCE;
    }
    Lexeme operand = code.get(start - 2);
    boolean isBinary = operand.isIdentifier() || operand.isNumber() || operand.nesting() < 0;
    int precedence = Operators.precedence(before.text());
    if (Operators.isPrefix(before.text()) && !isBinary) {
      return Operators.PREFIX;
    }
    return precedence == Operators.NONE ? Operators.POSTFIX : precedence;
  }
}
