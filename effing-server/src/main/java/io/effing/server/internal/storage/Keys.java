package io.effing.server.internal.storage;

import io.effing.media.internal.work.Sha256;

/** The kinds of entry in the store. The first four are TypeScript's. */
public enum Keys {
  SOURCES("sources/", ""),
  WARMUP_JOBS("jobs/warmup/", ".json"),
  RENDER_JOBS("jobs/render/", ".json"),
  VIDEO_JOBS("jobs/video/", ".json"),
  /** Each stays until its job has ended and its callback is done with. */
  DURABLE_JOBS("durable/", ".json"),
  STATUSES("status/", ".json"),
  VIDEOS("videos/", ""),
  CLAIMS("claims/", ""),
  /** Jobs that another instance should stop. */
  CANCELS("cancels/", ""),
  /** Each changes for as long as its instance has work. */
  HEARTBEATS("instances/", "");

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

  String nameOf(String key) {
    return key.substring(
        prefix.length(), key.length() - (key.endsWith(ending) ? ending.length() : 0));
  }
}
