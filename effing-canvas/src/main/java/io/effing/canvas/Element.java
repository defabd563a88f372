package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.layout.Content;
import io.effing.canvas.internal.layout.StyledElement;
import io.effing.canvas.internal.shape.ShapeGroup;
import io.effing.canvas.internal.style.Checks;
import io.effing.canvas.internal.style.Mask;
import io.effing.canvas.internal.style.PastedShadow;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Shadow;
import io.effing.canvas.internal.style.Style;
import io.effing.canvas.internal.text.StyledText;
import io.effing.media.Captions;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * A box in a frame, which holds other elements, a text, an image or a custom drawing.
 *
 * <pre>{@code
 * Element badge = Element.row(Element.image(logo).size(48, 48), Element.text("New").bold())
 *     .gap(12).padding(8, 20).align(Align.CENTER).radius(99).background("gold");
 * }</pre>
 *
 * <p>Elements are immutable: each method returns a copy with one more style. Styles are named after
 * those of CSS, and work as they do there. They are listed under {@link LayoutStyling}, {@link
 * PaintStyling} and {@link TextStyling}; those for whole paragraphs and for masks are here. Lengths
 * are in pixels and angles in degrees, clockwise. Later children are drawn over earlier ones.
 */
public final class Element extends PaintStyling {
  private static final int MAX_DEPTH = 100;

  private final Content content;

  private Element(Content content, Style style) {
    super(style);
    this.content = content;
  }

  /** A box with nothing in it, to be given a size and a background. */
  public static Element box() {
    return row();
  }

  /** A box whose children stand side by side. */
  public static Element row(Element... children) {
    return row(List.of(children));
  }

  /** A box whose children stand side by side. */
  public static Element row(List<Element> children) {
    return parent(children, true);
  }

  /** A box whose children stand one below the other. */
  public static Element column(Element... children) {
    return column(List.of(children));
  }

  /** A box whose children stand one below the other. */
  public static Element column(List<Element> children) {
    return parent(children, false);
  }

  /** A text, which wraps to fit. Its spaces and line breaks are kept. */
  public static Element text(String text) {
    return text(Span.of(text));
  }

  /** A text whose parts have styles of their own. */
  public static Element text(Span... spans) {
    return text(List.of(spans));
  }

  /** A text whose parts have styles of their own. */
  public static Element text(List<Span> spans) {
    return new Element(
        new Content.Text(
            spans.stream().map(span -> new StyledText(span.text, span.style)).toList()),
        Style.EMPTY);
  }

  /**
   * The page of captions that shows at a time, in bold white with a dark outline, and with the
   * spoken word in yellow. It is a text, whose styles you can change. Between pages it is hidden.
   */
  public static Element caption(Captions captions, double time) {
    return caption(captions, time, word -> word.color("#ffe14d"));
  }

  /** As {@link #caption(Captions, double)}, with a style of your own for the spoken word. */
  public static Element caption(Captions captions, double time, UnaryOperator<Span> spoken) {
    return CaptionElement.of(captions, time, spoken);
  }

  /** An image. Given only a width or a height, it keeps its proportions. */
  public static Element image(Image image) {
    return new Element(new Content.Picture(requireNonNull(image, "image").drawable), Style.EMPTY);
  }

  /**
   * A box of this size with shapes in it, whose coordinates start at its top left. Given another
   * {@link #size}, it scales them to {@link Fit#CONTAIN fit}. What they draw outside it shows too.
   */
  public static Element drawing(double width, double height, Shape... shapes) {
    return drawing(width, height, List.of(shapes));
  }

  /** As {@link #drawing(double, double, Shape...)}. */
  public static Element drawing(double width, double height, List<Shape> shapes) {
    ShapeGroup group =
        new ShapeGroup(
            Checks.between("width", width, 0.001, 1e9),
            Checks.between("height", height, 0.001, 1e9),
            shapes.stream().map(shape -> shape.styled).toList());
    return new Element(new Content.Picture(group), Style.EMPTY)
        .size(width, height)
        .fit(Fit.CONTAIN);
  }

  /** A box that you draw in with Skia. It has no size until its styles give it one. */
  public static Element custom(SkiaPainter painter) {
    return new Element(new Content.Custom(requireNonNull(painter, "painter")), Style.EMPTY);
  }

  /** Names this element for {@link Placement#find}. */
  public Element id(String id) {
    return set(Property.ID, id);
  }

  /** If true, leaves this element out as if it were not in the tree. */
  public Element hidden(boolean hidden) {
    return set(Property.HIDDEN, hidden);
  }

  /**
   * How an image fills its box; on other elements, their background images. The default is {@link
   * Fit#COVER}.
   */
  public Element fit(Fit fit) {
    return set(Property.FIT, fit);
  }

  /**
   * Which part of an image, or of a background image, stays in view: from 0, its left or top, to 1.
   * It is CSS's {@code object-position}, and the default is the middle.
   */
  public Element focus(double x, double y) {
    return set(Property.FOCUS_X, Checks.between("x", x, 0, 1))
        .set(Property.FOCUS_Y, Checks.between("y", y, 0, 1));
  }

  /** Aligns the lines of a text. Inherited; the default is {@link TextAlign#START}. */
  public Element textAlign(TextAlign align) {
    return set(Property.TEXT_ALIGN, align);
  }

  /** The height of a line, in font sizes. Inherited; the default is the font's own. */
  public Element lineHeight(double times) {
    return lineHeight(Length.percent(100.0 * Checks.size("lineHeight", times)));
  }

