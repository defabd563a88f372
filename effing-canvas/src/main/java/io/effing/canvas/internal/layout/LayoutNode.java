package io.effing.canvas.internal.layout;

import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.natives.Rects;
import io.effing.canvas.internal.style.BackgroundLayer;
import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.Drawable;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.effing.canvas.internal.text.MissingCharacters;
import io.effing.canvas.internal.text.ShapedText;
import io.effing.canvas.internal.text.TextBlock;
import io.github.humbleui.types.Rect;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element in one frame: its inherited style, and the place that {@link Flexbox} gives it. */
public final class LayoutNode {
  public final Content content;
  public final Style style;
  public final List<LayoutNode> children = new ArrayList<>();
  public final @Nullable ShapedText shaped;

  /** The outside of the border, from the top left of the frame. */
  public Rect outer = Rects.NONE;

  /** The inside of the padding. */
  public Rect inner = Rects.NONE;

  public @Nullable TextBlock text;

  private LayoutNode(StyledElement element, Style parent, FontBook fonts) {
    content = element.content();
    style = element.style().inside(parent);
    shaped = content instanceof Content.Text own ? new ShapedText(own.spans(), style, fonts) : null;
    if (content instanceof Content.Children own) {
      for (StyledElement child : own.elements()) {
        if (!child.style().get(Property.HIDDEN)) {
          children.add(new LayoutNode(child, style, fonts));
        }
      }
    }
  }

  public static LayoutNode of(StyledElement root, FontBook fonts) {
    return new LayoutNode(
        root.style().get(Property.HIDDEN) ? StyledElement.NOTHING : root, Style.EMPTY, fonts);
  }

  /** Tells whether painting it calls code that may itself draw on a canvas, or wait. */
  public boolean runsOtherCode() {
    return content instanceof Content.Custom
        || images().anyMatch(Drawable::runsOtherCode)
        || children.stream().anyMatch(LayoutNode::runsOtherCode);
  }

  /** Names what will not be drawn as it was meant, in it or below it. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    Set<String> missing = new LinkedHashSet<>();
    collect(warnings, missing);
    MissingCharacters.warning(missing).ifPresent(warnings::add);
    return List.copyOf(warnings);
  }

  private void collect(Set<String> warnings, Set<String> missing) {
    images().forEach(image -> warnings.addAll(image.warnings()));
    missing.addAll(shaped == null ? Set.of() : shaped.missing());
    children.forEach(child -> child.collect(warnings, missing));
  }

  private Stream<Drawable> images() {
    return Stream.concat(
        content instanceof Content.Picture picture ? Stream.of(picture.image()) : Stream.empty(),
        style.get(Property.BACKGROUNDS).stream()
            .flatMap(
                layer ->
                    layer instanceof BackgroundLayer.Single single
                        ? Stream.of(single.image())
                        : layer instanceof BackgroundLayer.Tiles tiles
                            ? Stream.of(tiles.image())
                            : Stream.empty()));
  }

  boolean hasShrinkingText() {
    return style.get(Property.HEIGHT).equals(CssLength.AUTO)
        && (style.find(Property.SMALLEST_FONT_SIZE).isPresent()
            || children.stream().anyMatch(LayoutNode::hasShrinkingText));
  }

  public boolean isRow() {
    return content instanceof Content.Children own && own.isRow();
  }
}
