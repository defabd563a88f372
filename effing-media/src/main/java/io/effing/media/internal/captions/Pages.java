package io.effing.media.internal.captions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts a cue into pages of a few words. */
public final class Pages {
  /**
   * After a pause this long, in seconds, a page goes. Over a shorter one it stays until the next.
   */
  private static final double PAUSE = 0.7;

  private static final Pattern SENTENCE_END =
      Pattern.compile("[.!?\u2026\u3002\uff01\uff1f][\"'\u201d\u2019\u00bb)]*$");

  /** Titles and initials, whose point ends no sentence. */
  private static final Pattern BEFORE_A_NAME =
      Pattern.compile("\\W*(Mrs?|Ms|Dra?|Prof|St|Sra?|Mme|Mt|Hr|Fr|vs|[\\p{Lu}&&[^I]])\\.");

  private Pages() {}

  /**
   * A page also ends at a pause and with a sentence, and the pages of a sentence are equally full.
   */
  public static List<Cue> of(Cue cue, int mostWords) {
    List<List<Cue.Word>> pages = new ArrayList<>();
    List<Cue.Word> words =
        cue.words().stream()
            .map(
                word ->
                    new Cue.Word(
                        word.start(), word.end(), word.gap().replace('\n', ' '), word.text()))
            .toList();
    for (int first = 0, next = 1; next <= words.size(); next++) {
      if (next == words.size() || isBreak(words.get(next - 1), words.get(next))) {
        for (int left = 1 + (next - first - 1) / mostWords; left > 0; left--) {
          int count = 1 + (next - first - 1) / left;
          pages.add(words.subList(first, first + count));
          first += count;
        }
      }
    }
    List<Cue> cues = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      List<Cue.Word> page = pages.get(i);
      double spoken = page.get(page.size() - 1).end();
      double next = i + 1 < pages.size() ? pages.get(i + 1).get(0).start() : cue.end();
      cues.add(
          new Cue(
              i == 0 ? cue.start() : page.get(0).start(),
              next - spoken > PAUSE ? spoken + PAUSE / 2 : next,
              page));
    }
    return cues;
  }

  private static boolean isBreak(Cue.Word word, Cue.Word next) {
    return next.start() - word.end() > PAUSE
        || (SENTENCE_END.matcher(word.text()).find()
            && !BEFORE_A_NAME.matcher(word.text()).matches()
            && !Character.isLowerCase(next.text().codePointAt(0)));
  }
}
