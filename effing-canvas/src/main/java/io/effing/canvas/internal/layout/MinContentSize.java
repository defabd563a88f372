package io.effing.canvas.internal.layout;

import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.types.Rect;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds what Yoga lacks of CSS: that a box is not squeezed below its content ({@code min-size:
 * auto}), and that an absolute one wraps in the room that its offsets leave. It looks at a finished
 * layout, so a layout that squeezes nothing is left as it is.
 */
final class MinContentSize {
  private static final float SLACK = 0.05f;

  private MinContentSize() {}

  /** The size along its parent at which a child must be fixed, if it now has less. */
  static OptionalDouble squeezed(LayoutNode child, LayoutNode parent) {
    boolean across = parent.isRow();
    Style style = child.style;
    if (style.get(Property.ABSOLUTE)
        || style.get(Property.CLIP)
        || style.find(Property.SHRINK).isPresent()
        || style.find(across ? Property.MIN_WIDTH : Property.MIN_HEIGHT).isPresent()) {
      return OptionalDouble.empty();
    }
    float whole = side(parent.inner, across);
    float least =
        Math.min(
            content(child, across),
            Math.min(
                limit(style.get(across ? Property.WIDTH : Property.HEIGHT), whole),
                limit(style.get(across ? Property.MAX_WIDTH : Property.MAX_HEIGHT), whole)));
    // A word that is wider than the whole row had better break.
    boolean helps =
        least > side(child.outer, across) + SLACK && (!across || least <= whole + SLACK);
    return helps ? OptionalDouble.of(least) : OptionalDouble.empty();
  }

  /** The width to which an absolute child must be held, if it is now wider. */
  static OptionalDouble overhanging(LayoutNode child, LayoutNode parent) {
    Style style = child.style;
    if (!style.get(Property.ABSOLUTE)
        || !style.get(Property.WIDTH).equals(CssLength.AUTO)
        || child.content instanceof Content.Picture) {
      return OptionalDouble.empty();
    }
    float whole = parent.outer.getWidth();
    for (int side = 1; side < 4; side += 2) {
      whole -= parent.style.get(Property.BORDERS).get(side).width();
    }
    float room =
        whole
            - sides(style.get(Property.INSET), true, whole)
            - sides(style.get(Property.MARGIN), true, whole);
    float most = Math.max(room, Math.min(whole, content(child, true)));
    return child.outer.getWidth() > most + SLACK ? OptionalDouble.of(most) : OptionalDouble.empty();
  }

  /** The least that a node's content needs, with its padding and border. */
  private static float content(LayoutNode node, boolean across) {
    float frame = side(node.outer, across) - side(node.inner, across);
    if (node.shaped != null && node.text != null) {
      boolean gives = node.style.find(Property.SMALLEST_FONT_SIZE).isPresent();
      return frame + (gives ? 0 : across ? node.shaped.leastWidth() : node.text.height());
    }
    boolean addsUp = node.isRow() == across && !node.style.get(Property.WRAP);
    float gap = node.style.get(across ? Property.HORIZONTAL_GAP : Property.VERTICAL_GAP);
    float needed = addsUp ? -gap : 0;
    for (LayoutNode child : node.children) {
      if (!child.style.get(Property.ABSOLUTE)) {
        float own =
            contribution(child, across)
                + sides(child.style.get(Property.MARGIN), across, node.inner.getWidth());
        needed = addsUp ? needed + gap + own : Math.max(needed, own);
      }
    }
    return frame + Math.max(0, needed);
  }

  private static float contribution(LayoutNode node, boolean across) {
    CssLength size = node.style.get(across ? Property.WIDTH : Property.HEIGHT);
    if (size.unit() == CssLength.Unit.PIXELS) {
      return size.value();
    }
    if (YogaStyle.isSizedImage(node)) {
      return side(node.outer, across);
    }
    CssLength least = node.style.get(across ? Property.MIN_WIDTH : Property.MIN_HEIGHT);
    CssLength most = node.style.get(across ? Property.MAX_WIDTH : Property.MAX_HEIGHT);
    float content = node.style.get(Property.CLIP) ? 0 : content(node, across);
    return Math.max(
        least.of(0),
        most.unit() == CssLength.Unit.PIXELS ? Math.min(most.value(), content) : content);
  }

  private static float limit(CssLength length, float whole) {
    return length.equals(CssLength.AUTO) ? Float.MAX_VALUE : length.of(whole);
  }

  private static float sides(List<CssLength> four, boolean across, float whole) {
    return four.get(across ? 1 : 0).of(whole) + four.get(across ? 3 : 2).of(whole);
  }

  private static float side(Rect rect, boolean across) {
    return across ? rect.getWidth() : rect.getHeight();
  }
}
