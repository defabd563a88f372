package io.effing.canvas.internal.layout;

import io.effing.canvas.internal.style.Style;
import java.util.List;

/** An element as it was written: what it holds, and the styles that were set on it alone. */
public record StyledElement(Content content, Style style) {
  static final StyledElement NOTHING =
      new StyledElement(new Content.Children(List.of(), true, 1), Style.EMPTY);
}
