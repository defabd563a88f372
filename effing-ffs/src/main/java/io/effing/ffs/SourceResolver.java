package io.effing.ffs;

import io.effing.annie.Annie;
import io.effing.annie.Frames;
import java.io.OutputStream;

/** Lets a host supply sources itself, such as its own functions' URLs, without the network. */
@FunctionalInterface
public interface SourceResolver {
  /**
   * Writes the source to {@code out} and returns true, or returns false for a URL that is not its
   * own. It is asked first about every http and https URL, from several threads at once, and is
   * interrupted when the render stops. What it supplies is not cached.
   *
   * <p>For an animation, give {@link Frames} to {@link Annie#write(Frames, OutputStream)} with this
   * very stream. The renderer then takes the frames themselves, and draws those that it needs.
   */
  boolean resolve(String url, OutputStream out) throws Exception;
}
