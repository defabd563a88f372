package io.effing.fn;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Several loaders as one. */
final class CombinedLoader implements FnLoader {
  private final List<FnLoader> loaders;

  CombinedLoader(List<FnLoader> loaders) {
    this.loaders = loaders;
    for (FnKind kind : FnKind.values()) {
      Set<String> seen = new HashSet<>();
      loaders.stream()
          .flatMap(loader -> loader.list(kind).stream())
          .filter(id -> !seen.add(id))
          .forEach(id -> load(kind, id));
    }
  }

  @Override
  public Optional<Fn<?>> load(FnKind kind, String id) {
    return loaders.stream()
        .flatMap(loader -> loader.load(kind, id).stream())
        .reduce(
            (first, second) -> {
              throw FnRegistry.duplicate(first, second);
            });
  }

  @Override
  public List<String> list(FnKind kind) {
    return loaders.stream()
        .flatMap(loader -> loader.list(kind).stream())
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  public boolean has(FnKind kind, String id) {
    return loaders.stream().anyMatch(loader -> loader.has(kind, id));
  }
}
