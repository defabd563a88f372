package io.effing.glsl.internal.minify;

import io.effing.glsl.internal.lex.Language;
import io.effing.glsl.internal.lex.Lexeme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives the shortest names to what is used most. One serves for one shader. */
public final class Mangler {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private final Predicate<Lexeme> matcher;
  private final Map<String, String> shared;
  private final boolean externals;
  private final Set<String> taken = new HashSet<>();
  private int nextName;

  /** Macros start at the capitals, so that they catch no swizzle in code that is added later. */
  private int nextMacro = LETTERS.indexOf('A');

  public Mangler(Predicate<Lexeme> matcher, Map<String, String> shared, boolean externals) {
    this.matcher = matcher;
    this.shared = shared;
    this.externals = externals;
  }

  /** Replaces tokens in {@code code}, and the names in {@code macros} to match. */
  void rename(List<Lexeme> code, Language language, Set<String> macros) {
    Map<String, Name> names =
        language == Language.GLSL
            ? GlslNames.find(code, macros, externals)
            : WgslNames.find(code, externals);
    List<Map.Entry<String, Name>> chosen = new ArrayList<>();
    Set<String> kept = new HashSet<>();
    Set<String> members = new HashSet<>();
    for (Map.Entry<String, Name> entry : names.entrySet()) {
      Name name = entry.getValue();
      boolean renamed = name.canBeRenamed() && isMatched(name, code);
      if (renamed) {
        chosen.add(entry);
      }
      if (name.isAlsoForeign || (!renamed && !name.uses.isEmpty())) {
        kept.add(entry.getKey());
      }
      if (name.isMember) {
        members.add(entry.getKey());
      }
    }
    chosen.sort(Comparator.comparingInt(entry -> -entry.getValue().uses.size()));
    taken.addAll(kept);
    taken.addAll(members);
    taken.addAll(shared.values());

    Set<String> newMacros = new HashSet<>();
    for (Map.Entry<String, Name> entry : chosen) {
      Name name = entry.getValue();
      String fresh = shared.computeIfAbsent(entry.getKey(), old -> makeUp(name, language));
      // A name from the map was chosen for another shader, and may clash in this one.
      if (!kept.add(fresh)
          || (members.contains(fresh) && (name.isMacro || name.isMacroParameter))) {
        if (name.isExternal) {
          throw code.get(name.uses.get(0))
              .error(
                  "the mangle map calls '"
                      + entry.getKey()
                      + "' '"
                      + fresh
                      + "', which this shader uses for something else");
        }
        fresh = makeUp(name, language);
      }
      for (int use : name.uses) {
        code.set(use, code.get(use).withText(fresh));
      }
      if (name.isMacro) {
        newMacros.add(fresh);
      }
    }
    macros.addAll(newMacros);
  }

  private boolean isMatched(Name name, List<Lexeme> code) {
    for (int use : name.uses) {
      if (!matcher.test(code.get(use))) {
        return false;
      }
    }
    return true;
  }

  private String makeUp(Name name, Language language) {
    while (true) {
      StringBuilder letters = new StringBuilder();
      for (int n = name.isMacro ? nextMacro++ : nextName++; n >= 0; n = n / LETTERS.length() - 1) {
        letters.append(LETTERS.charAt(n % LETTERS.length()));
      }
      String fresh = letters.toString();
      if (!language.isKeyword(fresh) && taken.add(fresh)) {
        return fresh;
      }
    }
  }
}
