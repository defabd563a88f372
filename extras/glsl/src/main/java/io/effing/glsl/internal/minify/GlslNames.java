package io.effing.glsl.internal.minify;

import io.effing.glsl.internal.lex.Lexeme;
import io.effing.glsl.internal.lex.Vocabulary;
import io.effing.glsl.internal.macro.Macro;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names in GLSL, in all the branches of its conditions at once. It needs no tree: a word
 * after a type is being declared. What it does not see declared is foreign, and keeps its name.
 */
final class GlslNames {
  private static final Pattern SWIZZLE = Pattern.compile("[xyzw]{1,4}|[rgba]{1,4}|[stpq]{1,4}");

  private final List<Lexeme> code;
  private final Set<String> macros;
  private final boolean externals;
  private final Map<String, Name> names = new LinkedHashMap<>();
  private final Scopes scopes = new Scopes();
  private final Set<String> functions = new HashSet<>();
  private final Set<String> defined = new HashSet<>();

  /** The names in macros' bodies, which mean whatever is in scope where the macro is used. */
  private final List<Integer> inMacros = new ArrayList<>();

  /** The depth of brackets at each open condition, and at each open list of members. */
  private final Deque<Integer> conditions = new ArrayDeque<>();

  private final Deque<Integer> memberLists = new ArrayDeque<>();
  private boolean bracketsSpanBranches;
  private boolean argumentsMayBeMembers;

  private Lexeme before;
  private Lexeme beforeThat;
  private int depth;
  private boolean isExternal;
  private boolean membersComeNext;
  private boolean declaratorComesNext;
  private boolean inLayout;
  private boolean inLoopHeader;
  private @Nullable String function;

  /** The depth of the declaration that a comma would continue, or -1. */
  private int declarationDepth = -1;

  /** A variable is in scope only after its initializer. */
  private @Nullable Name pending;

  private GlslNames(List<Lexeme> code, Set<String> macros, boolean externals) {
    this.code = code;
    this.macros = macros;
    this.externals = externals;
    before = code.get(code.size() - 1);
    beforeThat = before;
  }

  static Map<String, Name> find(List<Lexeme> code, Set<String> macros, boolean externals) {
    GlslNames finder = new GlslNames(code, macros, externals);
    for (int i = 0; i < code.size() - 1; i++) {
      Lexeme token = code.get(i);
      if (token.symbol() == '#') {
        int end = Lexeme.endOfDirective(code, i);
        finder.directive(i, end);
        i = end;
        continue;
      }
      if (token.isWord()) {
        finder.word(i);
      } else {
        finder.symbol(token);
      }
      finder.beforeThat = finder.before;
      finder.before = token;
    }
    finder.finish();
    return finder.names;
  }

  private void symbol(Lexeme token) {
    char symbol = token.symbol();
    declaratorComesNext = false;
    if ((symbol == ',' || symbol == ';' || symbol == ')') && depth == declarationDepth) {
      if (pending != null) {
        scopes.declare(pending, isOwnDeclaration());
        pending = null;
      }
      declaratorComesNext = symbol == ',' && function == null;
      declarationDepth = declaratorComesNext ? depth : -1;
    }
    if (symbol == '{' && declarationDepth < 0) {
      scopes.open(depth);
      if (membersComeNext) {
        memberLists.push(depth);
      } else if (function != null) {
        defined.add(function);
        isExternal = false;
      }
      membersComeNext = false;
      function = null;
    }
    depth += token.nesting();
    inLayout &= symbol != ')';
    if ((symbol == '}' || symbol == ';') && declarationDepth < 0) {
      scopes.closeDownTo(depth);
      declaratorComesNext =
          symbol == '}' && !memberLists.isEmpty() && memberLists.getFirst() == depth;
      if (declaratorComesNext) {
        memberLists.pop();
      }
      isExternal &= declaratorComesNext || !memberLists.isEmpty();
      inLoopHeader = false;
      function = null;
    }
  }

  private void word(int index) {
    Lexeme token = code.get(index);
    Lexeme after = code.get(index + 1);
    boolean isBlockName = isExternal && after.is("{");
    boolean isTypeName = before.is("struct") || isBlockName;
    boolean isDeclared =
        (declaratorComesNext || followsType()) && "=;,[()".indexOf(after.symbol()) >= 0;
    declaratorComesNext = false;
    membersComeNext |= isBlockName;
    if (!token.isIdentifier()) {
      keyword(token);
    }
    if (before.is(".") || (inLayout && (before.is("(") || before.is(",")))) {
      name(token).isMember = true;
    } else if (isTypeName) {
      scopes.declare(declare(index), isOwnDeclaration());
    } else if (isDeclared && !Vocabulary.STATEMENTS.contains(token.text())) {
      declarator(index, after);
    } else if (token.isIdentifier()) {
      Name name = use(index);
      // Stages agree on a struct by its name.
      if ((after.isWord() || after.is("[")) && (isExternal || !memberLists.isEmpty())) {
        name.isExternal = true;
        name.isPinned |= !externals && !name.isMacro;
      }
    }
  }

