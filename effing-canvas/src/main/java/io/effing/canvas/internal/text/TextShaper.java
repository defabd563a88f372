package io.effing.canvas.internal.text;

import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.natives.NativeScope;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.skija.BreakIterator;
import io.github.humbleui.skija.FontFeature;
import io.github.humbleui.skija.shaper.BidiRun;
import io.github.humbleui.skija.shaper.FontRun;
import io.github.humbleui.skija.shaper.HbIcuScriptRunIterator;
import io.github.humbleui.skija.shaper.RunHandler;
import io.github.humbleui.skija.shaper.RunInfo;
import io.github.humbleui.skija.shaper.Shaper;
import io.github.humbleui.skija.shaper.ShapingOptions;
import io.github.humbleui.skija.shaper.TrivialLanguageRunIterator;
import io.github.humbleui.types.Point;
import java.lang.Character.UnicodeScript;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one paragraph into clusters, with ICU for its boundaries and HarfBuzz for its glyphs.
 *
 * <p>Spans that differ only in size or paint are shaped as one, so colouring a part of a word keeps
 * its kerning and its joins.
 */
final class TextShaper implements RunHandler {
  private static final int PART = 300;
  private static final Set<UnicodeScript> JOINED =
      Set.of(
          UnicodeScript.ARABIC, UnicodeScript.SYRIAC, UnicodeScript.NKO, UnicodeScript.MONGOLIAN);

  /** For each char, the cluster of the character that it is part of. */
  private final GlyphCluster[] clusterAt;

  /** Where the part that is being shaped starts. */
  private int offset;

  private TextShaper(int length) {
    clusterAt = new GlyphCluster[length];
  }

  /**
   * Gives a text with no line breaks, and no control characters but tabs, its style, char by char.
   */
  static Paragraph shape(
      String text, IntFunction<SpanStyle> spanStyles, @Nullable Boolean rightToLeft) {
    Bidi bidi =
        new Bidi(
            text,
            rightToLeft == null
                ? Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT
                : rightToLeft ? Bidi.DIRECTION_RIGHT_TO_LEFT : Bidi.DIRECTION_LEFT_TO_RIGHT);
    List<GlyphCluster> clusters =
        text.isEmpty() ? List.of() : new TextShaper(text.length()).clusters(text, spanStyles, bidi);
    return new Paragraph(clusters, !bidi.baseIsLeftToRight(), spanStyles.apply(0));
  }

