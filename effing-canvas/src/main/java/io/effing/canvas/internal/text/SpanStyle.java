package io.effing.canvas.internal.text;

import io.effing.canvas.internal.font.FontBook;
import io.effing.canvas.internal.font.FontFace;
import io.effing.canvas.internal.font.SystemFonts;
import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The style of one span, which picks a face for each of its characters. */
public final class SpanStyle {
  /** Unicode's Emoji_Presentation below U+10000: these are emoji with no selector after them. */
  private static final Pattern EMOJI =
      Pattern.compile(
          "[\\x{1f1e6}-\\x{1f1ff}\\x{1f004}\\x{1f0cf}\\x{1f18e}\\x{1f191}-\\x{1f19a}"
              + "\\x{1f201}-\\x{1f251}\\x{1f300}-\\x{1faff}\\ufe0f\\u20e3"
              + "\\u231a\\u231b\\u23e9-\\u23ec\\u23f0\\u23f3\\u25fd\\u25fe\\u2614\\u2615"
              + "\\u2648-\\u2653\\u267f\\u2693\\u26a1\\u26aa\\u26ab\\u26bd\\u26be\\u26c4\\u26c5"
              + "\\u26ce\\u26d4\\u26ea\\u26f2\\u26f3\\u26f5\\u26fa\\u26fd\\u2705\\u270a\\u270b"
              + "\\u2728\\u274c\\u274e\\u2753-\\u2755\\u2757\\u2795-\\u2797\\u27b0\\u27bf"
              + "\\u2b1b\\u2b1c\\u2b50\\u2b55]");

  public final Style style;
  public final float size;
  private final List<FontFace> faces;
  private final FontFace first;

  /** The system's face that was needed last, which will often do for the next character too. */
  private @Nullable FontFace borrowed;

  SpanStyle(Style style, FontBook fonts) {
    this.style = style;
    size = style.get(Property.FONT_SIZE);
    faces = fonts.faces(style);
    first = own(face -> !face.isForEmoji).orElseThrow();
  }

  /** The face that sets the height of lines and the place of underlines. */
  public FontFace first() {
    return first;
  }

  /** A character here is what a reader takes for one: a letter with its accents, or an emoji. */
  FontFace faceFor(String character) {
    int[] visible =
        character.replace('\t', ' ').codePoints().filter(SpanStyle::needsGlyph).toArray();
    if (visible.length == 0) {
      return first();
    }
    int base = visible[0];
    Predicate<FontFace> hasAll = face -> IntStream.of(visible).allMatch(face::has);
    Optional<FontFace> found = Optional.empty();
    if (isEmoji(character)) {
      Predicate<FontFace> inColor = hasAll.and(face -> face.hasColor);
      found = own(inColor).or(() -> system(base, SystemFonts.EMOJI).filter(inColor));
    }
    // An emoji font has digits and a wide space, which are meant for keycaps only.
    Predicate<FontFace> suits = face -> base > 0xff || !face.isForEmoji;
    return found
        .or(() -> own(suits.and(hasAll.or(face -> hasComposed(face, character)))))
        .or(() -> Optional.ofNullable(borrowed).filter(hasAll))
        .or(() -> borrow(visible[visible.length - 1]).filter(hasAll))
        .or(() -> own(face -> face.has(base)))
        .or(() -> borrow(base))
        .orElse(first());
  }

  private Optional<FontFace> own(Predicate<FontFace> test) {
    return faces.stream().filter(test).findFirst();
  }

  private Optional<FontFace> borrow(int codePoint) {
    Optional<FontFace> face = system(codePoint, style.get(Property.LANGUAGE));
    borrowed = face.orElse(borrowed);
    return face;
  }

  private Optional<FontFace> system(int codePoint, String language) {
    return SystemFonts.having(codePoint, language, style);
  }

  static boolean isEmoji(String character) {
    return character.indexOf('\ufe0e') < 0 && EMOJI.matcher(character).find();
  }

  private static boolean hasComposed(FontFace face, String character) {
    return Normalizer.normalize(character, Normalizer.Form.NFC).codePoints().allMatch(face::has);
  }

  /** Joiners, direction marks and variation selectors are never drawn. */
  private static boolean needsGlyph(int codePoint) {
    return Character.getType(codePoint) != Character.FORMAT
        && !(codePoint >= 0xfe00 && codePoint <= 0xfe0f)
        && !(codePoint >= 0xe0100 && codePoint <= 0xe01ef);
  }
}
