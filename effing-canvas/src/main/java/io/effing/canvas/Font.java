package io.effing.canvas;

import io.effing.canvas.internal.font.FontFile;
import io.effing.media.internal.work.Sha256;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One TrueType or OpenType file, for {@link Canvas#withFonts}. Its family, weight and slant are
 * read from the file. A variable font gives every weight that it has.
 */
public final class Font {
  private static final int MOST_REMEMBERED = 32;

  /** By content, so that loading a font for every request costs its memory once. */
  private static final Map<String, Font> RECENT = new LinkedHashMap<>(16, 0.75f, true);

  final FontFile file;

  private Font(FontFile file) {
    this.file = file;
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
    return asset.load((bytes, limits) -> remembered(bytes));
  }

  /** The name by which {@link TextStyling#fontFamily} finds it, in any letter case. */
  public String family() {
    return file.family();
  }

  /** Returns a copy under another family name. */
  public Font withFamily(String family) {
    return new Font(file.withFamily(family));
  }

  @Override
  public String toString() {
    return file.toString();
  }

  private static Font remembered(byte[] bytes) {
    String key = Sha256.of(bytes);
    synchronized (RECENT) {
      Font font = RECENT.computeIfAbsent(key, unused -> new Font(FontFile.parse(bytes)));
      if (RECENT.size() > MOST_REMEMBERED) {
        RECENT.remove(RECENT.keySet().iterator().next());
      }
      return font;
    }
  }
}
