package io.effing.canvas.internal.font;

import io.github.humbleui.skija.Typeface;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The names by which a font is found. */
final class FontNames {
  private static final int TYPOGRAPHIC_FAMILY = 16;
  private static final Pattern STYLED =
      Pattern.compile(
          "(?i)(.+?)[ -](thin|hairline|(?:extra|ultra) ?light|light|regular|medium|(?:semi|demi) ?bold|(?:extra|ultra) ?bold|bold|black|heavy)(?: italic)?");
  private static final List<String> WEIGHTS =
      List.of(
          "thin|hairline",
          ".+light",
          "light",
          "regular",
          "medium",
          ".emi ?bold",
          "bold",
          ".+bold",
          "black|heavy");

  private FontNames() {}

  /**
   * Returns the family that it shares with its other weights. For the sake of old programs, a file
   * often has its weight in its family's name, and web fonts leave the true name out.
   */
  static String sharedFamily(Typeface typeface) {
    return typographicFamily(typeface)
        .orElseGet(
            () -> {
              Matcher name = STYLED.matcher(typeface.getFamilyName());
              // Archivo Black is a family of its own, which says that it weighs 400.
              return name.matches()
                      && Math.abs(weightOf(name.group(2)) - typeface.getFontStyle().getWeight())
                          <= 150
                  ? name.group(1)
                  : typeface.getFamilyName();
            });
  }

  private static int weightOf(String word) {
    return 100
        * (1
            + IntStream.range(0, WEIGHTS.size())
                .filter(i -> word.matches("(?i)" + WEIGHTS.get(i)))
                .findFirst()
                .orElseThrow());
  }

  private static Optional<String> typographicFamily(Typeface typeface) {
    ByteBuffer table = FontFace.table(typeface, "name");
    try {
      for (int record = 6; record < 6 + 12 * table.getChar(2); record += 12) {
        boolean isEnglish = table.getChar(record) == 3 && (table.getChar(record + 4) & 0xff) == 9;
        if (isEnglish && table.getChar(record + 6) == TYPOGRAPHIC_FAMILY) {
          return Optional.of(
              StandardCharsets.UTF_16BE
                  .decode(
                      table.slice(
                          table.getChar(4) + table.getChar(record + 10), table.getChar(record + 8)))
                  .toString());
        }
      }
    } catch (IndexOutOfBoundsException e) {
      // A damaged table leaves the name that Skia found.
    }
    return Optional.empty();
  }
}
