package io.effing.server;

import io.effing.server.store.S3Store;
import io.effing.server.store.Store;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;

/** Sets a server up from TypeScript's variables, and from ours beside them. */
final class Variables {
  private final Map<String, String> all;

  Variables(Map<String, String> all) {
    this.all = all;
  }

  void applyTo(FfsServer.Builder server) {
    set("FFS_BASE_URL", server::baseUrl);
    set("FFS_API_KEY", server::apiKey);
    set("FFS_CALLBACK_SECRET", server::callbackSecret);
    set(
        "FFS_ALLOW_PRIVATE_NETWORKS",
        value -> server.allowPrivateAddresses(value.matches("true|1")));
    set("FFS_SKIP_VALIDATION", value -> server.ignoreUnknownKeys(!value.equals("false")));
    set("FFS_WARMUP_CONCURRENCY", value -> server.warmupConcurrency(Integer.parseInt(value)));
    set("FFS_MAX_RUNNING_JOBS", value -> server.maxRunning(Integer.parseInt(value)));
    set("FFS_MAX_WAITING_JOBS", value -> server.maxWaiting(Integer.parseInt(value)));
    set("FFS_MAX_FRAME_PIXELS", value -> server.maxFramePixels(Long.parseLong(value)));
    set("FFS_MAX_DURATION_MS", value -> server.maxDuration(millis(value)));
    set("FFS_JOB_TIMEOUT_MS", value -> server.jobTimeout(millis(value)));
    set("FFS_TRANSIENT_STORE_TTL_MS", value -> server.storeLifetime(millis(value)));
    set("FFS_TRANSIENT_STORE_MAX_BYTES", value -> server.maxStoreBytes(Long.parseLong(value)));
    set("FFS_TRANSIENT_STORE_LOCAL_DIR", value -> server.store(Store.folder(Path.of(value))));
    set("FFS_TRANSIENT_STORE_BUCKET", value -> server.store(s3()));
  }

  private Store s3() {
    try {
      return S3Store.of(all);
    } catch (NoClassDefFoundError e) {
      throw new IllegalArgumentException(
          "S3 needs the dependencies software.amazon.awssdk:s3 and url-connection-client", e);
    }
  }

  private void set(String name, Consumer<String> setting) {
    String value = all.getOrDefault(name, "").strip();
    try {
      if (!value.isEmpty()) {
        setting.accept(value);
      }
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(name + " must be a whole number, got \"" + value + '"', e);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
  }

  private static Duration millis(String value) {
    return Duration.ofMillis(Long.parseLong(value));
  }
}
