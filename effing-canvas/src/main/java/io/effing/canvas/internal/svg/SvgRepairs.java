package io.effing.canvas.internal.svg;

import com.github.weisj.jsvg.parser.DomElement;
import io.effing.canvas.internal.style.Colors;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites what design tools export and JSVG would get wrong without a word. */
final class SvgRepairs {
  private static final Pattern WIDE_GAMUT =
      Pattern.compile(";\\s{0,9}[a-z-]{1,20}:\\s{0,9}color\\([^()]{1,80}\\)");
  private static final Pattern VARIABLE =
      Pattern.compile("var\\(--[\\w-]{1,80},\\s{0,9}((?:[^()]|\\([^()]{0,80}\\)){1,99})\\)");
  private static final Pattern COLOR =
      Pattern.compile("(?<=[:\"']\\s{0,9})(?:rgba?|hsla?|hwb|oklab|oklch)\\([^()]{1,80}\\)");
  private static final Pattern LENGTH = Pattern.compile("\\s*(\\d*\\.?\\d{1,20})([a-z]*)\\s*");

  private SvgRepairs() {}

  /** Takes the fallbacks of wide-gamut colours and of variables, and puts the rest in hex. */
  static String colors(String source) {
    String plain = VARIABLE.matcher(WIDE_GAMUT.matcher(source).replaceAll("")).replaceAll("$1");
    return COLOR.matcher(plain).replaceAll(found -> asHex(found.group()));
  }

  /** Works a side that is missing, or a percentage, out from the view box. */
  static void size(DomElement root) {
    String[] view =
        root.attribute("viewbox", root.attribute("viewBox", "")).strip().split("[\\s,]+", -1);
    if (view.length != 4
        || !LENGTH.matcher(view[2]).matches()
        || !LENGTH.matcher(view[3]).matches()) {
      return;
    }
    Matcher width = LENGTH.matcher(root.attribute("width", ""));
    Matcher height = LENGTH.matcher(root.attribute("height", ""));
    double ratio = number(view[2]) / number(view[3]);
    if (!width.matches() && !height.matches()) {
      root.setAttribute("width", view[2]);
      root.setAttribute("height", view[3]);
    } else if (!width.matches() && height.matches()) {
      root.setAttribute("width", (float) (number(height.group(1)) * ratio) + height.group(2));
    } else if (!height.matches()) {
      root.setAttribute("height", (float) (number(width.group(1)) / ratio) + width.group(2));
    }
  }

  private static double number(String length) {
    return Double.parseDouble(length.replaceAll("[a-z]", ""));
  }

  private static String asHex(String color) {
    try {
      return "#" + HexFormat.of().toHexDigits(Integer.rotateLeft(Colors.parse(color), 8));
    } catch (IllegalArgumentException e) {
      return Matcher.quoteReplacement(color);
    }
  }
}
