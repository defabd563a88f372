package io.effing.server;

import io.effing.effie.Effie;
import io.effing.server.internal.protocol.Json;
import io.effing.server.internal.protocol.Order;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a host's own code is told of a job. */
public final class Job {
  private final Order order;

  Job(Order order) {
    this.order = order;
  }

  /** Returns its id, which is all that is needed to fetch its video. */
  public String id() {
    return order.id;
  }

  /** Returns its composition. A warmup has none, nor has a render that could not fetch it. */
  public Optional<Effie> effie() {
    return order.effie();
  }

  /** Returns the URLs that it uses, but for {@code data:} ones. */
  public List<String> sourceUrls() {
    return order.sources().stream().map(Order.Source::url).toList();
  }

  /** Returns what {@link FfsServer.Builder#metadata} attached to it, as plain JSON values. */
  public Map<String, Object> metadata() {
    return Json.toMap(order.metadata());
  }
}
