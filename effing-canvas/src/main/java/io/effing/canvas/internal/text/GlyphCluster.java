package io.effing.canvas.internal.text;

import io.effing.canvas.internal.font.FontFace;
import java.util.ArrayList;
import java.util.List;

/**
 * The smallest piece of shaped text, which is never split: a character, or a ligature of several.
 * Lengths are in pixels at the text's full size.
 */
public final class GlyphCluster {
  /** Placed from the left of its cluster on the baseline. */
  public record Glyph(short id, float x, float y) {}

  public final SpanStyle spanStyle;
  public final FontFace face;

  /** The bidirectional level, which is odd from right to left. */
  final byte level;

  public final List<Glyph> glyphs = new ArrayList<>(1);
  String text;
  public float advance;
  boolean mayBreakAfter;

  GlyphCluster(String text, SpanStyle spanStyle, FontFace face, int level) {
    this.text = text;
    this.spanStyle = spanStyle;
    this.face = face;
    this.level = (byte) level;
  }

  /** Whether it hangs past the end of a line, taking no room. */
  public boolean isSpace() {
    return text.length() == 1 && Character.isWhitespace(text.charAt(0));
  }

  /** How many chars it stands for. */
  public int length() {
    return text.length();
  }

  /**
   * Returns it as it stands this far into a line: a tab reaches to the next stop, of which there is
   * one every eight spaces.
   */
  GlyphCluster at(double place) {
    if (!text.equals("\t") || advance <= 0) {
      return this;
    }
    GlyphCluster tab = new GlyphCluster(text, spanStyle, face, level);
    tab.advance = (float) (8 * advance * Math.ceil((place + advance / 2) / (8 * advance)) - place);
    return tab;
  }

  void clear() {
    glyphs.clear();
    advance = 0;
  }

  boolean isSoftHyphen() {
    return text.endsWith("\u00ad");
  }
}
