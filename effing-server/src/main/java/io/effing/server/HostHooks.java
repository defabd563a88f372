package io.effing.server;

import io.effing.server.internal.job.Hooks;
import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Order;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;

/** Shows jobs to the host's code in their public form. */
record HostHooks(
    Function<Job, Optional<Backend>> warmups,
    Function<Job, Optional<Backend>> renders,
    JobListener listener)
    implements Hooks {
  @Override
  public Optional<Remote> warmupBackend(Order order) {
    return warmups.apply(new Job(order)).map(backend -> backend.remote);
  }

  @Override
  public Optional<Remote> renderBackend(Order order) {
    return renders.apply(new Job(order)).map(backend -> backend.remote);
  }

  @Override
  public void completed(Order order, Duration time) {
    listener.completed(new Job(order), time);
  }

  @Override
  public void failed(Order order, Fault fault) {
    listener.failed(new Job(order), fault.code, fault);
  }
}
