package io.effing.batch;

import static java.util.Objects.requireNonNull;

import io.effing.fn.Bounds;
import io.effing.fn.FnCall;
import io.effing.fn.FnKind;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The props of a batch, one row for each file.
 *
 * <p>A file is CSV or JSON Lines, which its first character tells. It is streamed, and read the way
 * spreadsheets save it: the encoding, the separator and the header's line are worked out, and
 * headers match props in any letter case and in snake_case. Cells are converted by the props
 * schema, {@code slides.0.text} heads a nested value, and an empty cell is an absent one.
 */
public final class Rows {
  private final @Nullable Path file;
  private final Iterable<?> props;
  private final @Nullable Charset encoding;
  private final char decimalSeparator;
  private final @Nullable Boolean dayFirst;

  private Rows(
      @Nullable Path file,
      Iterable<?> props,
      @Nullable Charset encoding,
      char decimalSeparator,
      @Nullable Boolean dayFirst) {
    this.dayFirst = dayFirst;
    this.file = file;
    this.props = props;
    this.encoding = encoding;
    this.decimalSeparator = decimalSeparator;
  }

  /** The rows of a CSV or JSON Lines file. It is read more than once, so it cannot be a pipe. */
  public static Rows of(Path file) {
    return new Rows(requireNonNull(file, "file"), List.of(), null, Cells.UNKNOWN, null);
  }

  /** A row for each record or map. They are gone through twice, and their lines count from 1. */
  public static Rows ofProps(Iterable<?> props) {
    return new Rows(null, requireNonNull(props, "props"), null, Cells.UNKNOWN, null);
  }

  /** Returns a copy that reads its file in this encoding, for one that cannot be worked out. */
  public Rows withEncoding(Charset encoding) {
    return new Rows(file, props, requireNonNull(encoding, "encoding"), decimalSeparator, dayFirst);
  }

  /** Returns a copy that takes a point or a comma for decimals, to settle numbers like 1,250. */
  public Rows withDecimalSeparator(char separator) {
    if (separator != '.' && separator != ',') {
      throw new IllegalArgumentException(
          "the decimal separator must be . or , but got " + separator);
    }
    return new Rows(file, props, encoding, separator, dayFirst);
  }

  /**
   * Returns a copy that takes the day or else the month to come first, to settle dates like
   * 01/02/2026.
   */
  public Rows withDayFirst(boolean dayFirst) {
    return new Rows(file, props, encoding, decimalSeparator, dayFirst);
  }

  /** Works out how to read the rows. What is wrong with all of them is thrown here. */
  RowSource open(Columns columns, Consumer<String> warnings) throws IOException {
    Set<String> told = new HashSet<>();
    Consumer<String> unknownKeys =
        key -> {
          if (told.size() < 20 && told.add(key)) {
            warnings.accept("the key " + Cells.shown(key) + " matches no prop, and is left out");
          }
        };
    if (file == null) {
      return reader -> {
        long line = 0;
        for (Object row : props) {
          FnCall call = FnCall.of(FnKind.IMAGE, "", row, new Bounds(1, 1));
          reader.accept(columns.row(++line, Json.MAPPER.valueToTree(call.props()), unknownKeys));
        }
      };
    }
    TextFile text = TextFile.of(file, encoding, warnings);
    int first = text.firstCharacter();
    if (first < 0) {
      throw text.fault("it is empty");
    }
    return first == '{' || text.name().matches("(?i).*\\.(jsonl?|ndjson)")
        ? new JsonLines(text, columns, unknownKeys)
        : CsvTable.of(text, columns, decimalSeparator, dayFirst, warnings);
  }
}
