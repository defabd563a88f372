package io.effing.canvas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A shaped text, broken into lines for one width and one font size. */
final class TextBlock {
  private final ShapedText text;
  private final float fontSize;
  private final float scale;

  /** The width in the units of cells, which are those of the text's full size. */
  private final float room;

  private final List<Line> lines = new ArrayList<>();
  private boolean isClamped;
  private boolean breaksWord;

  TextBlock(ShapedText text, float fontSize, float width, int mostLines) {
    this.text = text;
    this.fontSize = fontSize;
    scale = fontSize == text.lettering.size ? 1 : fontSize / text.lettering.size;
    room = (width + ShapedText.SLACK) / scale;
    boolean wraps = text.style.get(Property.TEXT_WRAP) != TextWrap.NONE;
    boolean mayOverflow = !wraps && mostLines == Integer.MAX_VALUE;
    for (Iterator<Paragraph> rest = text.paragraphs.iterator();
        rest.hasNext() && lines.size() < mostLines; ) {
      Paragraph paragraph = rest.next();
      List<Cell> cells = paragraph.cells();
      do {
        int end = wraps ? lineEnd(paragraph, cells) : cells.size();
        List<Cell> line = trimmed(cells.subList(0, end));
        boolean isCut = lines.size() == mostLines - 1 && (end < cells.size() || rest.hasNext());
        if (isCut || (!wraps && !mayOverflow && advance(line) > room)) {
          isClamped = true;
          add(paragraph, withEllipsis(paragraph, line), false);
        } else {
          add(
              paragraph,
              end < cells.size() ? hyphenated(paragraph, line) : line,
              end < cells.size());
        }
        cells = cells.subList(end, cells.size());
      } while (!cells.isEmpty() && lines.size() < mostLines);
    }
  }

  List<Line> lines() {
    return lines;
  }

  float fontSize() {
    return fontSize;
  }

  /** What the lengths of its cells are multiplied by. */
  float scale() {
    return scale;
  }

  float width() {
    return (float) lines.stream().mapToDouble(Line::width).max().orElse(0);
  }

  float height() {
    return lines.isEmpty() ? 0 : lines.get(lines.size() - 1).bottom();
  }

  boolean isClamped() {
    return isClamped;
  }

  /** Whether nothing is left out, and no word is broken for want of room. */
  boolean isWhole() {
    return !isClamped && !breaksWord;
  }

  /** How many of these cells go on the next line. It is at least one, if there is one. */
  private int lineEnd(Paragraph paragraph, List<Cell> cells) {
    int lastBreak = 0;
    double used = 0;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      used += cell.advance;
      if (used > room && i > 0 && !cell.isSpace() && cell.advance > 0) {
        breaksWord |= lastBreak == 0;
        return lastBreak == 0 ? i : lastBreak;
      }
      if (cell.mayBreakAfter
          && (!cell.isSoftHyphen() || used + advance(hyphen(paragraph, cell)) <= room)) {
        lastBreak = i + 1;
      }
    }
    return cells.size();
  }

  private List<Cell> hyphenated(Paragraph paragraph, List<Cell> line) {
    return !line.isEmpty() && last(line).isSoftHyphen()
        ? concat(line, hyphen(paragraph, last(line)))
        : line;
  }

  private List<Cell> hyphen(Paragraph paragraph, Cell after) {
    return text.mark("-", after.lettering, paragraph.isRightToLeft());
  }

  private List<Cell> withEllipsis(Paragraph paragraph, List<Cell> line) {
    double used = advance(line);
    for (int end = line.size(); end > 0; end--) {
      Cell last = line.get(end - 1);
      List<Cell> ellipsis = text.mark("\u2026", last.lettering, paragraph.isRightToLeft());
      if (!last.isSpace() && used + advance(ellipsis) <= room) {
        return concat(line.subList(0, end), ellipsis);
      }
      used -= last.advance;
    }
    return text.mark("\u2026", paragraph.lettering(), paragraph.isRightToLeft());
  }

  /** As in CSS, each style on a line has its spare height half above and half below. */
  private void add(Paragraph paragraph, List<Cell> cells, boolean wraps) {
    Set<Lettering> letterings = new HashSet<>();
    letterings.add(text.lettering);
    cells.forEach(cell -> letterings.add(cell.lettering));
    float above = Float.NEGATIVE_INFINITY;
    float below = Float.NEGATIVE_INFINITY;
    for (Lettering lettering : letterings) {
      Face face = lettering.first();
      float own = face.ascent + face.descent;
      float spare = text.style.find(Property.LINE_HEIGHT).orElse(own + face.lineGap) - own;
      above = Math.max(above, (face.ascent + spare / 2) * lettering.size * scale);
      below = Math.max(below, (face.descent + spare / 2) * lettering.size * scale);
    }
    float baseline = height() + above;
    float width = (float) Math.max(0, advance(cells) * scale);
    lines.add(new Line(cells, paragraph.isRightToLeft(), wraps, width, baseline, baseline + below));
  }

  private static List<Cell> trimmed(List<Cell> line) {
    int end = line.size();
    while (end > 0 && line.get(end - 1).isSpace()) {
      end--;
    }
    return line.subList(0, end);
  }

  private static double advance(List<Cell> cells) {
    double sum = 0;
    for (Cell cell : cells) {
      sum += cell.advance;
    }
    return sum;
  }

  private static Cell last(List<Cell> cells) {
    return cells.get(cells.size() - 1);
  }

  private static List<Cell> concat(List<Cell> first, List<Cell> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
