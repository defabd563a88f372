package io.effing.fn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A loader to which functions are added by hand, at any time and from any thread. */
public final class FnRegistry implements FnLoader {
  private final Map<Key, Fn<?>> functions = new ConcurrentHashMap<>();

  private record Key(FnKind kind, String id) {}

  /** Makes an empty registry. */
  public FnRegistry() {}

  /**
   * Adds a function, and returns this registry.
   *
   * @throws IllegalArgumentException if its id is empty or is taken within its kind, or if its
   *     props have no schema
   */
  public FnRegistry register(Fn<?> function) {
    String name = function.getClass().getName();
    if (requireNonNull(function.id(), name + " has null as its id").isEmpty()) {
      throw new IllegalArgumentException(name + " has an empty id");
    }
    if (!(function instanceof ImageFn
        || function instanceof AnnieFn
        || function instanceof EffieFn)) {
      throw new IllegalArgumentException(name + " must implement ImageFn, AnnieFn or EffieFn");
    }
    try {
      function.propsSchema(); // better to fail at start-up than at the first request
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "the props of " + name + " are unusable: " + e.getMessage(), e);
    }
    Fn<?> earlier = functions.putIfAbsent(new Key(function.kind(), function.id()), function);
    if (earlier != null) {
      throw duplicate(earlier, function);
    }
    return this;
  }

  /** {@linkplain #register Adds} each function, and returns this registry. */
  public FnRegistry registerAll(Iterable<? extends Fn<?>> functions) {
    functions.forEach(this::register);
    return this;
  }

  @Override
  public Optional<Fn<?>> load(FnKind kind, String id) {
    return Optional.ofNullable(functions.get(new Key(kind, id)));
  }

  /** Returns the ids, sorted. */
  @Override
  public List<String> list(FnKind kind) {
    return functions.keySet().stream()
        .filter(key -> key.kind() == kind)
        .map(Key::id)
        .sorted()
        .toList();
  }

  static IllegalArgumentException duplicate(Fn<?> first, Fn<?> second) {
    return new IllegalArgumentException(
        "two "
            + first.kind()
            + " functions have the id '"
            + first.id()
            + "': "
            + first.getClass().getName()
            + " and "
            + second.getClass().getName());
  }
}
