package io.effing.media.internal.captions;

import io.effing.media.internal.work.MediaException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads the JSON of Whisper and its kin: {@code segments} with {@code words} (openai-whisper,
 * faster-whisper, WhisperX), {@code words} beside them (OpenAI's API), {@code transcription} with
 * {@code tokens} (whisper.cpp), and {@code chunks} (Transformers).
 */
final class TranscriptParser {
  /** The most words in a cue, where a file has only words. */
  private static final int MOST_WORDS = 12;

  /** Anything with a text. A time that is missing is NaN. */
  private record Item(double start, double end, String text, List<Item> parts) {
    static Item of(JsonValue json) {
      List<JsonValue> pair = json.get("timestamp").list();
      JsonValue millis = json.get("offsets");
      boolean inMillis = millis.value() != null;
      List<Item> parts =
          all(json.get("words", "tokens")).stream().filter(part -> !part.text.isBlank()).toList();
      return new Item(
          pair.size() == 2
              ? pair.get(0).number()
              : inMillis ? millis.get("from").number() / 1000 : json.get("start").number(),
          pair.size() == 2
              ? pair.get(1).number()
              : inMillis ? millis.get("to").number() / 1000 : json.get("end").number(),
          json.get("word", "text").text(),
          parts);
    }

    /** Leaves out tokens that are only numbers, or are marks such as [_BEG_]. */
    static List<Item> all(JsonValue list) {
      return list.list().stream()
          .map(Item::of)
          .filter(
              item -> !item.parts.isEmpty() || !(item.text.isBlank() || item.text.startsWith("[_")))
          .toList();
    }
  }

  private TranscriptParser() {}

  static List<Cue> parse(String text) throws IOException {
    JsonValue root = JsonValue.parse(text);
    JsonValue list = root.isList() ? root : root.get("segments", "transcription", "chunks");
    if (!list.isList() && !root.get("words").isList()) {
      throw new MediaException(
          "it is JSON, but has no segments, words, transcription or chunks with times");
    }
    List<Item> segments = Item.all(list);
    List<Item> loose = Item.all(root.get("words"));
    if (segments.isEmpty()
        && list.list().stream().anyMatch(each -> each.get("word", "text").value() == null)) {
      throw new MediaException("it is JSON, but its items have no text");
    }
    if (segments.isEmpty()
        || (segments.size() > 1 && segments.stream().allMatch(TranscriptParser::isOneWord))) {
      List<Item> words = timed(segments.isEmpty() ? loose : segments, "word");
      return words.isEmpty()
          ? List.of()
          : Pages.of(
              cue(
                  new Item(
                      words.get(0).start,
                      words.get(words.size() - 1).end,
                      root.get("text").text(),
                      words)),
              MOST_WORDS);
    }
    List<Item> timed = timed(segments, "segment");
    List<Cue> cues = new ArrayList<>();
    for (int i = 0, used = 0; i < timed.size(); i++) {
      Item segment = timed.get(i);
      int first = used;
      while (used < loose.size()
          && (i + 1 == timed.size()
              || !(loose.get(used).start + loose.get(used).end >= 2 * timed.get(i + 1).start))) {
        used++;
      }
      cues.add(
          cue(
              segment.parts.isEmpty()
                  ? new Item(segment.start, segment.end, segment.text, loose.subList(first, used))
                  : segment));
    }
    return cues;
  }

  private static boolean isOneWord(Item item) {
    return !item.text.strip().contains(" ")
        && !item.text.isBlank()
        && (!Words.isUnspaced(item.text) || item.text.length() < 5);
  }

  /** The last may lack its end, if the sound stopped in the middle of it. */
  private static List<Item> timed(List<Item> items, String name) throws MediaException {
    List<Item> timed = new ArrayList<>();
    for (Item item : items) {
      boolean isOpen = timed.size() + 1 == items.size() && Double.isNaN(item.end);
      double end = isOpen ? item.start + 0.07 * item.text.length() : item.end;
      if (!(end >= item.start)) {
        throw new MediaException(
            name
                + " "
                + (timed.size() + 1)
                + " must have a start and an end in seconds, in that order");
      }
      timed.add(new Item(item.start, end, item.text, item.parts));
    }
    return timed;
  }

  private static Cue cue(Item segment) {
    List<Cue.Word> written = Words.joined(Words.spread(segment.text, segment.start, segment.end));
    List<Cue.Word> words = segment.parts.isEmpty() ? written : spoken(segment);
    if (written.size()
        == words.size()) { // the segment's text has the punctuation that words may lack
      words = withTexts(words, written);
    }
    return new Cue(
        Math.min(segment.start, words.get(0).start()),
        Math.max(segment.end, words.get(words.size() - 1).end()),
        words);
  }

  /** A word without times, as numbers are in WhisperX, gets those between its neighbours. */
  private static List<Cue.Word> spoken(Item segment) {
    List<Item> parts = segment.parts;
    boolean hasOwnSpaces = parts.stream().anyMatch(part -> part.text.startsWith(" "));
    List<Cue.Word> words = new ArrayList<>();
    double time = segment.start;
    for (int i = 0; i < parts.size(); i++) {
      Item part = parts.get(i);
      double start = Double.isNaN(part.start) ? time : part.start;
      double end =
          Double.isNaN(part.end)
              ? parts.stream()
                  .skip(i + 1L)
                  .mapToDouble(Item::start)
                  .filter(Double::isFinite)
                  .findFirst()
                  .orElse(segment.end)
              : part.end;
      boolean isSpaced = hasOwnSpaces ? part.text.startsWith(" ") : !Words.isUnspaced(part.text);
      time = Math.max(start, end);
      words.addAll(Words.spread((isSpaced ? " " : "") + part.text, start, time));
    }
    return Words.joined(words);
  }

  private static List<Cue.Word> withTexts(List<Cue.Word> times, List<Cue.Word> texts) {
    return IntStream.range(0, times.size())
        .mapToObj(
            i ->
                new Cue.Word(
                    times.get(i).start(),
                    times.get(i).end(),
                    texts.get(i).gap(),
                    texts.get(i).text()))
        .toList();
  }
}
