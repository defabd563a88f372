package io.effing.canvas;

import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element in one frame: its inherited style, and the place that {@link Flexbox} gives it. */
final class LayoutNode {
  final Element.Content content;
  final Style style;
  final List<LayoutNode> children = new ArrayList<>();
  final @Nullable ShapedText shaped;

  /** The outside of the border, from the top left of the frame. */
  Rect outer = Rects.NONE;

  /** The inside of the padding. */
  Rect inner = Rects.NONE;

  @Nullable TextBlock text;

  private LayoutNode(Element element, Style parent, FontBook fonts) {
    content = element.content;
    style = element.style.inside(parent);
    shaped = content instanceof Element.Text own ? new ShapedText(own.spans(), style, fonts) : null;
    if (content instanceof Element.Children own) {
      for (Element child : own.elements()) {
        if (!child.style.get(Property.HIDDEN)) {
          children.add(new LayoutNode(child, style, fonts));
        }
      }
    }
  }

  static LayoutNode of(Element root, FontBook fonts) {
    return new LayoutNode(
        root.style.get(Property.HIDDEN) ? Element.box() : root, Style.EMPTY, fonts);
  }

  boolean hasCustom() {
    return content instanceof Element.Custom || children.stream().anyMatch(LayoutNode::hasCustom);
  }

  boolean hasShrinkingText() {
    return style.get(Property.HEIGHT).equals(Length.AUTO)
        && (style.find(Property.SMALLEST_FONT_SIZE).isPresent()
            || children.stream().anyMatch(LayoutNode::hasShrinkingText));
  }

  boolean isRow() {
    return content instanceof Element.Children own && own.isRow();
  }
}
