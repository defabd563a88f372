package io.effing.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts the text of a cell to what its prop's schema wants. */
final class Cells {
  static final char UNKNOWN = '?';

  /** What spreadsheets write in English, German, French, Spanish, Italian and Dutch. */
  private static final Set<String> TRUE =
      Set.of("true", "yes", "y", "1", "wahr", "vrai", "verdadero", "vero", "waar");

  private static final Set<String> FALSE =
      Set.of("false", "no", "n", "0", "falsch", "faux", "falso", "onwaar");
  private static final Pattern MAY_BE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = number("\\.", ",");
  private static final Pattern WITH_COMMA = number(",", "\\.");
  private static final Pattern ROUNDED = Pattern.compile("-?\\d[.,]\\d+E\\+[1-9]\\d");
  private static final int MAX_NUMBER_LENGTH = 100;

  private final char delimiter;
  private final char decimalSeparator;

  /** What other numbers have shown. The rows are counted before they are used, so it is of all. */
  private final Set<Character> seen = new HashSet<>();

  /** What other numbers have beyond doubt between their thousands. */
  private final Set<Character> seenInThousands = new HashSet<>();

  private final @Nullable Boolean dayFirst;
  private final Map<String, Dates> dates = new HashMap<>();

  Cells(char delimiter, char decimalSeparator, @Nullable Boolean dayFirst) {
    this.dayFirst = dayFirst;
    this.delimiter = delimiter;
    this.decimalSeparator = decimalSeparator;
  }

  /** Takes off spaces, non-breaking ones too, and gives line breaks one form. */
  static String clean(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isSpace(cell.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Throws IllegalArgumentException if it cannot be of that type. */
  JsonNode convert(String cell, Columns.Column column) {
    JsonNode schema = column.schema();
    for (JsonNode choice : schema.path("enum")) {
      if (choice.asText().equals(cell)) {
        return choice;
      }
    }
    for (JsonNode choice : schema.path("enum")) {
      if (choice.isTextual() && Columns.loosely(choice.asText()).equals(Columns.loosely(cell))) {
        return choice;
      }
    }
    return switch (type(schema.path("type"))) {
      case "integer" -> toNumber(cell, true);
      case "number" -> toNumber(cell, false);
      case "boolean" -> toBoolean(cell);
      case "array", "object" -> toJson(cell);
      default ->
          TextNode.valueOf(
              switch (schema.path("format").asText()) {
                case "date" -> datesOf(column).toDate(cell);
                case "date-time" -> datesOf(column).toMoment(cell);
                case "local-date-time" -> datesOf(column).toLocalMoment(cell);
                case "local-time" -> Dates.toTime(cell);
                case "duration" -> Dates.toDuration(cell);
                default -> cell;
              });
    };
  }

  private Dates datesOf(Columns.Column column) {
    return dates.computeIfAbsent(column.header(), header -> new Dates(dayFirst));
  }

  private JsonNode toNumber(String cell, boolean isWhole) {
    if (isWhole && ROUNDED.matcher(cell).matches()) {
      throw new IllegalArgumentException(
          shown(cell) + " has been rounded by a spreadsheet; format the column as text");
    }
    String text = cell.replace('\u2212', '-');
    char separator = decimalSeparator == UNKNOWN ? separatorOf(text, isWhole) : decimalSeparator;
    if (text.length() > MAX_NUMBER_LENGTH
        || !(separator == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      throw new IllegalArgumentException("must be a number, got " + shown(cell));
    }
    BigDecimal number =
        new BigDecimal(text.replaceAll("[^-+\\deE" + separator + "]", "").replace(',', '.'));
    if (Double.isInfinite(number.doubleValue())) {
      throw new IllegalArgumentException("is too large: " + shown(cell));
    }
    try {
      return LongNode.valueOf(number.longValueExact());
    } catch (ArithmeticException e) {
      return DoubleNode.valueOf(number.doubleValue());
    }
  }

  /** Spreadsheets separate cells by semicolons just where they write decimals with commas. */
  private char separatorOf(String text, boolean isWhole) {
    if (!MAY_BE_THOUSANDS.matcher(text).matches()) {
      boolean fitsPoint = WITH_POINT.matcher(text).matches();
      if (fitsPoint != WITH_COMMA.matcher(text).matches()) {
        seen.add(fitsPoint ? '.' : ',');
        char other = fitsPoint ? ',' : '.';
        if (text.indexOf(other) >= 0) {
          seenInThousands.add(other);
        }
      }
      return fitsPoint ? '.' : ',';
    }
    char mark = text.charAt(text.length() - 4);
    char other = mark == '.' ? ',' : '.';
    boolean isUsualDecimal = mark == (delimiter == ';' ? ',' : '.');
    if (!seen.contains(mark)
        && (seenInThousands.contains(mark)
            || (isWhole && (!isUsualDecimal || seen.contains(other))))) {
      return other;
    }
    if (isWhole || !isUsualDecimal || seen.contains(other)) {
      throw new IllegalArgumentException(
          shown(text)
              + " may be a fraction or thousands; say which with Rows.withDecimalSeparator");
    }
    return mark;
  }

  private static JsonNode toBoolean(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      throw new IllegalArgumentException("must be true or false, got " + shown(cell));
    }
    return BooleanNode.valueOf(TRUE.contains(word));
  }

  private static JsonNode toJson(String cell) {
    if (!cell.startsWith("[") && !cell.startsWith("{")) {
      throw new IllegalArgumentException(
          "must be JSON, or be spread over columns with dotted headers; got " + shown(cell));
    }
    return Json.parse(cell);
  }

  private static String type(JsonNode types) {
    for (JsonNode type : types) {
      if (!type.asText().equals("null")) {
        return type.asText();
      }
    }
    return types.asText();
  }

  private static Pattern number(String decimal, String thousands) {
    String whole = "\\d+|[1-9]\\d{0,2}(?:[" + thousands + "\\h'\u2019]\\d{3})+";
    return Pattern.compile(
        "[-+]?(?:(?:"
            + whole
            + ")(?:"
            + decimal
            + "\\d*)?|"
            + decimal
            + "\\d+)(?:[eE][-+]?\\d{1,3})?");
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\ufeff'
        || c == '\u200b'
        || c == 0x1a;
  }

  static String shown(String cell) {
    return TextNode.valueOf(cell.length() > 60 ? cell.substring(0, 57) + "..." : cell).toString();
  }
}
