package io.effing.canvas.internal.text;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.TextWrap;
import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an element, shaped once, which can then be set at any width and size. */
public final class ShapedText {
  /** What a width may be exceeded by, since it went through floats after it was measured. */
  static final float SLACK = 0.02f;

  private static final int MAX_LENGTH = 1_000_000;
  private static final float SIZE_STEP = 0.25f;
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}&&[^\t]]");

  final Style style;
  final SpanStyle spanStyle;
  final List<Paragraph> paragraphs = new ArrayList<>();
  private final Map<List<Object>, List<GlyphCluster>> marks = new HashMap<>();

  public ShapedText(List<StyledText> spans, Style style, FontBook fonts) {
    this.style = style;
    spanStyle = new SpanStyle(style, fonts);
    StringBuilder text = new StringBuilder();
    TreeMap<Integer, SpanStyle> starts = new TreeMap<>(Map.of(0, spanStyle));
    for (StyledText span : spans) {
      SpanStyle own =
          span.style() == Style.EMPTY
              ? spanStyle
              : new SpanStyle(span.style().inside(style), fonts);
      starts.put(text.length(), own);
      text.append(Casing.apply(own.style, text, span.text()));
    }
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "a text has at most 1,000,000 characters, got " + text.length());
    }
    Matcher lineBreak = LINE_BREAK.matcher(text);
    for (int next = 0; next < text.length(); ) {
      int start = next;
      boolean isBroken = lineBreak.find();
      next = isBroken ? lineBreak.end() : text.length();
      paragraphs.add(
          TextShaper.shape(
              printable(text.substring(start, isBroken ? lineBreak.start() : next)),
              index -> requireNonNull(starts.floorEntry(start + index)).getValue(),
              style.find(Property.RIGHT_TO_LEFT).orElse(null)));
    }
  }

  /** Sets the text in a box, either side of which may be infinite. */
  public TextBlock set(float width, float height) {
    int clamp = style.get(Property.LINE_CLAMP);
    Optional<Float> smallest = style.find(Property.SMALLEST_FONT_SIZE);
    float size = smallest.isPresent() ? fittingSize(smallest.get(), width, height) : spanStyle.size;
    TextBlock block = new TextBlock(this, size, width, clamp);
    if (smallest.isPresent() && block.height() > height + SLACK) {
      long room =
          block.lines().stream()
              .mapToDouble(block::heightTo)
              .filter(needed -> needed <= height + SLACK)
              .count();
      block = new TextBlock(this, size, width, (int) Math.max(1, room));
    }
    return style.get(Property.TEXT_WRAP) == TextWrap.BALANCE && block.isWhole()
        ? balanced(block)
        : block;
  }

  /** Returns its first paragraph as one line, with any spaces at its end. */
  public TextLine unbroken() {
    return new TextLine(
        paragraphs.get(0).clusters(), paragraphs.get(0).isRightToLeft(), false, 0, 0, 0);
  }

  /** Returns the characters that no font has. */
  public Set<String> missing() {
    Set<String> missing = new LinkedHashSet<>();
    for (Paragraph paragraph : paragraphs) {
      for (GlyphCluster cluster : paragraph.clusters()) {
        for (GlyphCluster.Glyph glyph : cluster.glyphs) {
          if (glyph.id() == 0) {
            missing.add(cluster.text);
          }
        }
      }
    }
    return missing;
  }

  /** The width of its widest word, or line if it does not wrap. One that is clamped needs none. */
  public float leastWidth() {
    boolean wraps = style.get(Property.TEXT_WRAP) != TextWrap.NONE;
    if (!wraps && style.find(Property.LINE_CLAMP).isPresent()) {
      return 0;
    }
    float widest = 0;
    for (Paragraph paragraph : paragraphs) {
      float word = 0;
      for (GlyphCluster cluster : paragraph.clusters()) {
        word += cluster.advance;
        widest = cluster.isSpace() ? widest : Math.max(widest, word);
        word = wraps && cluster.mayBreakAfter ? 0 : word;
      }
    }
    return widest;
  }

  /** The faces that decide how it looks, in an order that tells which is used where. */
  public List<FontFace> faces() {
    List<FontFace> faces = new ArrayList<>();
    Set<SpanStyle> styles = new LinkedHashSet<>(List.of(spanStyle));
    for (Paragraph paragraph : paragraphs) {
      styles.add(paragraph.spanStyle());
      for (GlyphCluster cluster : paragraph.clusters()) {
        faces.add(cluster.face);
        styles.add(cluster.spanStyle);
      }
    }
    styles.forEach(
        each -> Collections.addAll(faces, each.first(), each.faceFor("-"), each.faceFor("\u2026")));
    return faces;
  }

  /** Shapes an ellipsis or a hyphen for the end of a line. */
  List<GlyphCluster> mark(String mark, SpanStyle spanStyle, boolean rightToLeft) {
    return marks.computeIfAbsent(
        List.of(mark, spanStyle, rightToLeft),
        unused -> TextShaper.shape(mark, index -> spanStyle, rightToLeft).clusters());
  }

  private float fittingSize(float smallest, float width, float height) {
    int low = 0;
    int high = (int) Math.max(0, Math.ceil((spanStyle.size - smallest) / SIZE_STEP));
    while (low < high) {
      int steps = (low + high) / 2;
      TextBlock block =
          new TextBlock(
              this, spanStyle.size - steps * SIZE_STEP, width, style.get(Property.LINE_CLAMP));
      if (block.isWhole() && block.width() <= width + SLACK && block.height() <= height + SLACK) {
        high = steps;
      } else {
        low = steps + 1;
      }
    }
    return Math.max(Math.min(smallest, spanStyle.size), spanStyle.size - low * SIZE_STEP);
  }

  private TextBlock balanced(TextBlock filled) {
    TextBlock best = filled;
    for (float tooNarrow = 0; best.width() - tooNarrow > 0.5f + best.width() / 10_000; ) {
      float width = (tooNarrow + best.width()) / 2;
      TextBlock block = new TextBlock(this, filled.fontSize(), width, filled.lines().size());
      if (block.isWhole() && block.width() <= width + SLACK) {
        best = block;
      } else {
        tooNarrow = width;
      }
    }
    return best;
  }

  /** Keeps the length, so that the spans still start where they did. */
  private static String printable(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(found -> Character.isSurrogate(found.group().charAt(0)) ? "\ufffd" : "\u2060");
  }
}
