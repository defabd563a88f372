package io.effing.canvas.internal.text;

import java.lang.Character.UnicodeScript;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Says which characters no font has, and which package has one. */
public final class MissingCharacters {
  private static final int MOST_NAMED = 5;
  private static final Set<UnicodeScript> CJK =
      Set.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.HANGUL,
          UnicodeScript.BOPOMOFO);

  private MissingCharacters() {}

  public static Optional<String> warning(Set<String> characters) {
    if (characters.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "no font has "
            + characters.stream()
                .limit(MOST_NAMED)
                .map(each -> String.format(Locale.ROOT, "%s (U+%04X)", each, each.codePointAt(0)))
                .collect(Collectors.joining(", "))
            + (characters.size() > MOST_NAMED
                ? " and " + (characters.size() - MOST_NAMED) + " more"
                : "")
            + ", so a box is drawn; add one with Canvas.withFonts, or install "
            + characters.stream()
                .map(MissingCharacters::debianPackage)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and ")));
  }

  private static String debianPackage(String character) {
    int first = character.codePointAt(0);
    return SpanStyle.isEmoji(character)
        ? "fonts-noto-color-emoji"
        : CJK.contains(UnicodeScript.of(first))
                || (first >= 0x3000 && first < 0x3100)
                || (first >= 0xff00 && first < 0xfff0)
            ? "fonts-noto-cjk"
            : "fonts-noto-core";
  }
}
