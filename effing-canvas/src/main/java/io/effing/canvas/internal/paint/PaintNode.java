package io.effing.canvas.internal.paint;

import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.CssFilter;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.effing.canvas.internal.style.Transform;
import io.effing.canvas.internal.text.TextBlock;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A placed node that is ready to draw, with its transform and the bounds of what it draws. */
final class PaintNode {
  final LayoutNode node;
  final BoxPainter box;
  final @Nullable TextPainter text;
  final List<PaintNode> children = new ArrayList<>();

  /** Maps the node's own coordinates, which are those of the layout, to the frame's pixels. */
  final Matrix33 matrix;

  /** Bounds it and its children before its filters. Layers are made no larger than this. */
  final Rect reach;

  /** Bounds it after its filters. */
  final Rect filteredReach;

  /** Maps its own coordinates to its parent's. */
  final Matrix33 transform;

  PaintNode(LayoutNode node, Matrix33 parent, float density, NativeScope scope) {
    this.node = node;
    Style style = node.style;
    box = new BoxPainter(node, density, scope);
    transform =
        style.get(Property.TRANSFORMS).isEmpty()
            ? Matrix33.IDENTITY
            : Transform.matrix(style, box.outer);
    matrix = parent.makeConcat(transform);
    text =
        node.text == null
            ? null
            : new TextPainter(node.text, style, column(node, node.text, box.inner), density, scope);
    Rect content = text != null ? text.reach() : Rects.NONE;
    for (LayoutNode inside : node.children) {
      PaintNode child = new PaintNode(inside, matrix, density, scope);
      children.add(child);
      content = Rects.union(content, Rects.map(child.transform, child.filteredReach));
    }
    Rect all = style.get(Property.CLIP) ? box.reach() : Rects.union(box.reach(), content);
    reach = smoothed(all);
    filteredReach = filtered(reach);
  }

  /** Smoothing spills over an edge by up to a pixel. */
  Rect smoothed(Rect drawn) {
    float spill = -1 / Math.max(Rects.stretch(matrix), 0.001f);
    return Rects.inset(drawn, new float[] {spill, spill, spill, spill});
  }

  /** Bounds what its filters make of something within these bounds. */
  Rect filtered(Rect drawn) {
    Rect filtered = drawn;
    for (CssFilter filter : node.style.get(Property.FILTERS)) {
      filtered = filter.reach(filtered);
    }
    return filtered;
  }

  /** A text stands in its own box as the only child of a row would. */
  private static Rect column(LayoutNode node, TextBlock block, Rect box) {
    float across =
        switch (node.style.get(Property.JUSTIFY)) {
          case START, SPACE_BETWEEN -> 0;
          case CENTER, SPACE_AROUND, SPACE_EVENLY -> 0.5f;
          case END -> 1;
        };
    float down =
        switch (node.style.get(Property.ALIGN)) {
          case START, STRETCH, BASELINE -> 0;
          case CENTER -> 0.5f;
          case END -> 1;
        };
    float width = across == 0 ? node.inner.getWidth() : block.width();
    return Rect.makeXYWH(
        box.getLeft() + across * (node.inner.getWidth() - width),
        box.getTop() + down * (node.inner.getHeight() - block.height()),
        width,
        block.height());
  }

  boolean isMask() {
    return node.style.find(Property.MASK).isPresent();
  }

  /** The masks in this tree. One inside another is only a part of the outer one's shape. */
  Stream<PaintNode> masks() {
    return isMask() ? Stream.of(this) : children.stream().flatMap(PaintNode::masks);
  }
}
