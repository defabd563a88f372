package io.effing.canvas.internal.svg;

import io.effing.canvas.internal.natives.Rects;
import io.github.humbleui.skija.Matrix33;
import io.github.humbleui.types.Rect;
import org.jspecify.annotations.Nullable;

/**
 * Where something was drawn.
 *
 * @param box bounds its geometry, to which {@code objectBoundingBox} refers; null if it has none
 * @param ink bounds all that it paints, strokes and filters too
 */
record Extent(@Nullable Rect box, Rect ink) {
  static final Extent NONE = new Extent(null, Rects.NONE);

  /** A line counts for the box, though it has no area. */
  Extent and(Extent other) {
    Rect more = other.box;
    return new Extent(
        box == null
            ? more
            : more == null
                ? box
                : new Rect(
                    Math.min(box.getLeft(), more.getLeft()),
                    Math.min(box.getTop(), more.getTop()),
                    Math.max(box.getRight(), more.getRight()),
                    Math.max(box.getBottom(), more.getBottom())),
        Rects.union(ink, other.ink));
  }

  Extent withInk(Rect other) {
    return new Extent(box, other);
  }

  Extent mapped(Matrix33 matrix) {
    return new Extent(box == null ? null : Rects.map(matrix, box), Rects.map(matrix, ink));
  }

  Rect boxOrNone() {
    return box == null ? Rects.NONE : box;
  }
}