  private void keyword(Lexeme token) {
    switch (token.text()) {
      case "struct" -> membersComeNext = true;
      case "layout" -> inLayout = true;
      case "for", "while" -> {
        scopes.open(depth);
        inLoopHeader = true;
      }
      default ->
          isExternal |= depth == 0 && !followsType() && Vocabulary.STORAGE.contains(token.text());
    }
  }

  private boolean followsType() {
    if (!before.isWord()) {
      return before.is("]");
    }
    return !macros.contains(before.text())
        && (before.isIdentifier() || Vocabulary.TYPES.contains(before.text()));
  }

  private void declarator(int index, Lexeme after) {
    Lexeme token = code.get(index);
    if (!memberLists.isEmpty()) {
      // The members of a block with no instance name are globals too.
      name(token).isMember = true;
      name(token).isAlsoForeign |= isExternal;
      declarationDepth = depth;
    } else if (after.is("(")) {
      scopes.declare(declare(index), isOwnDeclaration());
      scopes.open(depth);
      function = token.text();
      functions.add(function);
    } else {
      pending = declare(index);
      declarationDepth = depth;
    }
  }

  private Name declare(int index) {
    Name name = name(code.get(index));
    name.isExternal |= isExternal;
    // The scope of a loop with no braces may be thought to end too soon.
    name.isUnsure |= inLoopHeader || !conditions.isEmpty();
    // What looks like a type may be a macro of the application's, before an assignment.
    name.isUnsure |= before.isIdentifier() && !name(before).isOwn();
    name.isPinned |= !code.get(index).isIdentifier();
    note(name, index, isOwnDeclaration());
    return name;
  }

  private boolean isOwnDeclaration() {
    return !isExternal || externals;
  }

  private Name use(int index) {
    Name name = name(code.get(index));
    name.isUsed = true;
    note(name, index, name.isOwn());
    // Outside a function, a macro or an unknown word may stand for "uniform".
    boolean mayQualify = !name.isOwn() || name.isMacro;
    isExternal |=
        depth == 0
            && declarationDepth < 0
            && mayQualify
            && !beforeThat.is("precision")
            && mayPrecedeType(index);
    return name;
  }

  private boolean mayPrecedeType(int index) {
    Lexeme after = code.get(index + 1);
    return after.is("(") || (after.isWord() && !code.get(index + 2).is("("));
  }

  private static void note(Name name, int index, boolean isOwn) {
    if (isOwn) {
      name.uses.add(index);
    } else {
      name.isAlsoForeign = true;
    }
  }

  private void directive(int hash, int end) {
    switch (code.get(hash + 1).text()) {
      case "define" -> {
        define(Macro.parse(code.subList(hash + 2, end + 1)), hash + 2, end);
        return;
      }
      case "if", "ifdef", "ifndef" -> conditions.push(depth);
      case "else", "elif" -> {
        bracketsSpanBranches |= depth != conditions.getFirst();
        depth = conditions.getFirst();
      }
      case "endif" -> bracketsSpanBranches |= depth != conditions.pop();
      default -> {}
    }
    // The application may set or read what a directive names.
    for (Lexeme token : code.subList(hash, end)) {
      if (token.isIdentifier()) {
        name(token).isPinned = true;
        name(token).isAlsoForeign = true;
      }
    }
  }

  private void define(Macro macro, int start, int end) {
    Name name = name(macro.name());
    name.uses.add(start);
    name.isMacro = true;
    name.isUnsure = true;
    name.isPinned |= !macro.name().isIdentifier() || !conditions.isEmpty();
    for (int i = start + 1; i < end; i++) {
      Lexeme token = code.get(i);
      boolean isMember = code.get(i - 1).is(".");
      if (!token.isIdentifier()) {
        continue;
      }
      if (macro.parameters().contains(token.text())) {
        name(token).uses.add(i);
        name(token).isMacroParameter = true;
        argumentsMayBeMembers |= isMember;
      } else if (isMember) {
        name(token).isMember = true;
      } else {
        name.isPinned |= token.is(macro.name().text());
        inMacros.add(i);
      }
    }
  }

  private void finish() {
    scopes.closeDownTo(Integer.MIN_VALUE);
    for (int index : inMacros) {
      Name name = name(code.get(index));
      name.isUsed = true;
      note(name, index, name.isOwn());
      name.isUnsure = true;
      name.isPinned |= mayBeMember(code.get(index).text(), name);
    }
    boolean isLibrary = functions.stream().noneMatch(GlslNames::isEntryPoint);
    names.forEach(
        (text, name) -> {
          boolean isFunction = functions.contains(text);
          name.isUnsure |= bracketsSpanBranches;
          name.isPinned |= isFunction && (isEntryPoint(text) || !defined.contains(text));
          // What the shader offers and does not use is there for other code.
          name.isPinned |= (name.isMacro || (isFunction && isLibrary)) && !name.isUsed;
          name.isPinned |= argumentsMayBeMembers && mayBeMember(text, name);
        });
  }

  private static boolean mayBeMember(String text, Name name) {
    return name.isMember || SWIZZLE.matcher(text).matches();
  }

  /** Shadertoy's all start with "main", and gl-transitions has its own. */
  private static boolean isEntryPoint(String function) {
    return function.startsWith("main") || function.equals("transition");
  }

  private Name name(Lexeme token) {
    return names.computeIfAbsent(token.text(), text -> new Name());
  }
}
