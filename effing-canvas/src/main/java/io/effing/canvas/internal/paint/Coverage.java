package io.effing.canvas.internal.paint;

import io.effing.annie.Frames;
import io.effing.canvas.internal.layout.Content;
import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.BackgroundLayer;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells, without drawing a tree, which pixels it surely covers and which it surely leaves clear.
 */
final class Coverage {
  /** What can keep the background of the outermost element from covering the frame. */
  private static final List<Property<?>> UNCOVERING =
      List.of(
          Property.WIDTH,
          Property.HEIGHT,
          Property.MAX_WIDTH,
          Property.MAX_HEIGHT,
          Property.ASPECT_RATIO,
          Property.MARGIN,
          Property.ALIGN_SELF,
          Property.BASIS,
          Property.ABSOLUTE,
          Property.RADII,
          Property.OPACITY,
          Property.BLEND,
          Property.TRANSFORMS,
          Property.FILTERS,
          Property.MASK,
          Property.INSIDE_MASKS);

  private Coverage() {}

  /** It knows only the usual case: an opaque background on a plain outermost row or column. */
  static boolean fillsFrame(LayoutNode root) {
    Style style = root.style;
    boolean hasOpaqueBackground =
        style.get(Property.BACKGROUND_COLOR) >>> 24 == 255
            || style.get(Property.BACKGROUNDS).stream()
                .anyMatch(
                    layer ->
                        layer instanceof BackgroundLayer.GradientFill fill
                            && fill.gradient().isOpaque());
    return hasOpaqueBackground
        && !(root.content instanceof Content.Picture)
        && !mayErase(root)
        && UNCOVERING.stream().allMatch(property -> style.find(property).isEmpty());
  }

  static Frames.Area ink(LayoutNode placed, FrameFormat format) {
    Rect ink;
    try (NativeScope scope = new NativeScope()) {
      PaintNode root =
          new PaintNode(placed, Matrix33.makeScale(format.scale()), format.scale(), scope);
      ink = Rects.map(Matrix33.makeScale(format.scale()), ink(root));
    }
    if (!Float.isFinite(ink.getWidth() + ink.getHeight())) {
      return new Frames.Area(0, 0, format.width(), format.height());
    }
    int left = within(Math.floor(ink.getLeft()), format.width());
    int top = within(Math.floor(ink.getTop()), format.height());
    return new Frames.Area(
        left,
        top,
        within(Math.ceil(ink.getRight()), format.width()) - left,
        within(Math.ceil(ink.getBottom()), format.height()) - top);
  }

  /** In the units of its parent. Unlike a node's reach, it leaves out boxes that paint nothing. */
  private static Rect ink(PaintNode item) {
    Style style = item.node.style;
    if (item.isMask() || style.get(Property.OPACITY) == 0) {
      return Rects.NONE;
    }
    Rect ink = paintsItsBox(item.node) ? item.box.reach() : Rects.NONE;
    Rect content = item.text == null ? Rects.NONE : item.text.ink();
    for (PaintNode child : item.children) {
      content = Rects.union(content, ink(child));
    }
    ink =
        Rects.union(
            ink, style.get(Property.CLIP) && Rects.hasArea(content) ? item.box.outer : content);
    return Rects.hasArea(ink)
        ? Rects.map(item.transform, item.filtered(item.smoothed(ink)))
        : Rects.NONE;
  }

  private static boolean paintsItsBox(LayoutNode node) {
    return node.content instanceof Content.Picture
        || node.content instanceof Content.Custom
        || Stream.of(
                Property.BACKGROUND_COLOR,
                Property.BACKGROUNDS,
                Property.BORDERS,
                Property.SHADOWS,
                Property.INSET_SHADOWS,
                Property.BACKDROP_BLUR)
            .anyMatch(property -> node.style.find(property).isPresent());
  }

  /** A custom painter and a blurred backdrop can each replace what is beneath them. */
  private static boolean mayErase(LayoutNode node) {
    return node.content instanceof Content.Custom
        || node.style.find(Property.BACKDROP_BLUR).isPresent()
        || node.children.stream().anyMatch(Coverage::mayErase);
  }

  private static int within(double place, int side) {
    return (int) Math.max(0, Math.min(side, place));
  }
}