  private List<GlyphCluster> clusters(String text, IntFunction<SpanStyle> spanStyles, Bidi bidi) {
    Style style = spanStyles.apply(0).style;
    String language = style.get(Property.LANGUAGE);
    List<GlyphCluster> characters = new ArrayList<>();
    try (NativeScope scope = new NativeScope()) {
      BreakIterator ends = scope.keep(BreakIterator.makeCharacterInstance(language));
      ends.setText(text);
      for (int start = 0, end; start < text.length(); start = end) {
        end = ends.next();
        SpanStyle spanStyle = spanStyles.apply(start);
        String character = text.substring(start, end);
        GlyphCluster cluster =
            new GlyphCluster(
                character, spanStyle, spanStyle.faceFor(character), bidi.getLevelAt(start));
        characters.add(cluster);
        Arrays.fill(clusterAt, start, end, cluster);
      }
      BreakIterator breaks = scope.keep(BreakIterator.makeLineInstance(language));
      breaks.setText(text);
      for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
        clusterAt[end - 1].mayBreakAfter |=
            end == text.length()
                || (clusterAt[end] != clusterAt[end - 1] && !isInKoreanWord(text, end));
      }
      Shaper shaper = scope.keep(Shaper.makeShapeDontWrapOrReorder());
      boolean isSpaced =
          characters.stream()
              .anyMatch(cluster -> cluster.spanStyle.style.get(Property.LETTER_SPACING) != 0);
      shapeAll(shaper, text, style, !isSpaced);
      if (!isSpaced && ligatesAcrossSpans(characters)) {
        characters.forEach(GlyphCluster::clear);
        shapeAll(shaper, text, style, false);
      }
    }
    return finish(characters);
  }

  /** Korean has spaces between its words, though Unicode's rules break it anywhere. */
  private static boolean isInKoreanWord(String text, int place) {
    int[] sides = {text.codePointBefore(place), text.codePointAt(place)};
    return Math.max(sides[0], sides[1]) >= 0x1100
        && IntStream.of(sides).allMatch(Character::isLetterOrDigit)
        && IntStream.of(sides).anyMatch(side -> UnicodeScript.of(side) == UnicodeScript.HANGUL);
  }

  /** Goes in parts that end between words, since Skija takes quadratic time over a long text. */
  private void shapeAll(Shaper shaper, String text, Style style, boolean ligatures) {
    ShapingOptions options = ShapingOptions.DEFAULT.withFeatures(features(style, ligatures));
    List<FontRun> faces = new ArrayList<>();
    List<BidiRun> levels = new ArrayList<>();
    offset = 0;
    for (int end = 1; end <= text.length(); end++) {
      GlyphCluster cluster = clusterAt[end - 1];
      int length = end - offset;
      boolean isLast =
          end == text.length()
              || (clusterAt[end] != cluster && length >= (cluster.mayBreakAfter ? PART : 4 * PART));
      if (isLast || clusterAt[end].face != cluster.face) {
        faces.add(new FontRun(length, cluster.face.font));
      }
      if (isLast || clusterAt[end].level != cluster.level) {
        levels.add(new BidiRun(length, cluster.level));
      }
      if (isLast) {
        String part = text.substring(offset, end).replace('\t', ' ');
        try (HbIcuScriptRunIterator scripts = new HbIcuScriptRunIterator(part)) {
          TrivialLanguageRunIterator language =
              new TrivialLanguageRunIterator(part, style.get(Property.LANGUAGE));
          shaper.shape(
              part,
              faces.iterator(),
              levels.iterator(),
              scripts,
              language,
              options,
              Float.MAX_VALUE,
              this);
        }
        faces.clear();
        levels.clear();
        offset = end;
      }
    }
  }

  /** A ligature can have only one colour. */
  private static boolean ligatesAcrossSpans(List<GlyphCluster> clusters) {
    return IntStream.range(1, clusters.size())
        .anyMatch(
            i ->
                clusters.get(i).glyphs.isEmpty()
                    && clusters.get(i).spanStyle != clusters.get(i - 1).spanStyle);
  }

  private static FontFeature[] features(Style style, boolean ligatures) {
    return Stream.concat(
            ligatures ? Stream.empty() : Stream.of("-liga", "-clig"),
            style.get(Property.FONT_FEATURES).stream())
        .map(name -> new FontFeature(name.substring(name.length() - 4), !name.startsWith("-")))
        .toArray(FontFeature[]::new);
  }

  /** A character with no glyph of its own is part of the ligature before it. */
  private static List<GlyphCluster> finish(List<GlyphCluster> characters) {
    List<GlyphCluster> clusters = new ArrayList<>();
    for (GlyphCluster cluster : characters) {
      if (cluster.glyphs.isEmpty() && !clusters.isEmpty()) {
        GlyphCluster ligature = clusters.get(clusters.size() - 1);
        ligature.text += cluster.text;
        ligature.mayBreakAfter = cluster.mayBreakAfter;
      } else {
        if (cluster.advance > 0
            && !JOINED.contains(UnicodeScript.of(cluster.text.codePointAt(0)))) {
          cluster.advance += cluster.spanStyle.style.get(Property.LETTER_SPACING);
        }
        clusters.add(cluster);
      }
    }
    return clusters;
  }

  /** Glyphs come from left to right, each with the index of a char that it stands for. */
  @Override
  public void commitRun(RunInfo run, short[] glyphs, Point[] places, int[] chars) {
    if (glyphs.length == 0) {
      return;
    }
    float[] widths = clusterAt[offset + chars[0]].face.font.getWidths(glyphs);
    float right = run.getAdvanceX();
    for (int end = glyphs.length, start; end > 0; end = start) {
      GlyphCluster cluster = clusterAt[offset + chars[end - 1]];
      // Accents take no room, and may lie left of the letter that they are on.
      float left = right;
      for (start = end; start > 0 && clusterAt[offset + chars[start - 1]] == cluster; start--) {
        left = widths[start - 1] > 0 ? places[start - 1].getX() : left;
      }
      left = start == 0 ? 0 : left;
      float scale = cluster.spanStyle.size / FontFace.SIZE;
      for (int i = start; i < end; i++) {
        float x = cluster.advance + (places[i].getX() - left) * scale;
        cluster.glyphs.add(new GlyphCluster.Glyph(glyphs[i], x, places[i].getY() * scale));
      }
      cluster.advance += (right - left) * scale;
      right = left;
    }
  }

  @Override
  public Point runOffset(RunInfo run) {
    return Point.ZERO;
  }

  @Override
  public void beginLine() {}

  @Override
  public void runInfo(RunInfo run) {}

  @Override
  public void commitRunInfo() {}

  @Override
  public void commitLine() {}
}
