package io.effing.canvas.internal.font;

import static java.util.Objects.requireNonNull;

import io.effing.canvas.internal.asset.BadAssetException;
import io.effing.canvas.internal.asset.FileSignatures;
import io.effing.canvas.internal.style.FontAxis;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.FontMgr;
import io.github.humbleui.skija.FontStyle;
import io.github.humbleui.skija.FontVariation;
import io.github.humbleui.skija.FontVariationAxis;
import io.github.humbleui.skija.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One TrueType or OpenType file, and the faces that are cut from it. */
public final class FontFile {

  /** The optical size is 0 unless the font has that axis. */
  private record Cut(
      int weight, int opticalSize, boolean thickened, boolean slanted, List<FontAxis> asked) {}

  /** An axis that is animated makes a face for each frame. */
  private static final int MOST_FACES = 256;

  private final String family;
  private final String sharedFamily;
  private final Map<String, FontVariationAxis> axes;
  private final Typeface typeface;
  private final int lightest;
  private final int heaviest;
  private final boolean isItalic;
  private final Map<Cut, FontFace> faces;

  FontFile(Typeface typeface) {
    this.typeface = typeface;
    family = typeface.getFamilyName();
    sharedFamily = FontNames.sharedFamily(typeface);
    FontStyle style = typeface.getFontStyle();
    axes =
        Stream.ofNullable(typeface.getVariationAxes())
            .flatMap(Stream::of)
            .collect(
                Collectors.toMap(FontVariationAxis::getTag, axis -> axis, (first, again) -> first));
    Optional<FontVariationAxis> weights =
        Optional.ofNullable(axes.get("wght")).filter(axis -> axis.getMaxValue() >= 100);
    lightest = weights.map(axis -> (int) axis.getMinValue()).orElse(style.getWeight());
    heaviest = weights.map(axis -> (int) axis.getMaxValue()).orElse(style.getWeight());
    isItalic = typeface.isItalic();
    faces = new ConcurrentHashMap<>();
  }

  private FontFile(FontFile font, String family) {
    this.family = family;
    sharedFamily = family;
    axes = font.axes;
    typeface = font.typeface;
    lightest = font.lightest;
    heaviest = font.heaviest;
    isItalic = font.isItalic;
    faces = font.faces;
  }

  public String family() {
    return family;
  }

  /** Returns the family that it shares with its other weights. */
  String sharedFamily() {
    return sharedFamily;
  }

  boolean isNamed(String name) {
    return name.equalsIgnoreCase(family) || name.equalsIgnoreCase(sharedFamily);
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

  FontFace face(Style style) {
    List<FontAxis> asked =
        style.get(Property.FONT_AXES).stream()
            .filter(axis -> axes.containsKey(axis.tag()))
            .toList();
    int weight = style.get(Property.FONT_WEIGHT);
    int have = nearest(weight);
    if (faces.size() > MOST_FACES) {
      faces.clear();
    }
    return faces.computeIfAbsent(
        new Cut(
            have,
            Math.round(onAxis("opsz", style.get(Property.FONT_SIZE))),
            weight >= 600 && have <= 500,
            style.get(Property.ITALIC) && !isItalic,
            asked),
        this::cut);
  }

  private FontFace cut(Cut cut) {
    List<FontVariation> settings = new ArrayList<>();
    if (heaviest > lightest) {
      settings.add(new FontVariation("wght", cut.weight()));
    }
    if (axes.containsKey("opsz")) {
      settings.add(new FontVariation("opsz", cut.opticalSize()));
    }
    boolean hasSlant = axes.containsKey("ital") || axes.containsKey("slnt");
    if (cut.slanted() && hasSlant) {
      settings.add(
          axes.containsKey("ital")
              ? new FontVariation("ital", 1)
              : new FontVariation("slnt", onAxis("slnt", -14)));
    }
    for (FontAxis axis : cut.asked()) {
      settings.removeIf(setting -> setting.getTag().equals(axis.tag()));
      settings.add(new FontVariation(axis.tag(), onAxis(axis.tag(), axis.value())));
    }
    return new FontFace(
        settings.isEmpty() ? typeface : typeface.makeClone(settings.toArray(FontVariation[]::new)),
        cut.thickened(),
        cut.slanted() && !hasSlant);
  }

  /** Returns the nearest value that an axis has, or 0 if there is no such axis. */
  private float onAxis(String tag, float wanted) {
    FontVariationAxis axis = axes.get(tag);
    return axis == null ? 0 : Math.max(axis.getMinValue(), Math.min(axis.getMaxValue(), wanted));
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
                ? "it is a WOFF font that is damaged, or that this system cannot unpack; give its TTF or OTF"
                : FileSignatures.not("a TTF or OTF font", bytes));
      }
      return new FontFile(typeface);
    }
  }
}
