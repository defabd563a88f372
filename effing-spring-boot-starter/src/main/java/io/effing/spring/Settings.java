package io.effing.spring;

import io.effing.ffs.Renderer;
import io.effing.server.FfsServer;
import io.effing.server.store.Store;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.util.unit.DataSize;

/** Reads the properties. */
final class Settings {
  private final Binder binder;

  Settings(Binder binder) {
    this.binder = binder;
  }

  /** The name is what follows {@code effing.}. */
  <T> Optional<T> get(String name, Class<T> type) {
    return Optional.ofNullable(binder.bind("effing." + name, type).orElse(null));
  }

  Optional<Path> mediaFolder() {
    return get("media-dir", String.class).map(Path::of);
  }

  boolean allowsPrivateAddresses() {
    return get("allow-private-addresses", Boolean.class).orElse(false);
  }

  /** Returns the path of {@code fn} or {@code ffs} in the application, with no slash at its end. */
  String path(String part) {
    return ("/" + get(part + ".path", String.class).orElse(part))
        .replaceAll("/+", "/")
        .replaceFirst("/$", "");
  }

  /** Returns the URL of {@code fn} or {@code ffs}, as clients reach it. */
  String url(String part) {
    return get("base-url", String.class)
            .orElseGet(
                () ->
                    "http://localhost:"
                        + binder.bind("server.port", Integer.class).orElse(8080)
                        + binder.bind("server.servlet.context-path", String.class).orElse(""))
            .replaceFirst("/+$", "")
        + path(part);
  }

  void applyTo(Renderer.Builder renderer) {
    get("renderer.ffmpeg", String.class).map(Path::of).ifPresent(renderer::ffmpeg);
    get("renderer.max-processes", Integer.class).ifPresent(renderer::maxProcesses);
    get("renderer.cache-dir", String.class).map(Path::of).ifPresent(renderer::cache);
  }

  void applyTo(FfsServer.Builder server) {
    get("allow-private-addresses", Boolean.class).ifPresent(server::allowPrivateAddresses);
    get("ffs.api-key", String.class).ifPresent(server::apiKey);
    get("ffs.callback-secret", String.class).ifPresent(server::callbackSecret);
    get("ffs.store-dir", String.class).map(Path::of).map(Store::folder).ifPresent(server::store);
    get("ffs.store-lifetime", Duration.class).ifPresent(server::storeLifetime);
    get("ffs.max-store-size", DataSize.class)
        .map(DataSize::toBytes)
        .ifPresent(server::maxStoreBytes);
    get("ffs.max-running", Integer.class).ifPresent(server::maxRunning);
    get("ffs.max-waiting", Integer.class).ifPresent(server::maxWaiting);
    get("ffs.job-timeout", Duration.class).ifPresent(server::jobTimeout);
    server.renderer(this::applyTo);
  }
}
