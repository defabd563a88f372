package io.effing.effie;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads colours: a name, {@code #RRGGBB[AA]} or {@code 0xRRGGBB[AA]}, then {@code @alpha}. */
final class Colors {
  static final Pattern FORM =
      Pattern.compile(
          "(?:([A-Za-z]+)|(?:#|0x)(\\p{XDigit}{6}(?:\\p{XDigit}{2})?))(?:@(0(?:\\.[0-9]+)?|1(?:\\.0+)?))?");

  private static final Properties NAMES = new Properties();

  static {
    try (InputStream in = Colors.class.getResourceAsStream("colors.properties")) {
      NAMES.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Colors() {}

  /** Returns {@code 0xAARRGGBB}, or nothing for what is not a colour. */
  static OptionalInt argb(String color) {
    Matcher parts = FORM.matcher(color);
    if (!parts.matches()) {
      return OptionalInt.empty();
    }
    String name = parts.group(1);
    String hex =
        name == null
            ? parts.group(2)
            : isBareHex(name) ? name : NAMES.getProperty(name.toLowerCase(Locale.ROOT));
    if (hex == null) {
      return OptionalInt.empty();
    }
    int alpha =
        parts.group(3) != null
            ? (int) Math.round(255 * Double.parseDouble(parts.group(3)))
            : hex.length() == 8 ? HexFormat.fromHexDigits(hex, 6, 8) : 255;
    return OptionalInt.of(alpha << 24 | HexFormat.fromHexDigits(hex, 0, 6));
  }

  /** Hex that has only letters passes TypeScript's check as a name, and then renders as hex. */
  static boolean isBareHex(String color) {
    return color.matches("[a-fA-F]{6}([a-fA-F]{2})?(@.*)?");
  }
}
