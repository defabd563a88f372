package io.effing.glsl.internal.minify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Keeps {@link Name#isInScope} right as the scopes of GLSL open and close. */
final class Scopes {
  /** What a name meant before a declaration hid it. */
  private record Hidden(Name name, boolean wasOwn) {}

  /** Blocks, functions and loops all end with a brace or a semicolon at the depth they began at. */
  private record Scope(int depth, List<Hidden> hidden) {}

  private final Deque<Scope> open = new ArrayDeque<>();

  void open(int depth) {
    open.push(new Scope(depth, new ArrayList<>()));
  }

  void closeDownTo(int depth) {
    while (!open.isEmpty() && open.getFirst().depth >= depth) {
      List<Hidden> hidden = open.pop().hidden;
      for (int i = hidden.size() - 1; i >= 0; i--) {
        hidden.get(i).name.isInScope = hidden.get(i).wasOwn;
      }
    }
  }

  void declare(Name name, boolean isOwn) {

    if (!open.isEmpty()) {
      open.getFirst().hidden.add(new Hidden(name, name.isInScope));
    }
    name.isInScope = isOwn;
  }
}
