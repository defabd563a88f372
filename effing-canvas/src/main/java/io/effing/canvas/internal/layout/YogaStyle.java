package io.effing.canvas.internal.layout;

import io.effing.canvas.Align;
import io.effing.canvas.Justify;
import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.util.yoga.Yoga;

/** Hands a node's layout styles to Yoga. */
final class YogaStyle {
  /** In the order of the styles that have four sides. */
  static final List<Integer> EDGES =
      List.of(Yoga.YGEdgeTop, Yoga.YGEdgeRight, Yoga.YGEdgeBottom, Yoga.YGEdgeLeft);

  /** A text that shrinks to fit takes the room that its siblings leave, not a share of theirs. */
  private static final float FIRST_TO_SHRINK = 100_000;

  private interface Setter {
    void set(long node, float value);
  }

  private interface EdgeSetter {
    void set(long node, int edge, float value);
  }

  private final long yoga;
  private final Style style;

  private YogaStyle(long yoga, Style style) {
    this.yoga = yoga;
    this.style = style;
  }

  static void apply(long yoga, LayoutNode node, @Nullable LayoutNode parent) {
    YogaStyle own = new YogaStyle(yoga, node.style);
    own.sizes();
    own.edges();
    own.asParent(node.isRow());
    boolean givesWay = parent != null && !parent.isRow() && node.hasShrinkingText();
    own.asChild(isSizedImage(node) ? 0 : givesWay ? FIRST_TO_SHRINK : 1);
    // Stretching an image that has one side would crop it.
    if (isSizedImage(node)
        && node.style.find(Property.ALIGN_SELF).isEmpty()
        && parent != null
        && parent.style.get(Property.ALIGN) == Align.STRETCH) {
      Yoga.YGNodeStyleSetAlignSelf(yoga, Yoga.YGAlignFlexStart);
    }
  }

  static boolean isSizedImage(LayoutNode node) {
    return node.content instanceof Content.Picture
        && (node.style.get(Property.WIDTH).unit() == CssLength.Unit.PIXELS
            || node.style.get(Property.HEIGHT).unit() == CssLength.Unit.PIXELS);
  }

  /** Gives a child this size along its parent, and has it neither grow nor shrink. */
  static void fix(long yoga, float size, boolean isInRow) {
    if (isInRow) {
      Yoga.YGNodeStyleSetWidth(yoga, size);
    } else {
      Yoga.YGNodeStyleSetHeight(yoga, size);
    }
    Yoga.YGNodeStyleSetFlexBasis(yoga, size);
    Yoga.YGNodeStyleSetFlexGrow(yoga, 0);
    Yoga.YGNodeStyleSetFlexShrink(yoga, 0);
  }

  private void sizes() {
    set(Property.WIDTH, Yoga::YGNodeStyleSetWidth, Yoga::YGNodeStyleSetWidthPercent);
    set(Property.HEIGHT, Yoga::YGNodeStyleSetHeight, Yoga::YGNodeStyleSetHeightPercent);
    set(Property.MIN_WIDTH, Yoga::YGNodeStyleSetMinWidth, Yoga::YGNodeStyleSetMinWidthPercent);
    set(Property.MAX_WIDTH, Yoga::YGNodeStyleSetMaxWidth, Yoga::YGNodeStyleSetMaxWidthPercent);
    set(Property.MIN_HEIGHT, Yoga::YGNodeStyleSetMinHeight, Yoga::YGNodeStyleSetMinHeightPercent);
    set(Property.MAX_HEIGHT, Yoga::YGNodeStyleSetMaxHeight, Yoga::YGNodeStyleSetMaxHeightPercent);
    set(Property.BASIS, Yoga::YGNodeStyleSetFlexBasis, Yoga::YGNodeStyleSetFlexBasisPercent);
    style
        .find(Property.ASPECT_RATIO)
        .ifPresent(ratio -> Yoga.YGNodeStyleSetAspectRatio(yoga, ratio));
  }

  private void edges() {
    set(Property.MARGIN, Yoga::YGNodeStyleSetMargin, Yoga::YGNodeStyleSetMarginPercent);
    set(Property.PADDING, Yoga::YGNodeStyleSetPadding, Yoga::YGNodeStyleSetPaddingPercent);
    set(Property.INSET, Yoga::YGNodeStyleSetPosition, Yoga::YGNodeStyleSetPositionPercent);
    for (int side = 0; side < 4; side++) {
      Yoga.YGNodeStyleSetBorder(
          yoga, EDGES.get(side), style.get(Property.BORDERS).get(side).width());
      if (style.get(Property.MARGIN).get(side).equals(CssLength.AUTO)) {
        Yoga.YGNodeStyleSetMarginAuto(yoga, EDGES.get(side));
      }
    }
  }

