package io.effing.server;

import io.effing.server.internal.job.Hooks;
import java.util.Objects;

/**
 * Another ffs server, ours or TypeScript's, that has the same store. Its address may be private.
 */
public final class Backend {
  final Hooks.Remote remote;

  private Backend(Hooks.Remote remote) {
    this.remote = remote;
  }

  /** Returns the one at an http or https URL. */
  public static Backend of(String baseUrl) {
    return new Backend(new Hooks.Remote(FfsServer.checkedBase(baseUrl), ""));
  }

  /** Returns a copy that is sent this key. */
  public Backend withApiKey(String key) {
    return new Backend(new Hooks.Remote(remote.baseUrl(), Objects.requireNonNull(key, "key")));
  }
}
