package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.style.Checks;
import io.effing.canvas.internal.style.Colors;
import io.effing.canvas.internal.style.FontAxis;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Stroke;
import io.effing.canvas.internal.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The styles of letters. Each method returns a copy. Set on a row or a column, these styles reach
 * all text inside it that does not set its own.
 *
 * @param <S> {@link Element} or {@link Span}
 */
public abstract class TextStyling<S> {
  final Style style;

  TextStyling(Style style) {
    this.style = style;
  }

  /**
   * The colour of the letters; the default is black. Here and elsewhere, a colour is written as in
   * CSS: a name, {@code #rgb}, {@code #rgba}, {@code #rrggbb}, {@code #rrggbbaa}, {@code rgb()},
   * {@code hsl()}, {@code hwb()}, {@code oklab()} or {@code oklch()}.
   */
  public final S color(String color) {
    return with(style.with(Property.COLOR, Colors.parse(color)).with(Property.INKS, List.of()));
  }

  /** Fills the letters with a gradient that spans the lines of the whole text. */
  public final S color(Gradient gradient) {
    return with(style.with(Property.COLOR, 0xff000000).with(Property.INKS, List.of(gradient.css)));
  }

  /**
   * The families to try first, from {@link Canvas#withFonts} or the system. As in CSS, one that
   * does not exist is passed over.
   */
  public final S fontFamily(String... families) {
    return set(
        Property.FONT_FAMILIES,
        Stream.of(families)
            .flatMap(list -> Stream.of(list.split(",", -1)))
            .map(name -> name.replaceAll("[\"']", "").strip())
            .toList());
  }

  /** The font size in pixels, up to 10,000. The default is 16. */
  public final S fontSize(double pixels) {
    return set(Property.FONT_SIZE, Checks.fontSize(pixels));
  }

  /**
   * The weight, from 1 to 1000; the default is 400. The nearest in the family is used. Inter has
   * 300, 400, 600 and 700.
   */
  public final S fontWeight(int weight) {
    Checks.between("fontWeight", weight, 1, 1000);
    return set(Property.FONT_WEIGHT, weight);
  }

  /** Sets the weight to 700. A family with no bold font is thickened. */
  public final S bold() {
    return fontWeight(700);
  }

  /** Uses italics. A family with no italic font is slanted. */
  public final S italic() {
    return italic(true);
  }

  /** Turns italics on, or off within an italic element. */
  public final S italic(boolean on) {
    return set(Property.ITALIC, on);
  }

  /**
   * Sets an axis of a variable font, such as {@code "wdth"}, within that font's range. It wins over
   * the weight, the slant and the size, and fonts without it are not changed. As in CSS, setting
   * any hides all that are inherited.
   */
  public final S fontAxis(String tag, double value) {
    if (!tag.matches("[ -~]{4}")) {
      throw new IllegalArgumentException("a font axis is four letters, as in wdth, got " + tag);
    }
    return add(Property.FONT_AXES, new FontAxis(tag, Checks.number(tag, value)));
  }

  /**
   * Changes the case of the letters, by the rules of the {@linkplain Element#language language}.
   */
  public final S textCase(TextCase textCase) {
    return set(Property.TEXT_CASE, textCase);
  }

  /** Adds this many pixels after each letter, except in joined scripts. It may be negative. */
  public final S letterSpacing(double pixels) {
    return set(Property.LETTER_SPACING, Checks.number("letterSpacing", pixels));
  }

  /** Strokes the outlines of the letters, beneath their fill, so half the width shows. */
  public final S textStroke(double width, String color) {
    return set(Property.TEXT_STROKE, Stroke.of(width, color));
  }

  /** Draws a line under the letters, in their colour. */
  public final S underline() {
    return underline(true);
  }

  /** Turns the line under the letters on or off. */
  public final S underline(boolean on) {
    return set(Property.UNDERLINE, on);
  }

  /** Draws a line through the letters, in their colour. */
  public final S lineThrough() {
    return lineThrough(true);
  }

  /** Turns the line through the letters on or off. */
  public final S lineThrough(boolean on) {
    return set(Property.LINE_THROUGH, on);
  }

  /** Colours the strip behind the letters, as a marker pen would. */
  public final S highlight(String color) {
    return set(Property.HIGHLIGHT, Colors.parse(color));
  }

  abstract S with(Style style);

  final <T> S set(Property<T> property, T value) {
    return with(style.with(property, value));
  }

  final <T> S add(Property<List<T>> property, T value) {
    return with(style.plus(property, value));
  }

  /** Changes one of four values that go clockwise from the top. */
  final <T> S setSide(Property<List<T>> property, Side side, T value) {
    List<T> values = new ArrayList<>(style.get(property));
    values.set(side.index, requireNonNull(value));
    return set(property, values);
  }
}
