package io.effing.canvas;

import io.effing.canvas.internal.font.FontFile;
import java.nio.file.Path;

/**
 * One TrueType or OpenType file, for {@link Canvas#withFonts}. Its family, weight and slant are
 * read from the file. A variable font gives every weight that it has.
 */
public final class Font {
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
    return new Font(asset.load((bytes, limits) -> FontFile.load(bytes)));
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
}
