package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.style.Style;

/**
 * A part of a text with styles of its own. Those that it does not set come from its element.
 *
 * <pre>{@code
 * Element.text(Span.of("Now "), Span.of("half price").bold().color("crimson"))
 * }</pre>
 */
public final class Span extends TextStyling<Span> {
  final String text;

  private Span(String text, Style style) {
    super(style);
    this.text = text;
  }

  /** A span with no styles yet. */
  public static Span of(String text) {
    return new Span(requireNonNull(text, "text"), Style.EMPTY);
  }

  @Override
  Span with(Style style) {
    return new Span(text, style);
  }
}
