package io.effing.fn;

import io.effing.annie.Frames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/**
 * An annie function whose frames can be had one by one. A renderer in the same process then draws
 * only those that it shows and has not cached, and never encodes them as pictures.
 *
 * @param <P> the props, usually a record
 */
public interface FramesFn<P> extends AnnieFn<P> {
  /** Returns the animation. Load what all its frames need here, and draw nothing yet. */
  Frames frames(P props, FnContext context) throws Exception;

  /**
   * Returns the {@linkplain Frames#encoded encoded} frames. A runtime calls {@link #frames} and not
   * this.
   *
   * @throws UncheckedIOException around an {@link IOException} of {@link #frames}
   * @throws CompletionException around any other checked exception
   */
  @Override
  default Stream<byte[]> run(P props, FnContext context) {
    try {
      return frames(props, context).encoded();
    } catch (RuntimeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Exception e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new CompletionException(e);
    }
  }
}
