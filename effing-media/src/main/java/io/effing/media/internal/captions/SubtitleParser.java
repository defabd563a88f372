package io.effing.media.internal.captions;

import io.effing.media.internal.work.MediaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads SRT and WebVTT. It goes by the lines with times, since all else is often missing or odd.
 */
final class SubtitleParser {
  private static final String TIME = "(?:(\\d{1,4}):)?(\\d{1,3}):(\\d{1,2})(?:[.,:] ?(\\d{1,9}))?";
  private static final Pattern TIMES =
      Pattern.compile("\\h*" + TIME + "\\h*[-\u2013\u2014]+ ?>\\h*" + TIME + "(\\h.*)?");
  private static final Pattern MEANT_AS_TIMES = Pattern.compile("\\h*-?\\d+:.*-->.*");
  private static final Pattern WORD_TIME = Pattern.compile("<" + TIME + ">");
  private static final Pattern MARKUP =
      Pattern.compile("(?i)<rt>[^<]*|</?[a-z][^<>\n]*>|\\{\\\\[^{}\n]*}|\\{/?[biu]}");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[a-z]{2,4});");
  private static final Map<String, String> ENTITIES =
      Map.of(
          "amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", "\u00a0", "lrm",
          "\u200e", "rlm", "\u200f");

  private final List<String> lines;
  private final boolean isWebVtt;

  /**
   * YouTube's automatic captions show each line again above the next, and for a moment between the
   * two.
   */
  private final boolean rolls;

  private final List<Cue> cues = new ArrayList<>();

  private SubtitleParser(String text) {
    lines = List.of(text.split("\r*+\n|\r", -1));
    isWebVtt = text.stripLeading().startsWith("WEBVTT");
    rolls = isWebVtt && text.contains("><c>");
  }

  static List<Cue> parse(String text) throws MediaException {
    SubtitleParser parser = new SubtitleParser(text);
    List<Integer> starts = parser.linesWithTimes();
    if (starts.isEmpty() && !parser.isWebVtt && !text.isBlank()) {
      throw new MediaException(
          "it is not SRT, WebVTT or Whisper's JSON, as no line has times such as 00:00:01,000 --> 00:00:02,500");
    }
    for (int i = 0; i < starts.size(); i++) {
      parser.addCue(starts.get(i), i + 1 < starts.size() ? starts.get(i + 1) : parser.lines.size());
    }
    return parser.cues;
  }

  private List<Integer> linesWithTimes() throws MediaException {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (TIMES.matcher(lines.get(i)).matches()) {
        found.add(i);
      } else if (MEANT_AS_TIMES.matcher(lines.get(i)).matches()) {
        throw new MediaException(
            "line " + (i + 1) + " must have times such as 00:00:01,000 --> 00:00:02,500");
      }
    }
    return found;
  }

  private void addCue(int line, int next) throws MediaException {
    MatchResult times = TIMES.matcher(lines.get(line)).results().findFirst().orElseThrow();
    double start = seconds(times, 1);
    double end = seconds(times, 5);
    if (end < start) {
      throw new MediaException("the cue on line " + (line + 1) + " ends before it starts");
    }
    if (end - start > (rolls ? 0.02 : 0)) {
      List<Cue.Word> words = words(String.join("\n", textLines(line + 1, next)), start, end);
      if (!words.isEmpty()) {
        cues.add(new Cue(start, end, words));
      }
    }
  }

  /** Leaves out what belongs to the next cue: its number, and in WebVTT all after an empty line. */
  private List<String> textLines(int from, int to) {
    List<String> text = lines.subList(from, to);
    int end = isWebVtt ? text.indexOf("") : -1;
    if (end < 0) {
      end = to < lines.size() ? beforeNumber(text) : text.size();
    }
    List<String> own = text.subList(0, end).stream().filter(each -> !each.isBlank()).toList();
    boolean repeats =
        rolls
            && own.size() > 1
            && !cues.isEmpty()
            && cues.get(cues.size() - 1).text().equals(plain(own.get(0)).strip());
    return repeats ? own.subList(1, own.size()) : own;
  }

  /**
   * A number that ends a text is the next cue's if it stands right before its times, or apart from
   * the text.
   */
  private static int beforeNumber(List<String> text) {
    int[] filled = IntStream.range(0, text.size()).filter(i -> !text.get(i).isBlank()).toArray();
    int last = filled.length == 0 ? 0 : filled[filled.length - 1];
    boolean isNext =
        last > 0
            && text.get(last).strip().matches("\\d+")
            && (last == text.size() - 1 || (filled.length > 1 && text.get(last - 1).isBlank()));
    return isNext ? last : text.size();
  }

  /** WebVTT may give times within the text. */
  private static List<Cue.Word> words(String text, double start, double end) {
    List<Cue.Word> words = new ArrayList<>();
    Matcher mark = WORD_TIME.matcher(text);
    String gap = "";
    double time = start;
    for (int at = 0; at >= 0; ) {
      boolean isMarked = mark.find();
      double until = isMarked ? Math.max(time, Math.min(end, seconds(mark, 1))) : end;
      String part = gap + plain(text.substring(at, isMarked ? mark.start() : text.length()));
      words.addAll(Words.spread(part, time, until));
      gap = part.substring(part.stripTrailing().length());
      time = until;
      at = isMarked ? mark.end() : -1;
    }
    return Words.joined(words);
  }

  private static String plain(String text) {
    String bare = MARKUP.matcher(text.replaceAll("(?i:<br ?/?>)|\\\\N", "\n")).replaceAll("");
    return ENTITY.matcher(bare).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  private static String character(MatchResult entity) {
    String name = entity.group(1).toLowerCase(Locale.ROOT);
    return name.startsWith("#")
        ? Character.toString(
            name.startsWith("#x")
                ? Integer.parseInt(name.substring(2), 16)
                : Integer.parseInt(name.substring(1)))
        : ENTITIES.getOrDefault(name, entity.group());
  }

  private static double seconds(MatchResult time, int group) {
    long whole =
        3600 * Long.parseLong(Objects.toString(time.group(group), "0"))
            + 60 * Long.parseLong(time.group(group + 1))
            + Long.parseLong(time.group(group + 2));
    return Double.parseDouble(whole + "." + Objects.toString(time.group(group + 3), "0"));
  }
}
