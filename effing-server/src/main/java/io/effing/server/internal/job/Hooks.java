package io.effing.server.internal.job;

import io.effing.server.internal.protocol.Fault;
import io.effing.server.internal.protocol.Order;
import java.time.Duration;
import java.util.Optional;

/** The host's own code. */
public interface Hooks {
  /** Another server on the same store. Its key may be empty. */
  record Remote(String baseUrl, String apiKey) {}

  Optional<Remote> warmupBackend(Order order);

  Optional<Remote> renderBackend(Order order);

  void completed(Order order, Duration time);

  void failed(Order order, Fault fault);
}
