package io.effing.canvas.internal.font;

import io.effing.canvas.internal.style.Property;
import io.effing.canvas.internal.style.Style;
import io.github.humbleui.skija.FontMgr;
import io.github.humbleui.skija.FontSlant;
import io.github.humbleui.skija.FontStyle;
import io.github.humbleui.skija.FontWidth;
import io.github.humbleui.skija.Typeface;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The machine's fonts. A search takes a millisecond or more, so its answer is remembered. */
public final class SystemFonts {
  /** The language that asks for emoji. */
  public static final String EMOJI = "und-Zsye";

  private static final int MOST_REMEMBERED = 20_000;

  private record Search(String name, int codePoint, int weight, boolean italic) {
    FontStyle style() {
      return new FontStyle(weight, FontWidth.NORMAL, italic ? FontSlant.ITALIC : FontSlant.UPRIGHT);
    }
  }

  private static final Map<Search, Optional<FontFile>> ANSWERS = new ConcurrentHashMap<>();
  private static final Map<Integer, FontFile> BY_ID = new ConcurrentHashMap<>();

  private SystemFonts() {}

  static Optional<FontFile> family(String family, int weight, boolean italic) {
    return find(
        new Search(family, -1, weight, italic),
        search -> FontMgr.getDefault().matchFamilyStyle(family, search.style()));
  }

  public static Optional<FontFace> having(int codePoint, String language, Style style) {
    return find(
            new Search(
                language, codePoint, style.get(Property.FONT_WEIGHT), style.get(Property.ITALIC)),
            search ->
                FontMgr.getDefault()
                    .matchFamilyStyleCharacter(
                        language.equals(EMOJI) ? "emoji" : null,
                        search.style(),
                        new String[] {language},
                        codePoint))
        .map(font -> font.face(style));
  }

  private static Optional<FontFile> find(
      Search search, Function<Search, @Nullable Typeface> finder) {
    if (ANSWERS.size() > MOST_REMEMBERED) {
      ANSWERS.clear();
      BY_ID.clear();
    }
    return ANSWERS.computeIfAbsent(
        search,
        unused ->
            Optional.ofNullable(finder.apply(search))
                .map(
                    found ->
                        BY_ID.computeIfAbsent(found.getUniqueId(), id -> new FontFile(found))));
  }
}
