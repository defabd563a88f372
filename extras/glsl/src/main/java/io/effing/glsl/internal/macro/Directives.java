package io.effing.glsl.internal.macro;

import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Lexer;
import io.effing.glsl.internal.lex.SourceText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Carries out the directives of a shader and of all that it includes. */
public final class Directives {
  private static final int MOST_DEPTH = 64;

  private final MacroExpander macros = new MacroExpander();
  private final ExpandedText output = new ExpandedText();
  private final Set<String> onlyOnce = new HashSet<>();
  private final Includes includes;

  /** Code waits here until the macros change, so that a macro's arguments may span an #if. */
  private final List<Lexeme> waiting = new ArrayList<>();

  private Directives(Includes includes) {
    this.includes = includes;
  }

  public static SourceText process(
      SourceText source, Map<String, String> defines, Includes includes) {
    Directives directives = new Directives(includes);
    directives.setVersion("100", true);
    defines.forEach(directives::predefine);
    directives.read(source, 0);
    directives.flush();
    return directives.output.finish(source.name());
  }

  private void predefine(String name, String value) {
    String line = "#define " + name + " " + value.replace('\n', ' ').replace('\r', ' ');
    List<Lexeme> tokens = Lexer.code(new SourceText("predefined", line, null), Language.GLSL);
    macros.undefine(name);
    macros.define(Macro.parse(tokens.subList(2, tokens.size() - 1)));
  }

  private void setVersion(String version, boolean embedded) {
    predefine("__VERSION__", version);
    predefine("GL_FRAGMENT_PRECISION_HIGH", "1");
    if (embedded) {
      predefine("GL_ES", "1");
    } else {
      macros.undefine("GL_ES");
    }
  }

  private void read(SourceText source, int depth) {
    List<Lexeme> code = Lexer.code(source, Language.GLSL);
    Branches branches = new Branches();
    for (int i = 0; i < code.size() - 1; i++) {
      if (code.get(i).is("#")) {
        int end = Lexeme.endOfDirective(code, i);
        Lexeme name = code.get(i + 1);
        List<Lexeme> rest = code.subList(Math.min(i + 2, end), end + 1);
        if (!branches.follow(name, () -> holds(name, rest)) && branches.isLive()) {
          flush();
          carryOut(name, rest, code.subList(i, end), depth);
        }
        i = end;
      } else if (branches.isLive()) {
        waiting.add(code.get(i));
      }
    }
    branches.checkClosed();
  }

  private boolean holds(Lexeme name, List<Lexeme> rest) {
    if (name.is("if") || name.is("elif")) {
      return Condition.holds(rest, macros);
    }
    return macros.isDefined(macroName(rest)) == name.is("ifdef");
  }

  private void carryOut(Lexeme name, List<Lexeme> rest, List<Lexeme> whole, int depth) {
    String text = Lexeme.join(rest).strip();
    switch (name.text()) {
      case "define" -> macros.define(Macro.parse(rest));
      case "undef" -> macros.undefine(macroName(rest));
      case "include" -> include(text, rest.get(0), depth);
      case "error" -> throw whole.get(0).error(("#error " + text).strip());
      case "version" -> {
        if (!rest.get(0).isNumber()) {
          throw rest.get(0).expected("a version");
        }
        setVersion(rest.get(0).text(), text.equals("100") || text.endsWith(" es"));
        output.addDirective(whole);
      }
      case "pragma", "extension" -> {
        if (text.equals("once")) {
          onlyOnce.add(name.source().name());
        } else {
          output.addDirective(whole);
        }
      }
      // Places are given as they are in the files, whatever #line says.
      case "line", Lexeme.LINE_END -> {}
      default -> throw name.error(name.describe() + " is not a directive");
    }
  }

  private void include(String quoted, Lexeme at, int depth) {
    if (!quoted.matches("\"[^\"]+\"|<[^>]+>")) {
      throw at.expected("\"name\" or <name>");
    }
    SourceText included = includes.open(quoted.substring(1, quoted.length() - 1), at);
    if (onlyOnce.contains(included.name())) {
      return;
    }
    if (depth == MOST_DEPTH) {
      throw at.error(
          "includes nest more than "
              + MOST_DEPTH
              + " deep, as when "
              + quoted
              + " includes itself");
    }
    // Opening a file costs about as much as reading a few hundred characters.
    macros.spend(included.text().length() + 256, at);
    read(included, depth + 1);
  }

  private static String macroName(List<Lexeme> rest) {
    if (!rest.get(0).isWord()) {
      throw rest.get(0).expected("the name of a macro");
    }
    return rest.get(0).text();
  }

  private void flush() {
    macros.expand(waiting).forEach(output::add);
    waiting.clear();
  }
}
