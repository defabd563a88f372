package io.effing.media.internal.captions;

import io.effing.media.internal.work.MediaException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
      Pattern.compile(
          "(?i)<rt>[^<]*|</?(?:[bius]|c|v|lang|ruby|rt|font|span|p|div|em|strong|su[bp])(?:[. \t][^<>\n]*)?>|\\{\\\\[^{}\n]*}|\\{/?[biu]}");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|[a-zA-Z]{2,8});");
  private static final Map<String, String> ENTITIES =
      pairs(
          "amp&lt<gt>quot\"apos'nbsp\u00a0lrm\u200erlm\u200flsquo‘rsquo’ldquo“rdquo”laquo«raquo»ndash–mdash—hellip…"
              + "euro€pound£copy©reg®trade™deg°iexcl¡iquest¿szligßoslashøaeligæoeligœ");

  /** The endings of the names of accented letters, such as eacute. */
  private static final Map<String, String> ACCENTS =
      pairs("grave\u0300acute\u0301circ\u0302tilde\u0303uml\u0308ring\u030acaron\u030ccedil\u0327");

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
        : named(entity.group(1)).orElse(entity.group());
  }

  private static Optional<String> named(String name) {
    String accent = ACCENTS.get(name.substring(1));
    return accent != null
        ? Optional.of(Normalizer.normalize(name.charAt(0) + accent, Normalizer.Form.NFC))
        : Optional.ofNullable(ENTITIES.get(name.toLowerCase(Locale.ROOT)))
            .map(
                sign ->
                    Character.isUpperCase(name.charAt(0)) ? sign.toUpperCase(Locale.ROOT) : sign);
  }

  /** Reads names that are each followed by their character. */
  private static Map<String, String> pairs(String text) {
    return Pattern.compile("([a-z]+)(.)")
        .matcher(text)
        .results()
        .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
  }

  private static double seconds(MatchResult time, int group) {
    long whole =
        3600 * Long.parseLong(Objects.toString(time.group(group), "0"))
            + 60 * Long.parseLong(time.group(group + 1))
            + Long.parseLong(time.group(group + 2));
    return Double.parseDouble(whole + "." + Objects.toString(time.group(group + 3), "0"));
  }
}
