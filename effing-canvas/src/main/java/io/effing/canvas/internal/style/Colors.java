package io.effing.canvas.internal.style;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads CSS colours into {@code 0xAARRGGBB}. */
public final class Colors {
  private static final Pattern HEX = Pattern.compile("#(?:[0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
  private static final Pattern CALL = Pattern.compile("(rgba?|hsla?|hwb|oklab|oklch)\\((.*)\\)");
  private static final Pattern SEPARATOR = Pattern.compile("\\s*+[,/]\\s*+|\\s++");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:e[-+]?\\d+)?)(%|deg|grad|rad|turn|)");
  private static final int MAX_LENGTH = 200;

  private Colors() {}

  public static int parse(String color) {
    if (color.length() > MAX_LENGTH) {
      throw refusal(color.substring(0, 40) + "...");
    }
    String text = color.strip().toLowerCase(Locale.ROOT);
    String hex = text.startsWith("#") ? text : ColorNames.hex(text);
    if (hex != null && HEX.matcher(hex).matches()) {
      return fromHex(hex.substring(1));
    }
    Matcher call = CALL.matcher(text);
    if (!call.matches()) {
      throw refusal(color);
    }
    Arguments given = new Arguments(color, SEPARATOR.split(call.group(2).strip(), -1));
    double[] rgb =
        switch (call.group(1)) {
          case "rgb", "rgba" ->
              new double[] {given.part(0, 255), given.part(1, 255), given.part(2, 255)};
          case "hsl", "hsla" ->
              fromHsl(given.hue(0), clamp(given.part(1, 100)), clamp(given.part(2, 100)));
          case "hwb" -> fromHwb(given.hue(0), clamp(given.part(1, 100)), clamp(given.part(2, 100)));
          case "oklab" ->
              Oklab.toSrgb(given.part(0, 1), 0.4 * given.part(1, 0.4), 0.4 * given.part(2, 0.4));
          default -> fromOklch(given.part(0, 1), 0.4 * given.part(1, 0.4), given.hue(2));
        };
    return argb(given.alpha(), rgb);
  }

  /** What lies outside sRGB is clipped, as in browsers. */
  static int argb(double alpha, double[] rgb) {
    return toByte(alpha) << 24 | toByte(rgb[0]) << 16 | toByte(rgb[1]) << 8 | toByte(rgb[2]);
  }

  /** Returns red, green and blue, from 0 to 1. */
  static double[] channels(int argb) {
    return IntStream.of(16, 8, 0).mapToDouble(shift -> (argb >> shift & 0xff) / 255.0).toArray();
  }

  private static final class Arguments {
    private final String color;
    private final String[] words;

    Arguments(String color, String[] words) {
      if (words.length < 3 || words.length > 4) {
        throw refusal(color);
      }
      this.color = color;
      this.words = words;
    }

    double alpha() {
      return words.length == 4 ? part(3, 1) : 1;
    }

    /** A percentage, or a number out of {@code whole}, as a fraction. */
    double part(int index, double whole) {
      Matcher number = number(index);
      return Double.parseDouble(number.group(1))
          / switch (number.group(2)) {
            case "" -> whole;
            case "%" -> 100;
            default -> throw refusal(color);
          };
    }

    /** An angle in turns, from 0 to 1. */
    double hue(int index) {
      Matcher number = number(index);
      double turns =
          Double.parseDouble(number.group(1))
              / switch (number.group(2)) {
                case "", "deg" -> 360;
                case "grad" -> 400;
                case "rad" -> 2 * Math.PI;
                case "turn" -> 1;
                default -> throw refusal(color);
              };
      return turns - Math.floor(turns);
    }

    private Matcher number(int index) {
      Matcher number = NUMBER.matcher(words[index].equals("none") ? "0" : words[index]);
      if (!number.matches()) {
        throw refusal(color);
      }
      return number;
    }
  }

  private static int fromHex(String digits) {
    String full = digits.length() <= 4 ? digits.replaceAll("\\w", "$0$0") : digits;
    return Integer.rotateRight(Integer.parseUnsignedInt((full + "ff").substring(0, 8), 16), 8);
  }

  private static double[] fromHsl(double hue, double saturation, double lightness) {
    double half = saturation * Math.min(lightness, 1 - lightness);
    return fromHwb(hue, lightness - half, 1 - lightness - half);
  }

  private static double[] fromHwb(double hue, double white, double black) {
    double total = Math.max(1, white + black);
    double[] rgb = new double[3];
    for (int i = 0; i < 3; i++) {
      // A channel is full within a sixth of a turn of its own hue, and gone at a third.
      double away = Math.abs(Math.IEEEremainder(hue - i / 3.0, 1));
      rgb[i] = (white + clamp(2 - 6 * away) * (total - white - black)) / total;
    }
    return rgb;
  }

  private static double[] fromOklch(double lightness, double chroma, double hue) {
    double reach = Math.max(0, chroma);
    double angle = 2 * Math.PI * hue;
    return Oklab.toSrgb(lightness, reach * Math.cos(angle), reach * Math.sin(angle));
  }

  private static double clamp(double value) {
    return Math.max(0, Math.min(1, value));
  }

  private static int toByte(double value) {
    return (int) Math.round(255 * clamp(value));
  }

  private static IllegalArgumentException refusal(String color) {
    return new IllegalArgumentException(
        "\""
            + color
            + "\" is not a CSS colour, such as teal, #08f, #0088ffcc or rgb(0 136 255 / 80%)"
            + (color.contains("gradient(") ? "; for a gradient, use Gradient.parse" : ""));
  }
}
