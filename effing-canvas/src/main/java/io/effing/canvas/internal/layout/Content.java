package io.effing.canvas.internal.layout;

import io.effing.canvas.SkiaPainter;
import io.effing.canvas.internal.style.Drawable;
import io.effing.canvas.internal.text.StyledText;
import java.util.List;

/** What an element holds. */
public sealed interface Content {
  /** The depth counts the rows and columns from here down. */
  record Children(List<StyledElement> elements, boolean isRow, int depth) implements Content {}

  record Text(List<StyledText> spans) implements Content {}

  record Picture(Drawable image) implements Content {}

  record Custom(SkiaPainter painter) implements Content {}
}
