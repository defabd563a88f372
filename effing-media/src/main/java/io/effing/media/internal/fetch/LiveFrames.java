package io.effing.media.internal.fetch;

import io.effing.annie.Frames;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What a resolver gave in the place of an annie.
 *
 * @param digests of the pixels of frames that have no key, by index, for the renders that share
 *     them
 */
public record LiveFrames(Frames frames, Map<Integer, String> digests) {
  public LiveFrames(Frames frames) {
    this(frames, new ConcurrentHashMap<>());
  }
}
