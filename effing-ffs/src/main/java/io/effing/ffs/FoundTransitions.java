package io.effing.ffs;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** The custom transitions that the class path brings. */
final class FoundTransitions {
  private FoundTransitions() {}

  /** Those of libraries come first, so that a user's own can replace one. */
  static List<CustomTransition> load() {
    List<CustomTransition> all = new ArrayList<>();
    try {
      ServiceLoader.load(CustomTransition.Provider.class)
          .forEach(library -> all.addAll(library.transitions()));
      ServiceLoader.load(CustomTransition.class).forEach(all::add);
    } catch (ServiceConfigurationError e) {
      throw new IllegalStateException("cannot load the transitions: " + e.getMessage(), e);
    }
    return all;
  }
}
