package io.effing.shader.internal.service;

import io.effing.ffs.CustomTransition;
import io.effing.shader.GlTransition;
import java.util.List;

/** Gives every renderer the transitions of this library. */
public final class BuiltInTransitions implements CustomTransition.Provider {
  @Override
  public List<GlTransition> transitions() {
    return GlTransition.builtIn();
  }
}
