package io.effing.canvas;

import static java.util.stream.Collectors.joining;

import java.text.Bidi;
import java.util.List;

/**
 * One line of a {@link TextBlock}, with lengths at the size at which the block is drawn.
 *
 * @param cells in reading order
 * @param wraps whether its paragraph goes on in the next line
 */
record Line(
    List<Cell> cells,
    boolean isRightToLeft,
    boolean wraps,
    float width,
    float baseline,
    float bottom) {

  List<Cell> leftToRight() {
    Cell[] ordered = cells.toArray(Cell[]::new);
    byte[] levels = new byte[ordered.length];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = ordered[i].level;
    }
    if (levels.length > 0) {
      Bidi.reorderVisually(levels, 0, ordered, 0, levels.length);
    }
    return List.of(ordered);
  }

  @Override
  public String toString() {
    return cells.stream().map(cell -> cell.text).collect(joining()).replace("\u00ad", "");
  }
}
