package io.effing.server.internal.storage;

import io.effing.media.internal.work.Sha256;

/** The kinds of entry in the store. The first four are TypeScript's. */
public enum Keys {
  SOURCES("sources/", ""),
  WARMUP_JOBS("jobs/warmup/", ".json"),
  RENDER_JOBS("jobs/render/", ".json"),
  VIDEO_JOBS("jobs/video/", ".json"),
  /** Each stays until its job has ended and its callback is done with. */
  DURABLE_JOBS("effing/durable/", ".json"),
  STATUSES("effing/status/", ".json"),
  VIDEOS("effing/videos/", ""),
  CLAIMS("effing/claims/", ""),
  /** Jobs that another instance should stop. */
  CANCELS("effing/cancels/", ""),
  /** Each changes for as long as its instance has work. */
  HEARTBEATS("effing/instances/", "");

  final String prefix;
  private final String ending;

  Keys(String prefix, String ending) {
    this.prefix = prefix;
    this.ending = ending;
  }

  public String key(String name) {
    return prefix + name + ending;
  }

  public static String keyOfSource(String url) {
    return SOURCES.key(Sha256.of(url).substring(0, 16));
  }

  /** Tells whether a server made a key. A bucket may hold other things. */
  boolean isOwn(String key) {
    return nameOf(key)
            .matches(
                this == SOURCES
                    ? "\\p{XDigit}{16}"
                    : "[\\p{XDigit}-]{36}" + (this == CLAIMS ? "\\.\\w+" : ""))
        || nameOf(key).matches("\\.effing-[\\p{XDigit}-]{36}\\.part");
  }

  String nameOf(String key) {
    return key.substring(
        prefix.length(), key.length() - (key.endsWith(ending) ? ending.length() : 0));
  }
}
