package io.effing.media.internal.captions;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts text into words, and times those that a file does not. */
final class Words {
  /** Chinese and Japanese have no spaces, so there a word also ends at a comma or a full stop. */
  private static final Pattern WORD =
      Pattern.compile(
          "([\\s\\p{Cc}]*+)([^\\s\\p{Cc}\u3001\u3002\uff0c\uff01\uff1f]*+[\u3001\u3002\uff0c\uff01\uff1f]*+)");

  private static final Pattern UNSPACED =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}]");
  private static final Pattern LETTER = Pattern.compile("[\\p{L}\\p{N}]");

  private Words() {}

  /** Gives each word a share of the time by its length. */
  static List<Cue.Word> spread(String text, double start, double end) {
    List<MatchResult> found =
        WORD.matcher(text).results().filter(word -> !word.group(2).isEmpty()).toList();
    double each = (end - start) / found.stream().mapToInt(word -> word.group(2).length() + 1).sum();
    List<Cue.Word> words = new ArrayList<>();
    double time = start;
    for (MatchResult word : found) {
      double next = Math.min(end, time + each * (word.group(2).length() + 1));
      words.add(
          new Cue.Word(
              time,
              next,
              word.group(1).contains("\n") ? "\n" : word.group(1).isEmpty() ? "" : " ",
              word.group(2)));
      time = next;
    }
    return words;
  }

  /**
   * Joins the pieces of a word, and a sign that stands alone, such as a dash, to the word beside
   * it.
   */
  static List<Cue.Word> joined(List<Cue.Word> pieces) {
    List<Cue.Word> words = new ArrayList<>();
    for (Cue.Word piece : pieces) {
      Cue.Word last = words.isEmpty() ? null : words.get(words.size() - 1);
      if (last != null && belongTogether(last, piece)) {
        words.set(
            words.size() - 1,
            new Cue.Word(
                last.start(),
                Math.max(last.end(), piece.end()),
                last.gap(),
                last.text() + piece.gap() + piece.text()));
      } else {
        words.add(piece);
      }
    }
    return words;
  }

  static boolean isUnspaced(String text) {
    return UNSPACED.matcher(text).find();
  }

  private static boolean belongTogether(Cue.Word last, Cue.Word piece) {
    return !piece.gap().equals("\n")
        && (!LETTER.matcher(last.text()).find()
            || !LETTER.matcher(piece.text()).find()
            || (piece.gap().isEmpty() && !isUnspaced(last.text()) && !isUnspaced(piece.text())));
  }
}
