package io.effing.glsl.internal.minify;

import io.effing.glsl.internal.lex.Lexeme;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the names in WGSL. A module declares all that it uses, in any order, so scopes do not
 * matter.
 */
final class WgslNames {
  private static final Set<String> DECLARING =
      Set.of("fn", "let", "const", "override", "struct", "alias");
  private static final Set<String> EXTERNAL =
      Set.of("group", "binding", "vertex", "fragment", "compute");

  private WgslNames() {}

  static Map<String, Name> find(List<Lexeme> code, boolean externals) {
    Map<String, Name> names = new LinkedHashMap<>();
    Set<Name> declared = new HashSet<>();
    boolean inStruct = false;
    boolean inSignature = false;
    boolean isExternal = false;
    int nextVariable = -1;
    int directiveEnd = -1;
    for (int i = 0; i < code.size() - 1; i++) {
      Lexeme token = code.get(i);
      String before = i == 0 ? "" : code.get(i - 1).text();
      inStruct = token.is("struct") || (inStruct && !token.is("}"));
      inSignature = token.is("fn") || (inSignature && !token.is("{"));
      isExternal |= token.is("override") || (before.equals("@") && EXTERNAL.contains(token.text()));
      isExternal &= !token.is(";") && !token.is("{");
      if (token.is("#") && i > directiveEnd) {
        directiveEnd = Lexeme.endOfDirective(code, i);
      } else if (token.is("var")) {
        nextVariable = pastAddressSpace(code, i + 1);
      } else if (token.isIdentifier()) {
        Name name = names.computeIfAbsent(token.text(), text -> new Name());
        boolean isTyped = code.get(i + 1).is(":");
        if (before.equals(".") || (inStruct && isTyped)) {
          name.isMember = true;
          continue;
        }
        name.uses.add(i);
        name.isPinned |= i < directiveEnd;
        if (DECLARING.contains(before) || i == nextVariable || (inSignature && isTyped)) {
          declared.add(name);
          name.isExternal |= isExternal;
          name.isPinned |= isExternal && !externals;
          isExternal = false;
        }
      }
    }
    names.values().forEach(name -> name.isPinned |= !declared.contains(name));
    return names;
  }

  private static int pastAddressSpace(List<Lexeme> code, int start) {
    if (!code.get(start).is("<")) {
      return start;
    }
    int end = start + 1;
    while (code.get(end).isWord() || code.get(end).is(",")) {
      end++;
    }
    return end + 1;
  }
}
