package io.effing.glsl.internal.macro;

import io.effing.glsl.TokenType;
import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Lexer;
import io.effing.glsl.internal.lex.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Replaces macros as C does. A replacement is put back in front of the input, followed by a mark.
 * Until that mark is read the macro is active, and its name is left alone for good.
 */
final class MacroExpander {
  private static final int MOST_CHARACTERS = 8_000_000;
  private static final int LEAST_CHARACTERS_A_TOKEN = 8;
  private static final int MOST_DEPTH = 200;

  /** No token of this type is left in code, so it is free to be the mark. */
  private static final TokenType MARK = TokenType.COMMENT;

  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> active = new HashSet<>();
  private final Set<Lexeme> leftAlone = Collections.newSetFromMap(new IdentityHashMap<>());
  private long spent;
  private int depth;

  void define(Macro macro) {
    Macro old = macros.put(macro.name().text(), macro);
    if (old != null && !old.saysTheSameAs(macro)) {
      throw macro
          .name()
          .error(macro.name().describe() + " was defined differently at " + old.name().location());
    }
  }

  void undefine(String name) {
    macros.remove(name);
  }

  boolean isDefined(String name) {
    return macros.containsKey(name) || name.equals("__LINE__") || name.equals("__FILE__");
  }

  /** Counts text that macros or includes have added, so that neither can run away. */
  void spend(int characters, Lexeme at) {
    spent += Math.max(characters, LEAST_CHARACTERS_A_TOKEN);
    if (spent > MOST_CHARACTERS) {
      throw at.error("macros and includes expand to more than a million tokens or 8 MB");
    }
  }

  List<Lexeme> expand(List<Lexeme> tokens) {
    Deque<Lexeme> input = new ArrayDeque<>(tokens);
    List<Lexeme> output = new ArrayList<>();
    while (skipMarks(input)) {
      Lexeme token = input.pop();
      Macro macro = token.isWord() && !leftAlone.contains(token) ? macros.get(token.text()) : null;
      if (macro == null) {
        output.add(builtIn(token));
      } else if (active.contains(token.text())) {
        leftAlone.add(token);
        output.add(token);
      } else if (macro.takesArguments() && !(skipMarks(input) && input.getFirst().is("("))) {
        output.add(token);
      } else {
        List<Lexeme> replacement =
            substitute(
                macro, token, macro.takesArguments() ? arguments(macro, token, input) : List.of());
        spend(0, token);
        active.add(token.text());
        input.push(new Lexeme(MARK, token.text(), false, token.source(), token.offset()));
        for (int i = replacement.size() - 1; i >= 0; i--) {
          input.push(replacement.get(i));
        }
      }
    }
    return output;
  }

  private static Lexeme builtIn(Lexeme token) {
    if (!token.is("__LINE__") && !token.is("__FILE__")) {
      return token;
    }
    int value = token.is("__LINE__") ? token.location().line() : 0;
    return new Lexeme(
        TokenType.INT, Integer.toString(value), token.spaced(), token.source(), token.offset());
  }

  /** Returns whether there is a token after them. */
  private boolean skipMarks(Deque<Lexeme> input) {
    while (!input.isEmpty() && input.getFirst().type() == MARK) {
      active.remove(input.pop().text());
    }
    return !input.isEmpty();
  }

  private List<List<Lexeme>> arguments(Macro macro, Lexeme call, Deque<Lexeme> input) {
    List<List<Lexeme>> arguments = new ArrayList<>();
    List<Lexeme> argument = new ArrayList<>();
    input.pop();
    for (int open = 1; open > 0; ) {
      if (!skipMarks(input)) {
        throw call.error("the arguments of " + call.describe() + " are never closed");
      }
      Lexeme token = input.pop();
      spend(0, call);
      open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      if (open == 0 || (open == 1 && token.is(","))) {
        arguments.add(argument);
        argument = new ArrayList<>();
      } else {
        if (active.contains(token.text())) {
          leftAlone.add(token);
        }
        argument.add(token);
      }
    }
    int wanted = macro.parameters().size();
    if (arguments.size() != wanted && !(wanted == 0 && arguments.equals(List.of(List.of())))) {
      throw call.error(
          call.describe()
              + " takes "
              + wanted
              + (wanted == 1 ? " argument" : " arguments")
              + ", got "
              + arguments.size());
    }
    return arguments;
  }

  private List<Lexeme> substitute(Macro macro, Lexeme call, List<List<Lexeme>> arguments) {
    if (++depth > MOST_DEPTH) {
      throw call.error("macro calls nest more than " + MOST_DEPTH + " deep");
    }
    List<Lexeme> body = macro.body();
    List<Lexeme> result = new ArrayList<>();
    Map<Integer, List<Lexeme>> expanded = new HashMap<>();
    int operandStart = 0;
    for (int i = 0; i < body.size(); i++) {
      if (body.get(i).is("##")) {
        continue;
      }
      boolean pasted = i > 0 && body.get(i - 1).is("##");
      boolean asWritten = pasted || (i + 1 < body.size() && body.get(i + 1).is("##"));
      int parameter = macro.parameters().indexOf(body.get(i).text());
      List<Lexeme> part =
          parameter < 0
              ? List.of(body.get(i).movedTo(call))
              : asWritten
                  ? arguments.get(parameter)
                  : expanded.computeIfAbsent(parameter, n -> expand(arguments.get(n)));
      if (!pasted) {
        operandStart = result.size();
      } else if (result.size() > operandStart && !part.isEmpty()) {
        result.add(paste(result.remove(result.size() - 1), part.get(0), call));
        part = part.subList(1, part.size());
      }
      spend(0, call);
      for (Lexeme token : part) {
        spend(token.text().length(), call);
        result.add(token);
      }
    }
    depth--;
    return result;
  }

  private Lexeme paste(Lexeme left, Lexeme right, Lexeme call) {
    String text = left.text() + right.text();
    spend(text.length(), call);
    List<Lexeme> tokens =
        text.startsWith("/*")
            ? List.of()
            : Lexer.code(new SourceText("", text, null), Language.GLSL);
    if (tokens.size() != 2) {
      throw call.error(
          left.describe() + " and " + right.describe() + " do not paste into one token");
    }
    return tokens.get(0).movedTo(call);
  }
}
