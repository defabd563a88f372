package io.effing.batch;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the dates of one column as spreadsheets save them. What can mean two days is settled by the
 * column's other cells.
 */
final class Dates {
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?:T|,?\\h+)(\\d{1,2}):(\\d\\d)(:\\d\\d(?:[.,]\\d{1,9})?)?\\h*(?:([ap])m)?\\h*(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(\\d{4})(?:[-/.年년]\\h?(\\d\\d?)[-/.月월]\\h?(\\d\\d?)[.日일]?|(\\d\\d)(\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d\\d?)([-/.])\\h?(\\d\\d?)\\2\\h?(\\d{4}|\\d\\d)\\.?");
  private static final Pattern WORD = Pattern.compile("\\d+|\\p{L}+");
  private static final List<Locale> LANGUAGES =
      Stream.of("en", "de", "fr", "es", "it", "nl", "pt").map(Locale::forLanguageTag).toList();
  private static final int MAX_LENGTH = 60;

  private final @Nullable Boolean givenDayFirst;

  /**
   * Whether other cells have had the day first. The rows are counted before they are used, so it is
   * of all.
   */
  private final Set<Boolean> seen = new HashSet<>();

  Dates(@Nullable Boolean dayFirst) {
    givenDayFirst = dayFirst;
  }

  /** Returns ISO 8601. A time of midnight, which databases add, is dropped. */
  String toDate(String cell) {
    Matcher time = TIME.matcher(cell);
    boolean isMidnight =
        cell.length() <= MAX_LENGTH && time.find() && time(time).matches("00:00:00(\\.0+)?");
    return day(isMidnight ? cell.substring(0, time.start()) : cell).toString();
  }

  /** Returns ISO 8601. */
  String toMoment(String cell) {
    Matcher time = TIME.matcher(cell);
    if (cell.length() > MAX_LENGTH || !time.find() || time.group(5) == null) {
      throw new IllegalArgumentException(
          "must be a date and a time with its zone, such as 2026-01-13 14:30+01:00, got "
              + Cells.shown(cell));
    }
    String zone =
        time.group(5)
            .replaceFirst("(?i)^(Z|UTC|GMT)", "Z")
            .replaceFirst("^(.\\d\\d):?(\\d\\d)$", "$1:$2")
            .replaceFirst("^.\\d\\d$", "$0:00");
    return day(cell.substring(0, time.start())) + "T" + time(time) + zone;
  }

  /** Returns ISO 8601. Spreadsheets leave a time of midnight out. */
  String toLocalMoment(String cell) {
    Matcher time = TIME.matcher(cell);
    return cell.length() <= MAX_LENGTH && time.find() && time.group(5) == null
        ? day(cell.substring(0, time.start())) + "T" + time(time)
        : day(cell) + "T00:00:00";
  }

  /** Returns ISO 8601. */
  static String toTime(String cell) {
    Matcher time = TIME.matcher(" " + cell);
    if (!time.matches() || time.group(5) != null) {
      throw new IllegalArgumentException("must be a time, such as 14:30, got " + Cells.shown(cell));
    }
    return time(time);
  }

  /** Returns ISO 8601. With fewer parts, nothing would tell minutes from seconds. */
  static String toDuration(String cell) {
    String iso = cell.replaceFirst("^(\\d+):(\\d\\d):(\\d\\d(?:[.,]\\d+)?)$", "PT$1H$2M$3S");
    if (!iso.matches("(?i)[-+]?P.+")) {
      throw new IllegalArgumentException(
          "must be hours, minutes and seconds, such as 0:01:30 or PT90S, got " + Cells.shown(cell));
    }
    return iso;
  }

  private static String time(Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    int ofDay =
        time.group(4) == null ? hour : hour % 12 + (time.group(4).equalsIgnoreCase("p") ? 12 : 0);
    return String.format(
        Locale.ROOT,
        "%02d:%s%s",
        ofDay,
        time.group(2),
        Objects.toString(time.group(3), ":00").replace(',', '.'));
  }

  private LocalDate day(String text) {
    Matcher yearFirst = YEAR_FIRST.matcher(text);
    Matcher yearLast = YEAR_LAST.matcher(text);
    try {
      if (yearFirst.matches()) {
        int group = yearFirst.group(2) == null ? 4 : 2;
        return LocalDate.of(
            number(yearFirst, 1), number(yearFirst, group), number(yearFirst, group + 1));
      }
      if (yearLast.matches()) {
        boolean dayFirst = isDayFirst(yearLast);
        return LocalDate.of(
            year(yearLast.group(4)),
            number(yearLast, dayFirst ? 3 : 1),
            number(yearLast, dayFirst ? 1 : 3));
      }
      return inWords(text)
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      text.matches("\\d{5}")
                          ? Cells.shown(text)
                              + " is a spreadsheet's count of days; format the column as dates"
                          : "must be a date, such as 2026-01-13, got " + Cells.shown(text)));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("there is no such day as " + Cells.shown(text), e);
    }
  }

  /** No spreadsheet puts the month first with points. */
  private boolean isDayFirst(Matcher date) {
    int first = number(date, 1);
    int second = number(date, 3);
    if (givenDayFirst != null) {
      return givenDayFirst;
    }
    if ((first > 12) != (second > 12)) {
      seen.add(first > 12);
    }
    if (first > 12 || second > 12 || first == second) {
      return first > 12;
    }
    if (seen.size() == 1 || (seen.isEmpty() && date.group(2).equals("."))) {
      return !seen.contains(false);
    }
    throw new IllegalArgumentException(
        Cells.shown(date.group())
            + " may have the day or the month first; say which with Rows.withDayFirst");
  }

  /** A weekday comes before the month, so of two names that may be months it is the later. */
  private static Optional<LocalDate> inWords(String text) {
    List<String> words =
        WORD.matcher(text.length() > MAX_LENGTH ? "" : text)
            .results()
            .map(MatchResult::group)
            .toList();
    List<String> numbers = words.stream().filter(word -> word.matches("\\d+")).toList();
    Optional<Month> month =
        words.stream().flatMap(word -> month(word).stream()).reduce((first, later) -> later);
    if (numbers.size() != 2 || month.isEmpty()) {
      return Optional.empty();
    }
    int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
    return numbers.get(yearAt).matches("\\d\\d|\\d{4}") && numbers.get(1 - yearAt).length() <= 2
        ? Optional.of(
            LocalDate.of(
                year(numbers.get(yearAt)), month.get(), Integer.parseInt(numbers.get(1 - yearAt))))
        : Optional.empty();
  }

  /**
   * It may be cut short to three letters or more. Two short forms are not the start of their name.
   */
  private static Optional<Month> month(String word) {
    String start = word.toLowerCase(Locale.ROOT).replaceFirst("^mr[zt]$", "march");
    List<Month> months =
        Stream.of(Month.values())
            .filter(
                month ->
                    start.length() >= 3
                        && LANGUAGES.stream()
                            .anyMatch(
                                language ->
                                    month
                                        .getDisplayName(TextStyle.FULL, language)
                                        .toLowerCase(Locale.ROOT)
                                        .startsWith(start)))
            .toList();
    return months.size() == 1 ? Optional.of(months.get(0)) : Optional.empty();
  }

  /** Spreadsheets agree on the century of two digits, but for 30 to 49. */
  private static int year(String digits) {
    int year = Integer.parseInt(digits);
    if (digits.length() == 2 && year >= 30 && year < 50) {
      throw new IllegalArgumentException(
          "the year " + digits + " may be 19" + digits + " or 20" + digits + "; write it in full");
    }
    return digits.length() > 2 ? year : year + (year < 30 ? 2000 : 1900);
  }

  private static int number(Matcher date, int group) {
    return Integer.parseInt(date.group(group));
  }
}
