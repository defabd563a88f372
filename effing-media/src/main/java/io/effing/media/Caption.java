package io.effing.media;

import io.effing.media.internal.captions.Cue;
import io.effing.media.internal.work.Wording;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text that shows from one time up to another: one page of {@link Captions}. */
public final class Caption {
  final Cue cue;

  Caption(Cue cue) {
    this.cue = cue;
  }

  /** Returns when it appears. */
  public double start() {
    return cue.start();
  }

  /** Returns when it goes. */
  public double end() {
    return cue.end();
  }

  /** Returns its text, with any line breaks and without markup. */
  public String text() {
    return cue.text();
  }

  /**
   * Returns its words, of which there is at least one. Where the file has no times for them, each
   * has a share of the whole by its length.
   */
  public List<Word> words() {
    return cue.words().stream()
        .map(word -> new Word(word.text(), word.start(), word.end()))
        .toList();
  }

  /**
   * Returns the index of the word that was begun last at a time, so that a pause has one too.
   * Before the first, there is none.
   */
  public OptionalInt wordIndexAt(double time) {
    return IntStream.range(0, cue.words().size())
        .filter(i -> cue.words().get(i).start() <= time)
        .max();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Caption caption && caption.cue.equals(cue);
  }

  @Override
  public int hashCode() {
    return cue.hashCode();
  }

  /** Returns its times and its text. */
  @Override
  public String toString() {
    return Wording.about(start()) + " to " + Wording.about(end()) + ": " + text();
  }

  /**
   * A word of a caption.
   *
   * @param text as it stands in the caption's, with its punctuation
   * @param start when it is begun
   * @param end when it has been spoken
   */
  public record Word(String text, double start, double end) {}
}
