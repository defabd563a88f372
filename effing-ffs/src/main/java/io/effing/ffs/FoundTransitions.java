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
    ClassLoader classes = classLoader();
    try {
      ServiceLoader.load(CustomTransition.Provider.class, classes)
          .forEach(library -> all.addAll(library.transitions()));
      ServiceLoader.load(CustomTransition.class, classes).forEach(all::add);
    } catch (ServiceConfigurationError e) {
      throw new IllegalStateException("cannot load the transitions: " + e.getMessage(), e);
    }
    return all;
  }

  /**
   * A thread of the common pool has the system's loader, which in a packed application sees none of
   * it.
   */
  private static ClassLoader classLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null && context.getResource("io/effing/ffs/CustomTransition.class") != null
        ? context
        : CustomTransition.class.getClassLoader();
  }
}
