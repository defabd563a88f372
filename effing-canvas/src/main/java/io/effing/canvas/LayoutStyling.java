package io.effing.canvas;

import io.effing.canvas.internal.style.Checks;
import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import java.util.List;

/**
 * The styles that size and place an {@link Element}: CSS's flexbox, with sizes that include padding
 * and border. Each method returns a copy.
 */
public abstract class LayoutStyling extends TextStyling<Element> {
  LayoutStyling(Style style) {
    super(style);
  }

  /** The width. By default it follows from the content and the parent. */
  public final Element width(double pixels) {
    return width(Length.pixels(pixels));
  }

  /** The width, which may be a percentage of the parent's. */
  public final Element width(Length width) {
    return set(Property.WIDTH, width.css.asSize("width"));
  }

  /** The height. By default it follows from the content and the parent. */
  public final Element height(double pixels) {
    return height(Length.pixels(pixels));
  }

  /** The height, which may be a percentage of the parent's. */
  public final Element height(Length height) {
    return set(Property.HEIGHT, height.css.asSize("height"));
  }

  /** The width and the height. */
  public final Element size(double width, double height) {
    return width(width).height(height);
  }

  /** The least width. By default, what the content needs; give 0 to let it be squeezed. */
  public final Element minWidth(double pixels) {
    return minWidth(Length.pixels(pixels));
  }

  /** The least width, which may be a percentage of the parent's. */
  public final Element minWidth(Length width) {
    return set(Property.MIN_WIDTH, width.css.asSize("minWidth"));
  }

  /** The greatest width. By default there is none. */
  public final Element maxWidth(double pixels) {
    return maxWidth(Length.pixels(pixels));
  }

  /** The greatest width, which may be a percentage of the parent's. */
  public final Element maxWidth(Length width) {
    return set(Property.MAX_WIDTH, width.css.asSize("maxWidth"));
  }

  /** The least height. By default, what the content needs; give 0 to let it be squeezed. */
  public final Element minHeight(double pixels) {
    return minHeight(Length.pixels(pixels));
  }

  /** The least height, which may be a percentage of the parent's. */
  public final Element minHeight(Length height) {
    return set(Property.MIN_HEIGHT, height.css.asSize("minHeight"));
  }

  /** The greatest height. By default there is none. */
  public final Element maxHeight(double pixels) {
    return maxHeight(Length.pixels(pixels));
  }

  /** The greatest height, which may be a percentage of the parent's. */
  public final Element maxHeight(Length height) {
    return set(Property.MAX_HEIGHT, height.css.asSize("maxHeight"));
  }

  /** Works out the width or the height from the other, as in {@code aspectRatio(16.0 / 9)}. */
  public final Element aspectRatio(double widthOverHeight) {
    return set(
        Property.ASPECT_RATIO, Checks.between("aspectRatio", widthOverHeight, 0.0001, 10_000));
  }

  /** Space outside the border, on all sides. It may be negative. */
  public final Element margin(double all) {
    return margin(all, all);
  }

  /** Space outside the border: above and below, and left and right. */
  public final Element margin(double vertical, double horizontal) {
    return set(Property.MARGIN, sides(CssLength.pixels(vertical), CssLength.pixels(horizontal)));
  }

  /** Space outside the border, on one side. */
  public final Element margin(Side side, double pixels) {
    return margin(side, Length.pixels(pixels));
  }

  /** A margin that may be a percentage of the parent's width, or auto to take the free space. */
  public final Element margin(Side side, Length margin) {
    return setSide(Property.MARGIN, side, margin.css);
  }

  /** Space inside the border, on all sides. */
  public final Element padding(double all) {
    return padding(all, all);
  }

  /** Space inside the border: above and below, and left and right. */
  public final Element padding(double vertical, double horizontal) {
    return set(
        Property.PADDING,
        sides(
            CssLength.pixels(vertical).asSize("padding"),
            CssLength.pixels(horizontal).asSize("padding")));
  }

  /** Space inside the border, on one side. */
  public final Element padding(Side side, double pixels) {
    return padding(side, Length.pixels(pixels));
  }

  /** Padding that may be a percentage of the parent's width. */
  public final Element padding(Side side, Length padding) {
    return setSide(Property.PADDING, side, padding.css.asSize("padding"));
  }

  /** Lays the children out from the far end: right to left, or bottom to top. */
  public final Element reversed() {
    return set(Property.REVERSED, true);
  }

  /** Lets children that do not fit start a new line. */
  public final Element wrap() {
    return set(Property.WRAP, true);
  }

  /** Space between the children, and between their lines. */
  public final Element gap(double pixels) {
    return gap(pixels, pixels);
  }

  /** Space between children that are one below the other, and between those side by side. */
  public final Element gap(double vertical, double horizontal) {
    return set(Property.VERTICAL_GAP, Checks.size("gap", vertical))
        .set(Property.HORIZONTAL_GAP, Checks.size("gap", horizontal));
  }

  /** Places the children along a row or a column. The default is {@link Justify#START}. */
  public final Element justify(Justify justify) {
    return set(Property.JUSTIFY, justify);
  }

  /** Places the children across a row or a column. The default is {@link Align#STRETCH}. */
  public final Element align(Align align) {
    return set(Property.ALIGN, align);
  }

  /** Places the lines of children that {@link #wrap}. By default the lines are stretched. */
  public final Element alignContent(Justify lines) {
    return set(Property.ALIGN_CONTENT, lines);
  }

  /** Centres the children both ways, or a text in its own box. */
  public final Element center() {
    return justify(Justify.CENTER).align(Align.CENTER);
  }

  /** Places this element across its parent, whatever the parent's {@link #align}. */
  public final Element alignSelf(Align align) {
    return set(Property.ALIGN_SELF, align);
  }

  /** This element's share of the space that is left along its parent. The default is 0. */
  public final Element grow(double share) {
    return set(Property.GROW, Checks.size("grow", share));
  }

  /**
   * This element's share of the loss when its parent is too small. The default is 1, but only down
   * to what its content needs, and 0 for an image with a side in pixels.
   */
  public final Element shrink(double share) {
    return set(Property.SHRINK, Checks.size("shrink", share));
  }

  /** The size along the parent before growing and shrinking. By default, the width or height. */
  public final Element basis(double pixels) {
    return basis(Length.pixels(pixels));
  }

  /** The basis, which may be a percentage of the parent's size. */
  public final Element basis(Length basis) {
    return set(Property.BASIS, basis.css.asSize("basis"));
  }

  /** Takes this element out of the flow, with this side at a distance from the parent's. */
  public final Element absolute(Side side, double pixels) {
    return absolute(side, Length.pixels(pixels));
  }

  /** As {@link #absolute(Side, double)}, at a distance that may be a percentage. */
  public final Element absolute(Side side, Length distance) {
    return setSide(Property.INSET, side, distance.css).set(Property.ABSOLUTE, true);
  }

  /** Takes this element out of the flow, with its top left corner here in its parent. */
  public final Element at(double x, double y) {
    return absolute(Side.LEFT, x).absolute(Side.TOP, y);
  }

  /** Takes this element out of the flow and lays it over all of its parent, padding included. */
  public final Element fillParent() {
    return at(0, 0).absolute(Side.RIGHT, 0).absolute(Side.BOTTOM, 0);
  }

  /** Hides whatever content overflows the inside of the border, round corners included. */
  public final Element clip() {
    return set(Property.CLIP, true);
  }

  private static List<CssLength> sides(CssLength vertical, CssLength horizontal) {
    return List.of(vertical, horizontal, vertical, horizontal);
  }
}
