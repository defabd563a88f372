package io.effing.glsl.internal.minify;

import java.util.ArrayList;
import java.util.List;

/**
 * All that is known of one spelling in a shader. It gets one new name wherever it is renamed, so
 * whatever hid something else still does.
 */
final class Name {
  /** The indices of the tokens that mean something that the shader declares. */
  final List<Integer> uses = new ArrayList<>();

  /** Whether it also means something that must keep its name. */
  boolean isAlsoForeign;

  /** Whether macros or conditions make it unsure which use means what. */
  boolean isUnsure;

  /** Whether, where the search has got to, it means one of the shader's own declarations. */
  boolean isInScope;

  boolean isUsed;
  boolean isPinned;
  boolean isMember;
  boolean isMacro;
  boolean isMacroParameter;
  boolean isExternal;

  boolean isOwn() {
    return isMacro || isInScope;
  }

  boolean canBeRenamed() {
    return !uses.isEmpty() && !isPinned && !(isUnsure && isAlsoForeign) && !(isMacro && isMember);
  }
}