  /** The height of a line in pixels, or as a percentage of the font size. Inherited. */
  public Element lineHeight(Length height) {
    if (height.equals(Length.AUTO)) {
      throw new IllegalArgumentException("lineHeight must be in pixels or percent, got auto");
    }
    return set(Property.LINE_HEIGHT, height.css.asSize("lineHeight"));
  }

  /**
   * Makes a text's box reach from the top of its first line's capitals to its last baseline, so
   * that it centres and aligns by what the eye sees. It is CSS's {@code text-box: cap alphabetic}.
   */
  public Element trimToCapitals() {
    return set(Property.TRIMS_TO_CAPITALS, true);
  }

  /** Shows at most this many lines of a text, and ends it in an ellipsis if it has more. */
  public Element lineClamp(int lines) {
    if (lines < 1) {
      throw new IllegalArgumentException("lineClamp must be at least 1, got " + lines);
    }
    return set(Property.LINE_CLAMP, lines);
  }

  /** Where the lines of a text break. Inherited; the default is {@link TextWrap#WRAP}. */
  public Element textWrap(TextWrap wrap) {
    return set(Property.TEXT_WRAP, wrap);
  }

  /**
   * Draws a text at the largest size, from its font size down to this one, at which it fits its box
   * and its line clamp with every word whole. Spans and letter spacing shrink along. What does not
   * fit at the smallest size ends in an ellipsis.
   */
  public Element shrinkToFit(double smallestFontSize) {
    return set(Property.SMALLEST_FONT_SIZE, Checks.fontSize(smallestFontSize));
  }

  /** Adds a shadow behind the letters, and behind earlier shadows. Inherited. */
  public Element textShadow(double x, double y, double blur, String color) {
    return add(Property.TEXT_SHADOWS, Shadow.of(x, y, blur, 0, color));
  }

  /** Adds the shadows of a CSS {@code text-shadow}, such as {@code "0 2px 8px #0008"}. */
  public Element textShadow(String css) {
    Style all = style;
    for (PastedShadow each : PastedShadow.parse(css, style.get(Property.COLOR), false)) {
      all = all.plus(Property.TEXT_SHADOWS, each.shadow());
    }
    return with(all);
  }

  /**
   * Turns OpenType features on, such as {@code "tnum"} for digits of one width, or off, as in
   * {@code "-liga"}. Inherited.
   */
  public Element fontFeatures(String... features) {
    for (String feature : features) {
      if (!feature.matches("-?[A-Za-z0-9]{4}")) {
        throw new IllegalArgumentException(
            "a font feature is four letters or digits, as in tnum or -liga, got " + feature);
      }
    }
    return set(Property.FONT_FEATURES, List.of(features));
  }

  /**
   * The language of a text, which picks among the forms of a character, such as Japanese and
   * Chinese ones. Inherited; the machine's locale is never used.
   */
  public Element language(Locale language) {
    return set(Property.LANGUAGE, language.toLanguageTag());
  }

  /** Sets the direction of paragraphs. Inherited; by default, the first letter of each decides. */
  public Element rightToLeft(boolean rightToLeft) {
    return set(Property.RIGHT_TO_LEFT, rightToLeft);
  }

  /**
   * Makes this element a mask that is as strong as its alpha. It is laid out and transformed as
   * usual, but not drawn. It acts on the elements, anywhere in the tree, that share a layer with it
   * and are {@link #visibleInsideMasks} or {@link #visibleOutsideMasks}.
   */
  public Element asMask() {
    return set(Property.MASK, Mask.PLAIN);
  }

  /**
   * Makes this element a mask with a hard edge: its pixels whose alpha, from 0 to 1, is below the
   * cutoff are discarded, and all others count in full. At 0 its whole box counts, and above 1
   * nothing does. Moving the cutoff over a gradient makes a wipe.
   */
  public Element asMask(double cutoff) {
    return asMask(cutoff, 0);
  }

  /**
   * As {@link #asMask(double)}, with a soft edge: pixels count in full only from {@code cutoff +
   * softness} on. A whole wipe takes the cutoff from {@code -softness} to 1.
   */
  public Element asMask(double cutoff, double softness) {
    return set(
        Property.MASK,
        new Mask(Checks.number("cutoff", cutoff), Checks.size("softness", softness)));
  }

  /** Shows this element and its children only where one of its masks is. With none, nowhere. */
  public Element visibleInsideMasks() {
    return set(Property.INSIDE_MASKS, true);
  }

  /** Shows this element and its children only where none of its masks is. */
  public Element visibleOutsideMasks() {
    return set(Property.INSIDE_MASKS, false);
  }

  /** The layers, from 0 to 63, that a mask or a masked element is on. By default, all. */
  public Element maskLayers(int... layers) {
    long set = 0;
    for (int layer : layers) {
      Checks.between("a mask layer", layer, 0, 63);
      set |= 1L << layer;
    }
    return set(Property.MASK_LAYERS, set);
  }

  @Override
  Element with(Style style) {
    return new Element(content, style);
  }

  StyledElement tree() {
    return new StyledElement(content, style);
  }

  private static Element parent(List<Element> children, boolean isRow) {
    int depth = 1;
    for (Element child : children) {
      if (child.content instanceof Content.Children inner) {
        depth = Math.max(depth, inner.depth() + 1);
      }
    }
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException("rows and columns nest at most " + MAX_DEPTH + " deep");
    }
    return new Element(
        new Content.Children(children.stream().map(Element::tree).toList(), isRow, depth),
        Style.EMPTY);
  }
}
