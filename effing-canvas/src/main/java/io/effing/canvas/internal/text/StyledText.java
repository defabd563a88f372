package io.effing.canvas.internal.text;

import io.effing.canvas.internal.style.Style;

/** A part of a text, with the styles that were set on it alone. */
public record StyledText(String text, Style style) {}
