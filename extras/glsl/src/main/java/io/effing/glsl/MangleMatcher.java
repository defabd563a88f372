package io.effing.glsl;

import java.util.List;

/** Chooses among the names that could safely be mangled. */
@FunctionalInterface
public interface MangleMatcher {
  /**
   * Returns whether {@code token}, which is at {@code index} in all the shader's {@code tokens},
   * may be renamed. A name that is refused once is kept everywhere.
   */
  boolean matches(Token token, int index, List<Token> tokens);
}
