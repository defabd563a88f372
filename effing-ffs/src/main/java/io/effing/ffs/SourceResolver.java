package io.effing.ffs;

import static java.util.Objects.requireNonNull;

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

  /**
   * Returns the resolver of one URL, which stands for these frames. Make one up on a host that
   * cannot exist, such as {@code https://frames.invalid/title}, and give it to {@code
   * Layer.animation}.
   */
  static SourceResolver of(String url, Frames frames) {
    requireNonNull(url, "url");
    requireNonNull(frames, "frames");
    return (asked, out) -> {
      if (!asked.equals(url)) {
        return false;
      }
      Annie.write(frames, out);
      return true;
    };
  }
}
