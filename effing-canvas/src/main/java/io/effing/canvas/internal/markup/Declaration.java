package io.effing.canvas.internal.markup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One property and its value, from a style sheet or a style attribute. */
record Declaration(String property, String value, boolean isImportant) {
  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*important$");
  private static final Pattern FONT_SIZE =
      Pattern.compile("(?i)[\\d.]+([a-z]+|%)(/.*)?|(x+-)?(small|large)r?|medium");

  /** Shorthands are written out. */
  static List<Declaration> parseAll(String block) {
    List<Declaration> all = new ArrayList<>();
    for (String text : Css.split(Css.withoutComments(block), ";")) {
      int colon = text.indexOf(':');
      if (colon > 0) {
        String name = text.substring(0, colon).strip();
        Matcher important = IMPORTANT.matcher(text);
        boolean isImportant = important.find(colon);
        String value =
            text.substring(colon + 1, isImportant ? important.start() : text.length()).strip();
        longhands(name.startsWith("--") ? name : Css.lower(name), value)
            .forEach((property, own) -> all.add(new Declaration(property, own, isImportant)));
      }
    }
    return all;
  }

  private static Map<String, String> longhands(String name, String value) {
    return switch (name) {
      case "marker" -> Map.of("marker-start", value, "marker-mid", value, "marker-end", value);
      case "font" -> font(Css.words(value.replaceAll("\\s?/\\s?", "/")));
      case "background" -> Map.of("background-color", value);
      case "mask-image" -> Map.of("mask", value);
      case "text-decoration-line" -> Map.of("text-decoration", value);
      case "animation-name" -> Map.of("animation", value);
      default -> Map.of(name, value);
    };
  }

  private static Map<String, String> font(List<String> words) {
    Map<String, String> font =
        new HashMap<>(Map.of("font-style", "normal", "font-weight", "normal"));
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (FONT_SIZE.matcher(word).matches()) {
        font.put("font-size", word.replaceFirst("/.*", ""));
        font.put("font-family", String.join(" ", words.subList(i + 1, words.size())));
        return font;
      } else if (word.matches("italic|oblique")) {
        font.put("font-style", word);
      } else if (word.matches("bold|bolder|lighter|\\d+")) {
        font.put("font-weight", word);
      }
    }
    return Map.of();
  }
}
