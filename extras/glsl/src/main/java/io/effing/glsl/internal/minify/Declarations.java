package io.effing.glsl.internal.minify;

import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Turns {@code float a;float b;} into {@code float a,b;}. Uniforms and inputs stay apart, since
 * applications look for them in the text.
 */
final class Declarations {
  private Declarations() {}

  static List<Lexeme> merge(List<Lexeme> code, Set<String> macros) {
    List<Lexeme> merged = new ArrayList<>(code.size());
    String lastType = "";
    char before = '}';
    for (int i = 0; i < code.size(); i++) {
      if (before == ';' || before == '{' || before == '}') {
        int name = code.get(i).is("const") ? i + 2 : i + 1;
        String type =
            declaresVariable(code, name, macros) ? Lexeme.join(code.subList(i, name)) : "";
        if (before == ';' && !type.isEmpty() && type.equals(lastType)) {
          merged.set(merged.size() - 1, code.get(i - 1).withText(","));
          i = name;
        }
        lastType = type;
      }
      Lexeme token = code.get(i);
      before = token.symbol();
      if (before == '#') {
        int end = Lexeme.endOfDirective(code, i);
        merged.addAll(code.subList(i, end + 1));
        i = end;
        lastType = "";
      } else {
        merged.add(token);
        lastType = token.isWord() && macros.contains(token.text()) ? "" : lastType;
      }
    }
    return merged;
  }

  private static boolean declaresVariable(List<Lexeme> code, int name, Set<String> macros) {
    return name + 1 < code.size()
        && code.get(name).isIdentifier()
        && Vocabulary.TYPES.contains(code.get(name - 1).text())
        && !macros.contains(code.get(name - 1).text())
        && "=;,[".indexOf(code.get(name + 1).symbol()) >= 0;
  }
}
