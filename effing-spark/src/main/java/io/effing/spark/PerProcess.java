package io.effing.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** A value that all the tasks of a process share, so that they share its limits and its work. */
final class PerProcess<T> implements Serializable {
  private static final long serialVersionUID = 1;

  /** An application that runs for long may make many. One that is dropped is just made again. */
  private static final int MOST_KEPT = 16;

  private static final Map<UUID, Object> VALUES = new LinkedHashMap<>(16, 0.75f, true);

  final UUID id = UUID.randomUUID();
  private final Factory<T> factory;

  PerProcess(Factory<T> factory) {
    this.factory = requireNonNull(factory, "factory");
  }

  @SuppressWarnings("unchecked") // an id belongs to one factory
  T get() {
    synchronized (VALUES) {
      Object value = VALUES.computeIfAbsent(id, unused -> factory.make());
      if (VALUES.size() > MOST_KEPT) {
        VALUES.remove(VALUES.keySet().iterator().next());
      }
      return (T) value;
    }
  }
}
