package io.effing.canvas.internal.text;

import io.effing.canvas.TextWrap;
import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.style.CssLength;
import io.effing.canvas.internal.style.Property;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A shaped text, broken into lines for one width and one font size. */
public final class TextBlock {
  /** A font that a line must be high enough for. */
  private record Strut(FontFace face, float size) {}

  private final ShapedText text;
  private final float fontSize;
  private final float scale;

  /** The width in the units of clusters, which are those of the text's full size. */
  private final float room;

  private final List<TextLine> lines = new ArrayList<>();
  private boolean isClamped;
  private boolean breaksWord;

  TextBlock(ShapedText text, float fontSize, float width, int mostLines) {
    this.text = text;
    this.fontSize = fontSize;
    scale = fontSize == text.spanStyle.size ? 1 : fontSize / text.spanStyle.size;
    room = (width + ShapedText.SLACK) / scale;
    boolean wraps = text.style.get(Property.TEXT_WRAP) != TextWrap.NONE;
    boolean mayOverflow = !wraps && mostLines == Integer.MAX_VALUE;
    for (Iterator<Paragraph> rest = text.paragraphs.iterator();
        rest.hasNext() && lines.size() < mostLines; ) {
      Paragraph paragraph = rest.next();
      List<GlyphCluster> clusters = paragraph.clusters();
      do {
        int end = wraps ? lineEnd(paragraph, clusters) : clusters.size();
        List<GlyphCluster> line = withTabStops(trimmed(clusters.subList(0, end)));
        boolean isCut = lines.size() == mostLines - 1 && (end < clusters.size() || rest.hasNext());
        if (isCut || (!wraps && !mayOverflow && advance(line) > room)) {
          isClamped = true;
          add(paragraph, withEllipsis(paragraph, line), false);
        } else {
          add(
              paragraph,
              end < clusters.size() ? hyphenated(paragraph, line) : line,
              end < clusters.size());
        }
        clusters = clusters.subList(end, clusters.size());
      } while (!clusters.isEmpty() && lines.size() < mostLines);
    }
  }

  public List<TextLine> lines() {
    return lines;
  }

  public float fontSize() {
    return fontSize;
  }

  /** What the lengths of its clusters are multiplied by. */
  public float scale() {
    return scale;
  }

  public float width() {
    return (float) lines.stream().mapToDouble(TextLine::width).max().orElse(0);
  }

  public float height() {
    return lines.isEmpty() ? 0 : heightTo(lines.get(lines.size() - 1));
  }

  /** The height that it would have if this were its last line. */
  float heightTo(TextLine line) {
    return text.style.get(Property.TRIMS_TO_CAPITALS) ? line.baseline() : line.bottom();
  }

  public boolean isClamped() {
    return isClamped;
  }

  /** Whether nothing is left out, and no word is broken for want of room. */
  boolean isWhole() {
    return !isClamped && !breaksWord;
  }

  /** How many of these clusters go on the next line. It is at least one, if there is one. */
  private int lineEnd(Paragraph paragraph, List<GlyphCluster> clusters) {
    int lastBreak = 0;
    double used = 0;
    for (int i = 0; i < clusters.size(); i++) {
      GlyphCluster cluster = clusters.get(i);
      used += cluster.at(used).advance;
      if (used > room && i > 0 && !cluster.isSpace() && cluster.advance > 0) {
        breaksWord |= lastBreak == 0;
        return lastBreak == 0 ? i : lastBreak;
      }
      if (cluster.mayBreakAfter
          && (!cluster.isSoftHyphen() || used + advance(hyphen(paragraph, cluster)) <= room)) {
        lastBreak = i + 1;
      }
    }
    return clusters.size();
  }

  private List<GlyphCluster> hyphenated(Paragraph paragraph, List<GlyphCluster> line) {
    return !line.isEmpty() && last(line).isSoftHyphen()
        ? concat(line, hyphen(paragraph, last(line)))
        : line;
  }

  private List<GlyphCluster> hyphen(Paragraph paragraph, GlyphCluster after) {
    return text.mark("-", after.spanStyle, paragraph.isRightToLeft());
  }

  private List<GlyphCluster> withEllipsis(Paragraph paragraph, List<GlyphCluster> line) {
    double used = advance(line);
    for (int end = line.size(); end > 0; end--) {
      GlyphCluster last = line.get(end - 1);
      List<GlyphCluster> ellipsis = text.mark("\u2026", last.spanStyle, paragraph.isRightToLeft());
      if (!last.isSpace() && used + advance(ellipsis) <= room) {
        return concat(line.subList(0, end), ellipsis);
      }
      used -= last.advance;
    }
    return text.mark("\u2026", paragraph.spanStyle(), paragraph.isRightToLeft());
  }

  /**
   * As in CSS, each style on a line has its spare height half above and half below. Unless a line
   * height is set, the fonts that fill in count too.
   */
  private void add(Paragraph paragraph, List<GlyphCluster> clusters, boolean wraps) {
    Optional<CssLength> lineHeight = text.style.find(Property.LINE_HEIGHT);
    Set<Strut> struts = new HashSet<>();
    struts.add(new Strut(text.spanStyle.first(), text.spanStyle.size));
    for (GlyphCluster cluster : clusters) {
      struts.add(new Strut(cluster.spanStyle.first(), cluster.spanStyle.size));
      if (lineHeight.isEmpty()) {
        struts.add(new Strut(cluster.face, cluster.spanStyle.size));
      }
    }
    float above = Float.NEGATIVE_INFINITY;
    float below = Float.NEGATIVE_INFINITY;
    for (Strut strut : struts) {
      FontFace face = strut.face();
      float own = face.ascent + face.descent;
      float spare =
          lineHeight.map(height -> inEms(height, strut.size())).orElse(own + face.lineGap) - own;
      above = Math.max(above, (face.ascent + spare / 2) * strut.size() * scale);
      below = Math.max(below, (face.descent + spare / 2) * strut.size() * scale);
    }
    if (lines.isEmpty() && text.style.get(Property.TRIMS_TO_CAPITALS)) {
      above = text.spanStyle.first().capHeight * fontSize;
    }
    float baseline = (lines.isEmpty() ? 0 : lines.get(lines.size() - 1).bottom()) + above;
    float width = (float) Math.max(0, advance(clusters) * scale);
    lines.add(
        new TextLine(
            clusters, paragraph.isRightToLeft(), wraps, width, baseline, baseline + below));
  }

  private static float inEms(CssLength height, float fontSize) {
    return height.unit() == CssLength.Unit.PERCENT
        ? height.value() / 100
        : height.value() / Math.max(fontSize, 1e-3f);
  }

  private static List<GlyphCluster> withTabStops(List<GlyphCluster> line) {
    List<GlyphCluster> placed = new ArrayList<>(line.size());
    double used = 0;
    for (GlyphCluster cluster : line) {
      placed.add(cluster.at(used));
      used += last(placed).advance;
    }
    return placed;
  }

  private static List<GlyphCluster> trimmed(List<GlyphCluster> line) {
    int end = line.size();
    while (end > 0 && line.get(end - 1).isSpace()) {
      end--;
    }
    return line.subList(0, end);
  }

  private static double advance(List<GlyphCluster> clusters) {
    double sum = 0;
    for (GlyphCluster cluster : clusters) {
      sum += cluster.advance;
    }
    return sum;
  }

  private static GlyphCluster last(List<GlyphCluster> clusters) {
    return clusters.get(clusters.size() - 1);
  }

  private static List<GlyphCluster> concat(List<GlyphCluster> first, List<GlyphCluster> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
