package io.effing.bench;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Measurements that are taken in turn, round after round, so that a slow minute hits them all. */
final class Rounds {
  private final Map<String, List<Measurement>> runs = new HashMap<>();

  void add(String name, Measurement run) {
    runs.computeIfAbsent(name, unused -> new ArrayList<>()).add(run);
  }

  Measurement summary(String name) {
    return Measurement.summary(requireNonNull(runs.get(name)));
  }

  /** The median time of one, over that of another. */
  double ratio(String name, String other) {
    return summary(name).seconds() / summary(other).seconds();
  }
}
