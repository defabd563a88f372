package io.effing.canvas.internal.font;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.FontMgr;
import io.github.humbleui.skija.FontStyle;
import io.github.humbleui.skija.FontVariation;
import io.github.humbleui.skija.FontVariationAxis;
import io.github.humbleui.skija.Typeface;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One TrueType or OpenType file, and the faces that are cut from it. */
public final class FontFile {

  private record Cut(int weight, boolean thickened, boolean slanted) {}

  private final String family;
  private final Typeface typeface;
  private final int lightest;
  private final int heaviest;
  private final boolean isItalic;
  private final Map<Cut, FontFace> faces;

  FontFile(Typeface typeface) {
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

  private FontFile(FontFile font, String family) {
    this.family = family;
    typeface = font.typeface;
    lightest = font.lightest;
    heaviest = font.heaviest;
    isItalic = font.isItalic;
    faces = font.faces;
  }

  public String family() {
    return family;
  }

  /** Returns a copy under another family name. */
  public FontFile withFamily(String family) {
    return new FontFile(this, requireNonNull(family, "family"));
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

  public static FontFile parse(byte[] bytes) {
    if (FileSignatures.isFontCutShort(bytes)) {
      throw new BadAssetException("it is damaged or cut short");
    }
    try (Data data = Data.makeFromBytes(bytes)) {
      Typeface typeface = FontMgr.getDefault().makeFromData(data);
      if (typeface == null) {
        throw new BadAssetException(
            FileSignatures.startsWith(bytes, "wOF")
                ? "it is a WOFF font; give its TTF or OTF"
                : FileSignatures.not("a TTF or OTF font", bytes));
      }
      return new FontFile(typeface);
    }
  }
}
