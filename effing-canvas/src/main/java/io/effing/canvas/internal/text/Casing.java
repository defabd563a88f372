package io.effing.canvas.internal.text;

import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Changes the case of a span. */
final class Casing {
  /** An apostrophe, or a point between letters, does not start a word. */
  private static final Pattern INITIAL =
      Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}_]['\u2019.]?)\\p{Ll}");

  private static final Pattern GREEK_ACCENT = Pattern.compile("(?<=\\p{IsGreek}\u0308?)\u0301");

  private Casing() {}

  /** A word may have begun in the text before it. */
  static String apply(Style style, CharSequence before, String span) {
    return switch (style.get(Property.TEXT_CASE)) {
      case NONE -> span;
      case LOWER -> span.toLowerCase(language(style));
      case UPPER -> upper(span, language(style));
      case CAPITALIZE -> {
        String lead =
            before.subSequence(Math.max(0, before.length() - 3), before.length()).toString();
        yield INITIAL
            .matcher(lead + span)
            .replaceAll(
                letter ->
                    letter.start() < lead.length()
                        ? letter.group()
                        : title(letter.group(), language(style)))
            .substring(lead.length());
      }
    };
  }

  /** Greek in capitals has no accents. */
  private static String upper(String text, Locale language) {
    String upper = text.toUpperCase(language);
    return language.getLanguage().equals("el")
        ? Normalizer.normalize(
            GREEK_ACCENT.matcher(Normalizer.normalize(upper, Normalizer.Form.NFD)).replaceAll(""),
            Normalizer.Form.NFC)
        : upper;
  }

  private static String title(String letter, Locale language) {
    return letter.equals("i")
        ? letter.toUpperCase(language)
        : Character.toString(Character.toTitleCase(letter.codePointAt(0)));
  }

  private static Locale language(Style style) {
    return Locale.forLanguageTag(style.get(Property.LANGUAGE));
  }
}
