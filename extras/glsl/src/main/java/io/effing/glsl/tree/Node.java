package io.effing.glsl.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A part of a shader. Only this package's records implement it, and a release may add some. Their
 * constructors take null where something may be left out.
 */
public interface Node {
  /** Returns the nodes directly below this one, in the order in which they are written. */
  default List<Node> children() {
    return Components.children(this);
  }

  /** Offers this node to {@code visitor}, and then, if that returns true, all those below it. */
  default void visit(Predicate<? super Node> visitor) {
    if (visitor.test(this)) {
      for (Node child : children()) {
        child.visit(visitor);
      }
    }
  }

  /** Returns the nodes of a type, from this one down, in the order in which they start. */
  default <T extends Node> List<T> findAll(Class<T> type) {
    List<T> found = new ArrayList<>();
    visit(
        node -> {
          if (type.isInstance(node)) {
            found.add(type.cast(node));
          }
          return true;
        });
    return found;
  }

  /**
   * Returns a copy in which each node is what {@code change} makes of it, children before parents.
   * To drop a statement, return a {@link Statement.Empty}.
   *
   * @throws IllegalArgumentException if a replacement does not fit its place
   */
  default Node rewrite(UnaryOperator<Node> change) {
    return change.apply(Components.map(this, child -> child.rewrite(change)));
  }
}
