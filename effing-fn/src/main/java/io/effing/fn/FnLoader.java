package io.effing.fn;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds functions by kind and id. It is called from many threads at once. */
public interface FnLoader {
  /** Returns the function, if there is one. */
  Optional<Fn<?>> load(FnKind kind, String id);

  /** Returns the ids of all functions of a kind. */
  List<String> list(FnKind kind);

  /** Tells whether there is such a function. */
  default boolean has(FnKind kind, String id) {
    return load(kind, id).isPresent();
  }

  /**
   * Returns a loader of just these functions.
   *
   * @throws IllegalArgumentException as {@link FnRegistry#register} does
   */
  static FnLoader of(Fn<?>... functions) {
    return new FnRegistry().registerAll(List.of(functions));
  }

  /** As {@link #services(ClassLoader)}, with the thread's context class loader. */
  static FnLoader services() {
    return services(Thread.currentThread().getContextClassLoader());
  }

  /**
   * Returns a loader of the functions that {@code effing-processor} found while they were compiled,
   * and of those named in {@code META-INF/services/io.effing.fn.Fn}. Files named after the subtypes
   * of {@link Fn} count too. Each function is made once, now.
   *
   * @throws IllegalArgumentException as {@link FnRegistry#register} does
   */
  static FnLoader services(ClassLoader classLoader) {
    Set<Class<?>> seen = new HashSet<>();
    FnRegistry registry = new FnRegistry();
    for (Class<?> service :
        List.of(Fn.class, ImageFn.class, AnnieFn.class, FramesFn.class, EffieFn.class)) {
      ServiceLoader.load(service, classLoader).stream()
          .filter(provider -> seen.add(provider.type()))
          .forEach(provider -> registry.register((Fn<?>) provider.get()));
    }
    FoundFunctions.classes(
            Objects.requireNonNullElseGet(classLoader, ClassLoader::getSystemClassLoader))
        .stream()
        .filter(seen::add)
        .forEach(type -> registry.register(FoundFunctions.make(type)));
    return registry;
  }

  /**
   * Returns a loader that asks all of these, each time. None hides another: two functions with the
   * same kind and id are an error, now or when the second appears.
   *
   * @throws IllegalArgumentException if there are two such functions now
   */
  static FnLoader combine(FnLoader... loaders) {
    return new CombinedLoader(List.of(loaders));
  }
}
