package io.effing.canvas;

import static java.util.Objects.requireNonNull;

import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.FontMgr;
import io.github.humbleui.skija.FontStyle;
import io.github.humbleui.skija.FontVariation;
import io.github.humbleui.skija.FontVariationAxis;
import io.github.humbleui.skija.Typeface;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * One TrueType or OpenType file, for {@link Canvas#withFonts}. Its family, weight and slant are
 * read from the file. A variable font gives every weight that it has.
 */
public final class Font {
  private static final int MOST_REMEMBERED = 32;

  /** By content, so that loading a font for every request costs its memory once. */
  private static final Map<String, Font> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  private record Cut(int weight, boolean thickened, boolean slanted) {}

  private final String family;
  private final Typeface typeface;
  private final int lightest;
  private final int heaviest;
  private final boolean isItalic;
  private final Map<Cut, FontFace> faces;

  Font(Typeface typeface) {
    this.typeface = typeface;
    family = typeface.getFamilyName();
    FontStyle style = typeface.getFontStyle();
    Optional<FontVariationAxis> weights =
        Stream.ofNullable(typeface.getVariationAxes())
            .flatMap(Stream::of)
            .filter(axis -> axis.getTag().equals("wght") && axis.getMaxValue() >= 100)
            .findFirst();
    lightest = weights.map(axis -> (int) axis.getMinValue()).orElse(style.getWeight());
    heaviest = weights.map(axis -> (int) axis.getMaxValue()).orElse(style.getWeight());
    isItalic = typeface.isItalic();
    faces = new ConcurrentHashMap<>();
  }

  private Font(Font font, String family) {
    this.family = family;
    typeface = font.typeface;
    lightest = font.lightest;
    heaviest = font.heaviest;
    isItalic = font.isItalic;
    faces = font.faces;
  }

  /** Loads a file, as {@link #load(Asset)} does. */
  public static Font load(Path file) {
    return load(Asset.file(file));
  }

  /**
   * Reads a TTF or OTF file, or the first font of a TTC.
   *
   * @throws AssetException if it cannot be read, is damaged or is no font
   */
  public static Font load(Asset asset) {
    byte[] bytes = asset.read();
    String key = NativeCache.key(bytes);
    synchronized (RECENT) {
      Font font = RECENT.computeIfAbsent(key, unused -> parse(bytes, asset));
      if (RECENT.size() > MOST_REMEMBERED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      return font;
    }
  }

  /** The name by which {@link TextStyling#fontFamily} finds it, in any letter case. */
  public String family() {
    return family;
  }

  /** Returns a copy under another family name. */
  public Font withFamily(String family) {
    return new Font(this, requireNonNull(family, "family"));
  }

  @Override
  public String toString() {
    return family
        + " "
        + lightest
        + (heaviest > lightest ? "-" + heaviest : "")
        + (isItalic ? " italic" : "");
  }

  /** Ranks the fonts of a family for a style, the best lowest, in the order of CSS. */
  int distance(int weight, boolean italic) {
    return distance(nearest(weight), weight)
        + (italic == isItalic ? 0 : 10_000)
        + 20_000 * Math.abs(typeface.getFontStyle().getWidth() - FontStyle.NORMAL.getWidth());
  }

  static int distance(int have, int wanted) {
    boolean preferred = wanted > 500 ? have >= wanted : have <= wanted;
    boolean justAbove = wanted >= 400 && have >= wanted && have <= 500;
    return Math.abs(have - wanted) + (justAbove ? 0 : preferred ? 1000 : 2000);
  }

  FontFace face(int weight, boolean italic) {
    int have = nearest(weight);
    return faces.computeIfAbsent(
        new Cut(have, weight >= 600 && have <= 500, italic && !isItalic),
        cut ->
            new FontFace(
                heaviest > lightest
                    ? typeface.makeClone(new FontVariation("wght", have))
                    : typeface,
                cut.thickened(),
                cut.slanted()));
  }

  private int nearest(int weight) {
    return Math.max(lightest, Math.min(heaviest, weight));
  }

  private static Font parse(byte[] bytes, Asset asset) {
    if (FileSignatures.isFontCutShort(bytes)) {
      throw asset.refusal("it is damaged or cut short");
    }
    try (Data data = Data.makeFromBytes(bytes)) {
      Typeface typeface = FontMgr.getDefault().makeFromData(data);
      if (typeface == null) {
        throw asset.refusal(
            FileSignatures.startsWith(bytes, "wOF")
                ? "it is a WOFF font; give its TTF or OTF"
                : FileSignatures.not("a TTF or OTF font", bytes));
      }
      return new Font(typeface);
    }
  }
}
