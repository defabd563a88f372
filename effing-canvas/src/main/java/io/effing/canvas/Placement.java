package io.effing.canvas;

import io.effing.canvas.internal.layout.LayoutNode;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.text.TextLine;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Where an element was placed, from {@link Canvas#layout} or {@link Canvas#measure}. It includes
 * the border and the padding. Lengths are as in styles, so before the canvas's scale.
 */
public final class Placement {
  private final LayoutNode node;

  Placement(LayoutNode node) {
    this.node = node;
  }

  /** The distance from the left of the frame. */
  public double x() {
    return node.outer.getLeft();
  }

  /** The distance from the top of the frame. */
  public double y() {
    return node.outer.getTop();
  }

  /** The width, which need not be a whole number. */
  public double width() {
    return node.outer.getWidth();
  }

  /** The height, which need not be a whole number. */
  public double height() {
    return node.outer.getHeight();
  }

  /** The boxes of the element's children, but for hidden ones. */
  public List<Placement> children() {
    return node.children.stream().map(Placement::new).toList();
  }

  /** The first box, from this one down, whose element has this {@link Element#id}. */
  public Optional<Placement> find(String id) {
    return node.style.find(Property.ID).equals(Optional.of(id))
        ? Optional.of(this)
        : children().stream().flatMap(child -> child.find(id).stream()).findFirst();
  }

  /** The lines of a text as they are drawn, with any ellipsis. Other elements have none. */
  public List<String> lines() {
    return node.text == null
        ? List.of()
        : node.text.lines().stream().map(TextLine::toString).toList();
  }

  /** The font size, after {@link Element#shrinkToFit}. */
  public double fontSize() {
    return node.text == null ? node.style.get(Property.FONT_SIZE) : node.text.fontSize();
  }

  /** Whether some of a text was left out for an ellipsis. */
  public boolean isClamped() {
    return node.text != null && node.text.isClamped();
  }

  /**
   * Names what will not be drawn as it was meant, in this element or below it: characters that no
   * font has, and the {@linkplain Image#warnings warnings of images}.
   */
  public List<String> warnings() {
    return node.warnings();
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f x %.1f at %.1f, %.1f", width(), height(), x(), y());
  }
}
