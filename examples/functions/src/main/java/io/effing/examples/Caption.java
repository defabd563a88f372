package io.effing.examples;

import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import io.effing.fn.Bounds;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.LineBreakMeasurer;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedString;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Text that is wrapped, shrunk to fit and centred, once, and can then be drawn from any thread. */
final class Caption {
  private static final Font INTER = loadInter();
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);
  private static final float LINE_HEIGHT = 1.25f;

  private final Bounds bounds;
  private final Font font;
  private final List<String> lines;

  Caption(String text, float fontSize, Bounds bounds) {
    this.bounds = bounds;
    // Inter has Latin, Greek and Cyrillic. For other scripts, the system's fonts are the best bet.
    Font family =
        INTER.canDisplayUpTo(text.replaceAll("\\s", " ")) < 0
            ? INTER
            : new Font(Font.SANS_SERIF, Font.BOLD, 1);
    Font fitted = family.deriveFont(fontSize);
    List<String> wrapped = wrap(text, fitted);
    while (wrapped.size() * LINE_HEIGHT * fitted.getSize2D() > 0.8 * bounds.height()
        && fitted.getSize2D() > 4) {
      fitted = fitted.deriveFont(0.9f * fitted.getSize2D());
      wrapped = wrap(text, fitted);
    }
    font = fitted;
    lines = wrapped;
  }

  void drawPlain(Graphics2D g) {
    g.setColor(Color.WHITE);
    for (int i = 0; i < lines.size(); i++) {
      draw(g, lines.get(i), i);
    }
  }

  /** Draws a part of the text, from 0 to 1, on a plate that keeps it readable over any photo. */
  void drawTyped(Graphics2D g, double part) {
    if (lines.isEmpty()) {
      return;
    }
    float size = font.getSize2D();
    double width = lines.stream().mapToDouble(this::width).max().orElseThrow() + 1.2 * size;
    double height = (lines.size() * LINE_HEIGHT + 0.6) * size;
    g.setColor(new Color(12, 14, 30, 170));
    g.fill(
        new RoundRectangle2D.Double(
            (bounds.width() - width) / 2,
            (bounds.height() - height) / 2,
            width,
            height,
            0.7 * size,
            0.7 * size));
    int left = (int) Math.ceil(part * lines.stream().mapToInt(String::length).sum());
    g.setColor(Color.WHITE);
    for (int i = 0; i < lines.size() && left > 0; i++) {
      String line = lines.get(i);
      String typed = line.substring(0, characterEnd(line, left));
      draw(g, typed, i);
      left -= line.length();
      if (left <= 0 && part < 1) {
        g.setColor(new Color(0xffc857));
        g.fill(
            new Rectangle2D.Double(
                start(i) + width(typed) + 0.06 * size,
                baseline(i) - 0.82 * size,
                0.08 * size,
                0.95 * size));
      }
    }
  }

  private void draw(Graphics2D g, String text, int line) {
    if (!text.isEmpty()) {
      g.fill(
          new TextLayout(text, font, SMOOTH)
              .getOutline(AffineTransform.getTranslateInstance(start(line), baseline(line))));
    }
  }

  private double start(int line) {
    return (bounds.width() - width(lines.get(line))) / 2;
  }

  private double baseline(int line) {
    return bounds.height() / 2.0
        + ((line - (lines.size() - 1) / 2.0) * LINE_HEIGHT + 0.35) * font.getSize2D();
  }

  private double width(String text) {
    return text.isEmpty() ? 0 : new TextLayout(text, font, SMOOTH).getAdvance();
  }

  /** Never ends between a letter and its accent, or within a surrogate pair. */
  private static int characterEnd(String line, int length) {
    BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
    characters.setText(line);
    return length >= line.length() ? line.length() : characters.following(length - 1);
  }

  private List<String> wrap(String text, Font with) {
    List<String> wrapped = new ArrayList<>();
    for (String paragraph :
        text.strip().replace('\t', ' ').lines().map(line -> line.isEmpty() ? " " : line).toList()) {
      LineBreakMeasurer breaks =
          new LineBreakMeasurer(
              new AttributedString(paragraph, Map.of(TextAttribute.FONT, with)).getIterator(),
              SMOOTH);
      while (breaks.getPosition() < paragraph.length()) {
        int start = breaks.getPosition();
        breaks.setPosition(breaks.nextOffset(0.8f * bounds.width()));
        wrapped.add(paragraph.substring(start, breaks.getPosition()).strip());
      }
    }
    return wrapped;
  }

  private static Font loadInter() {
    try (InputStream in = FlatInterFont.class.getResourceAsStream(FlatInterFont.STYLE_SEMIBOLD)) {
      return Font.createFont(Font.TRUETYPE_FONT, in);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException(
          "cannot load the font; Java2D needs fontconfig and FreeType", e);
    }
  }
}
