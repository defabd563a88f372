package io.effing.spring;

import io.effing.effie.Effie;
import io.effing.effie.Segment;
import io.effing.ffs.RenderOptions;
import io.effing.ffs.Renderer;
import io.effing.server.FfsServer;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the render server, if there is one, can do its work. An application that only
 * serves functions needs no FFmpeg.
 */
final class HealthCheck {
  private final Renderer renderer;
  private final Supplier<@Nullable FfsServer> server;
  private volatile boolean hasRendered;

  HealthCheck(Renderer renderer, Supplier<@Nullable FfsServer> server) {
    this.renderer = renderer;
    this.server = server;
  }

  Optional<String> problem() {
    FfsServer ffs = server.get();
    if (ffs != null && !hasRendered) {
      try {
        renderer.frame(
            Effie.builder(2, 2, 1).segment(Segment.of(1)).build(), 0, RenderOptions.defaults());
        hasRendered = true;
      } catch (IOException e) {
        return Optional.of(String.valueOf(e.getMessage()));
      }
    }
    return ffs == null || ffs.isHealthy()
        ? Optional.empty()
        : Optional.of("the render server is stopping, or cannot reach its store");
  }
}
