package io.effing.canvas.internal.font;

import static java.util.stream.Collectors.joining;

import io.effing.canvas.internal.style.Keyed;
import io.effing.media.internal.work.Sha256;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.Font;
import io.github.humbleui.skija.FontEdging;
import io.github.humbleui.skija.FontHinting;
import io.github.humbleui.skija.FontMetrics;
import io.github.humbleui.skija.Typeface;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A font in one weight and slant. Its measures are in ems, and downwards from the baseline.
 *
 * <p>Glyphs are neither hinted nor snapped to pixels. So text moves and grows smoothly, and what is
 * shaped once at {@link #SIZE} is right at every size.
 */
public final class FontFace implements Keyed {
  public static final float SIZE = 256;

  public final Font font;
  public final boolean hasColor;
  public final boolean isForEmoji;
  public final float ascent;
  public final float descent;
  public final float lineGap;
  public final float xHeight;
  public final float capHeight;
  public final float underline;
  public final float strike;
  public final float lineThickness;
  private final Typeface typeface;
  private final boolean thickened;
  private final boolean slanted;
  private volatile @Nullable String key;
  private final Map<String, ByteBuffer> tables = new ConcurrentHashMap<>();

  FontFace(Typeface typeface, boolean thickened, boolean slanted) {
    this.typeface = typeface;
    hasColor =
        Stream.of("CBDT", "COLR", "sbix", "SVG ")
            .anyMatch(table -> typeface.getTableSize(table) > 0);
    isForEmoji = hasColor && !has('a') && !has('A');
    this.thickened = thickened && !hasColor;
    this.slanted = slanted && !hasColor;
    font = at(SIZE);
    FontMetrics metrics = font.getMetrics();
    ascent = -metrics.getAscent() / SIZE;
    descent = metrics.getDescent() / SIZE;
    lineGap = metrics.getLeading() / SIZE;
    lineThickness = positive(metrics.getUnderlineThickness(), 0.06f);
    underline = positive(metrics.getUnderlinePosition(), 0.1f);
    xHeight = positive(metrics.getXHeight(), 0.5f);
    capHeight = positive(metrics.getCapHeight(), 0.7f);
    strike = -xHeight / 2 - lineThickness;
  }

  /** The caller closes it. Skija's {@code makeWithSize} would forget the settings. */
  public Font at(float size) {
    return new Font(typeface, size)
        .setHinting(FontHinting.NONE)
        .setEdging(FontEdging.ANTI_ALIAS)
        .setSubpixel(true)
        .setMetricsLinear(true)
        .setBaselineSnapped(false)
        .setEmboldened(thickened)
        .setSkewX(slanted ? -0.25f : 0);
  }

  /** Returns a table, which is empty if it has none. Read it only by absolute places. */
  public ByteBuffer table(String tag) {
    return tables.computeIfAbsent(tag, unused -> table(typeface, tag));
  }

  static ByteBuffer table(Typeface typeface, String tag) {
    try (Data data = typeface.getTableData(tag)) {
      return ByteBuffer.wrap(data == null ? new byte[0] : data.getBytes());
    }
  }

  public int unitsPerEm() {
    return typeface.getUnitsPerEm();
  }

  public boolean has(int codePoint) {
    return typeface.getUTF32Glyph(codePoint) != 0;
  }

  /** By the content of its tables, since the file of a system's font is not known. */
  @Override
  public Optional<String> key() {
    if (key == null) {
      MessageDigest digest = Sha256.start();
      for (String table : typeface.getTableTags()) {
        digest.update(table(typeface, table));
      }
      String axes =
          Stream.ofNullable(typeface.getVariations())
              .flatMap(Stream::of)
              .map(axis -> axis.getTag() + axis.getValue())
              .collect(joining());
      key = HexFormat.of().formatHex(digest.digest()) + axes + thickened + slanted;
    }
    return Optional.of(key);
  }

  private static float positive(@Nullable Float measure, float otherwise) {
    return measure != null && measure > 0 ? measure / SIZE : otherwise;
  }
}
