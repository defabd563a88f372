package io.effing.canvas.internal.paint;

import io.effing.annie.Frames;
import io.effing.annie.Pixels;
import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.layout.Flexbox;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.layout.StyledElement;
import io.effing.canvas.internal.natives.NativeLibraries;
import io.effing.canvas.internal.natives.PooledSurface;
import io.effing.media.internal.work.LayoutOutlines;
import io.effing.media.internal.work.Warnings;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/** One tree on one canvas. It is laid out when that is first needed, and any thread may draw it. */
public final class CanvasFrame implements Frames.Frame {
  /** More frames at once than cores would be no faster, and each holds megabytes of pixels. */
  private static final Semaphore DRAWING =
      new Semaphore(Runtime.getRuntime().availableProcessors(), true);

  private final FrameFormat format;
  private final LayoutNode root;
  private final boolean isOutlined;
  private boolean isPlaced;

  public CanvasFrame(
      FrameFormat format,
      StyledElement element,
      FontBook fonts,
      Warnings warnings,
      LayoutOutlines outlines) {
    isOutlined = outlines.areWanted();
    NativeLibraries.load();
    this.format = format;
    root = LayoutNode.of(element, fonts);
    root.warnings().forEach(warnings::report);
  }

  public synchronized LayoutNode placed() {
    if (!isPlaced) {
      Flexbox.fill(root, format.width() / format.scale(), format.height() / format.scale());
      isPlaced = true;
    }
    return root;
  }

  @Override
  public Pixels draw() {
    return paint(surface -> surface.copyOfPixels(format.overWhite()), true);
  }

  /** The user's code may itself draw, so it runs once this frame's turn is over. */
  @Override
  public <T> T lend(Function<Pixels, T> user) {
    return paint(surface -> user.apply(surface.pixels(format.overWhite())), false);
  }

  /** As {@link #lend}, within this frame's turn, for an encoder that draws nothing. */
  public byte[] encode(Function<Pixels, byte[]> encoder) {
    return paint(surface -> encoder.apply(surface.pixels(format.overWhite())), true);
  }

  @Override
  public synchronized Optional<String> key() {
    return FrameKey.of(format, root).map(key -> isOutlined ? key + " outlined" : key);
  }

  @Override
  public boolean isOpaque() {
    return format.overWhite() || Coverage.fillsFrame(root);
  }

  @Override
  public Optional<Frames.Area> ink() {
    return format.overWhite() || isOutlined
        ? Optional.empty()
        : Optional.of(Coverage.ink(placed(), format));
  }

  private <T> T paint(Function<PooledSurface, T> reader, boolean readsInTurn) {
    placed();
    // A custom painter, or a frame that is an image, may itself draw, or wait for a thread that
    // does.
    int turns = root.runsOtherCode() ? 0 : 1;
    if (turns > 0) {
      DRAWING.acquireUninterruptibly();
    }
    try (PooledSurface surface =
        PooledSurface.take(format.width(), format.height(), format.overWhite() ? 0xffffffff : 0)) {
      TreePainter.paint(root, surface.canvas(), format.scale());
      if (isOutlined) {
        OutlinePainter.paint(root, surface.canvas(), format);
      }
      if (format.overWhite() && turns == 0) {
        surface.layOverWhite(); // the painter may have erased some
      }
      if (!readsInTurn) {
        DRAWING.release(turns);
        turns = 0;
      }
      return reader.apply(surface);
    } finally {
      DRAWING.release(turns);
    }
  }
}
