package io.effing.media.internal.captions;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** A text that shows between two times, in seconds. It has at least one word. */
public record Cue(double start, double end, List<Word> words) {
  /**
   * A word with the times at which it is spoken.
   *
   * @param gap what stands before it: a space, a line break or nothing
   */
  public record Word(double start, double end, String gap, String text) {}

  public String text() {
    return words.stream().map(word -> word.gap() + word.text()).collect(joining()).strip();
  }

  public Cue shifted(double seconds) {
    return new Cue(
        start + seconds,
        end + seconds,
        words.stream()
            .map(
                word ->
                    new Word(word.start() + seconds, word.end() + seconds, word.gap(), word.text()))
            .toList());
  }
}
