package io.effing.ffs;

import io.effing.effie.Effie;
import io.effing.ffs.internal.plan.Cuts;
import io.effing.ffs.internal.render.RenderEngine;
import io.effing.media.internal.work.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * One video as pieces that can be rendered apart, on any machines, and then joined. Get it from
 * {@link Renderer#pieces}.
 *
 * <p>The joined video has the same frames as one rendered whole. Every machine must use the same
 * composition, options, version of this library and version of FFmpeg. A piece is a working file:
 * its format may change in any release, so do not store it. Methods block and throw as the
 * renderer's do, and may be called from several threads.
 */
public final class Pieces {
  /** Gives back the pieces to join. */
  @FunctionalInterface
  public interface Reader {
    /** Opens what {@link #render} wrote for a piece. Each is opened once, in order, and closed. */
    InputStream open(int index) throws IOException;
  }

  private final RenderEngine engine;
  private final Effie effie;
  private final RenderOptions options;
  private final List<Cuts.Range> ranges;

  Pieces(RenderEngine engine, Effie effie, RenderOptions options) throws RenderException {
    this.engine = engine;
    this.effie = effie;
    this.options = options;
    try {
      ranges = engine.cut(effie, options.settings(), options.encoder(""));
    } catch (MediaException e) {
      throw new RenderException(e);
    }
  }

  /**
   * Returns how many pieces there are. None is longer than 250 frames, and sound alone has none.
   */
  public int count() {
    return ranges.size();
  }

  /** Renders a piece, fetching only what it shows. The stream is flushed and left open. */
  public RenderResult render(int index, OutputStream out) throws IOException {
    Cuts.Range range = ranges.get(Objects.checkIndex(index, count()));
    return RenderResult.of(
        () -> engine.piece(effie, range, options.settings(), options.encoder(""), out));
  }

  /**
   * Joins all the pieces without encoding them again, and adds the sound. The format is that of the
   * options, whatever the file's name. Whatever is at that path stays until the new file is whole.
   */
  public RenderResult join(Reader pieces, Path file) throws IOException {
    return RenderResult.of(
        () -> engine.join(effie, pieces::open, options.settings(), options.encoder(""), file));
  }
}