  private void asParent(boolean isRow) {
    int forwards = isRow ? Yoga.YGFlexDirectionRow : Yoga.YGFlexDirectionColumn;
    int backwards = isRow ? Yoga.YGFlexDirectionRowReverse : Yoga.YGFlexDirectionColumnReverse;
    Yoga.YGNodeStyleSetFlexDirection(yoga, style.get(Property.REVERSED) ? backwards : forwards);
    Yoga.YGNodeStyleSetFlexWrap(
        yoga, style.get(Property.WRAP) ? Yoga.YGWrapWrap : Yoga.YGWrapNoWrap);
    Yoga.YGNodeStyleSetGap(yoga, Yoga.YGGutterRow, style.get(Property.VERTICAL_GAP));
    Yoga.YGNodeStyleSetGap(yoga, Yoga.YGGutterColumn, style.get(Property.HORIZONTAL_GAP));
    Yoga.YGNodeStyleSetJustifyContent(yoga, along(style.get(Property.JUSTIFY)));
    Yoga.YGNodeStyleSetAlignItems(yoga, across(style.get(Property.ALIGN)));
    Yoga.YGNodeStyleSetAlignContent(
        yoga, style.find(Property.ALIGN_CONTENT).map(YogaStyle::lines).orElse(Yoga.YGAlignStretch));
  }

  private void asChild(float shrink) {
    style
        .find(Property.ALIGN_SELF)
        .ifPresent(align -> Yoga.YGNodeStyleSetAlignSelf(yoga, across(align)));
    Yoga.YGNodeStyleSetFlexGrow(yoga, style.get(Property.GROW));
    Yoga.YGNodeStyleSetFlexShrink(yoga, style.find(Property.SHRINK).orElse(shrink));
    if (style.get(Property.ABSOLUTE)) {
      Yoga.YGNodeStyleSetPositionType(yoga, Yoga.YGPositionTypeAbsolute);
    }
  }

  private void set(Property<CssLength> property, Setter pixels, Setter percent) {
    set(style.get(property), pixels, percent);
  }

  private void set(Property<List<CssLength>> property, EdgeSetter pixels, EdgeSetter percent) {
    for (int side = 0; side < 4 && style.find(property).isPresent(); side++) {
      int edge = EDGES.get(side);
      set(
          style.get(property).get(side),
          (node, value) -> pixels.set(node, edge, value),
          (node, value) -> percent.set(node, edge, value));
    }
  }

  private void set(CssLength length, Setter pixels, Setter percent) {
    if (length.unit() != CssLength.Unit.AUTO) {
      (length.unit() == CssLength.Unit.PIXELS ? pixels : percent).set(yoga, length.value());
    }
  }

  private static int along(Justify justify) {
    return switch (justify) {
      case START -> Yoga.YGJustifyFlexStart;
      case CENTER -> Yoga.YGJustifyCenter;
      case END -> Yoga.YGJustifyFlexEnd;
      case SPACE_BETWEEN -> Yoga.YGJustifySpaceBetween;
      case SPACE_AROUND -> Yoga.YGJustifySpaceAround;
      case SPACE_EVENLY -> Yoga.YGJustifySpaceEvenly;
    };
  }

  private static int across(Align align) {
    return switch (align) {
      case START -> Yoga.YGAlignFlexStart;
      case CENTER -> Yoga.YGAlignCenter;
      case END -> Yoga.YGAlignFlexEnd;
      case STRETCH -> Yoga.YGAlignStretch;
      case BASELINE -> Yoga.YGAlignBaseline;
    };
  }

  private static int lines(Justify justify) {
    return switch (justify) {
      case START -> Yoga.YGAlignFlexStart;
      case CENTER -> Yoga.YGAlignCenter;
      case END -> Yoga.YGAlignFlexEnd;
      case SPACE_BETWEEN -> Yoga.YGAlignSpaceBetween;
      case SPACE_AROUND -> Yoga.YGAlignSpaceAround;
      case SPACE_EVENLY -> Yoga.YGAlignSpaceEvenly;
    };
  }
}
