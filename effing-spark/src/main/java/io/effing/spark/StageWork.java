package io.effing.spark;

import io.effing.ffs.RenderOptions;
import io.effing.ffs.SharedWork;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.spark.TaskContext;

/**
 * What the tasks of one stage share in a process. It is dropped when another stage starts, since a
 * later job may find other content at the same URLs.
 */
final class StageWork implements AutoCloseable {
  private static final Map<String, StageWork> STAGES = new HashMap<>();

  private final SharedWork shared = new SharedWork();
  private int users;

  private StageWork() {}

  /** The id tells apart the stages of applications that follow each other in one JVM. */
  static StageWork enter(UUID job) {
    synchronized (STAGES) {
      StageWork work =
          STAGES.computeIfAbsent(
              job + " " + TaskContext.get().stageId(), unused -> new StageWork());
      work.users++;
      STAGES.values().stream()
          .filter(other -> other.users == 0)
          .forEach(other -> other.shared.close());
      STAGES.values().removeIf(other -> other.users == 0);
      return work;
    }
  }

  /** Has a task share with the others, and keep to the cores that it was given. */
  @SuppressWarnings("deprecation") // its successor is not in Spark 4.0
  RenderOptions apply(RenderOptions options) {
    return options.withSharedWork(shared).withCores(TaskContext.get().cpus());
  }

  @Override
  public void close() {
    synchronized (STAGES) {
      users--;
    }
  }
}
