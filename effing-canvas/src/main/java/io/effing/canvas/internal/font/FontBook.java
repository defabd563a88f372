package io.effing.canvas.internal.font;

import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The fonts of a canvas, and the order in which a style tries them. */
public final class FontBook {
  public static final FontBook BUNDLED = new FontBook(List.of(), true);

  private static final Map<Integer, String> INTER_WEIGHTS =
      Map.of(300, "Light", 400, "", 600, "SemiBold", 700, "Bold");
  private static final Map<String, FontFile> INTER = new ConcurrentHashMap<>();

  private final List<FontFile> fonts;

  /** Whether its fonts also serve a style that does not name them. */
  private final boolean areDefaults;

  private FontBook(List<FontFile> fonts, boolean areDefaults) {
    this.areDefaults = areDefaults;
    this.fonts = fonts;
  }

  public FontBook with(List<FontFile> more) {
    return new FontBook(Stream.concat(fonts.stream(), more.stream()).toList(), areDefaults);
  }

  /** Returns fonts that are used only by name, as those of a style sheet are. */
  public static FontBook named(List<FontFile> fonts) {
    return new FontBook(fonts, false);
  }

  /**
   * Whether one of these families is at hand, or is a kind that any font will do for. None at all
   * is fine too.
   */
  public boolean hasAny(List<String> families) {
    return families.isEmpty()
        || families.stream()
            .anyMatch(
                family ->
                    family.matches(
                            "(?i)inter|(sans-)?serif|sans|monospace|system-ui|cursive|fantasy")
                        || fonts.stream().anyMatch(font -> font.isNamed(family))
                        || SystemFonts.family(family, 400, false).isPresent());
  }

  /** The faces to try before the system's fallbacks. There is always at least Inter. */
  public List<FontFace> faces(Style style) {
    int weight = style.get(Property.FONT_WEIGHT);
    boolean italic = style.get(Property.ITALIC);
    Set<String> families = new LinkedHashSet<>(style.get(Property.FONT_FAMILIES));
    fonts.stream().filter(font -> areDefaults).forEach(font -> families.add(font.sharedFamily()));
    families.add("Inter");
    List<FontFace> faces = new ArrayList<>();
    for (String family : families) {
      // All that fit best, since a family may come in one file for each script.
      List<FontFile> own = fonts.stream().filter(font -> font.isNamed(family)).toList();
      int best = own.stream().mapToInt(font -> font.distance(weight, italic)).min().orElse(0);
      own.stream()
          .filter(font -> font.distance(weight, italic) == best)
          .forEach(font -> faces.add(font.face(style)));
      if (family.equalsIgnoreCase("Inter")) {
        faces.add(inter(weight, italic).face(style));
      } else if (own.isEmpty()) {
        SystemFonts.family(family, weight, italic).ifPresent(font -> faces.add(font.face(style)));
      }
    }
    return faces;
  }

  private static FontFile inter(int weight, boolean italic) {
    int nearest =
        Collections.min(
            INTER_WEIGHTS.keySet(), Comparator.comparing(have -> FontFile.distance(have, weight)));
    String cut = INTER_WEIGHTS.get(nearest) + (italic ? "Italic" : "");
    return INTER.computeIfAbsent(cut.isEmpty() ? "Regular" : cut, FontBook::loadInter);
  }

  private static FontFile loadInter(String cut) {
    String name = "/com/formdev/flatlaf/fonts/inter/Inter-" + cut + ".otf";
    try (InputStream in = FontBook.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(
            "the bundled font is missing: com.formdev:flatlaf-fonts-inter must be on the class path");
      }
      return FontFile.parse(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
