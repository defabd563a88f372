package io.effing.glsl.internal.macro;

import io.effing.glsl.internal.lex.Lexeme;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** The conditions that are open at a point in a file. */
public final class Branches {
  /** A condition is settled once none of its later branches can be taken. */
  private record Branch(Lexeme start, boolean live, boolean settled, boolean isElse) {}

  private final Deque<Branch> open = new ArrayDeque<>();

  /** Returns false, and does nothing, if {@code name} is not one of the directives that branch. */
  public boolean follow(Lexeme name, BooleanSupplier condition) {
    switch (name.text()) {
      case "if", "ifdef", "ifndef" -> enter(name, !isLive(), condition, false);
      case "elif", "else" -> {
        Branch last = close(name);
        if (last.isElse) {
          throw name.error("#" + name.text() + " comes after #else");
        }
        enter(last.start, last.settled, name.is("else") ? () -> true : condition, name.is("else"));
      }
      case "endif" -> close(name);
      default -> {
        return false;
      }
    }
    return true;
  }

  public boolean isLive() {
    return open.isEmpty() || open.getFirst().live;
  }

  public void checkClosed() {
    if (!open.isEmpty()) {
      Lexeme start = open.getFirst().start;
      throw start.error("#" + start.text() + " has no #endif");
    }
  }

  private void enter(Lexeme start, boolean settled, BooleanSupplier condition, boolean isElse) {
    boolean live = !settled && condition.getAsBoolean();
    open.push(new Branch(start, live, settled || live, isElse));
  }

  private Branch close(Lexeme name) {
    if (open.isEmpty()) {
      throw name.error("#" + name.text() + " has no #if");
    }
    return open.pop();
  }
}
