package io.effing.ffs;

import io.effing.media.internal.cache.SharedFiles;

/**
 * Lets a group of renders, such as the videos of one template, do what they have in common once.
 *
 * <pre>{@code
 * try (SharedWork shared = new SharedWork()) {
 *   RenderOptions options = RenderOptions.defaults().withSharedWork(shared);
 *   renderer.render(first, Path.of("first.mp4"), options);
 *   renderer.render(second, Path.of("second.mp4"), options);
 * }
 * }</pre>
 *
 * <p>Within the group, each URL is fetched or resolved once, whatever its server says about
 * caching, and each distinct piece is encoded once, also by renders that run side by side. It keeps
 * files in the renderer's temporary folder until it is closed, and drops those least recently used
 * beyond 4 GiB of sources or 64 animations of {@code Frames}. It is safe to share between threads.
 */
public final class SharedWork implements AutoCloseable {
  final SharedFiles files = new SharedFiles();

  /** Makes an empty one. */
  public SharedWork() {}

  /** Deletes its files. Renders that use it must have ended. */
  @Override
  public void close() {
    files.close();
  }
}
