package io.effing.batch;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file that are not empty, as clean cells. */
final class CsvRecords implements Closeable {
  /** A row, and the line on which it starts. */
  record Line(long number, List<String> cells) {}

  private final TextFile text;
  private final RowLimit limit;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;

  CsvRecords(TextFile text, char delimiter) throws IOException {
    this.text = text;
    limit = new RowLimit(text.open());
    // Strict about quotes, since a stray one would swallow rows up to the next.
    parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .get()
            .parse(limit);
    records = parser.iterator();
  }

  @Nullable Line next() throws IOException {
    while (true) {
      long number = parser.getCurrentLineNumber() + 1;
      limit.nextRow();
      try {
        if (!records.hasNext()) {
          return null;
        }
      } catch (UncheckedIOException e) {
        IOException cause = requireNonNull(e.getCause());
        throw text.fault(
            "line "
                + number
                + ": "
                + (cause instanceof CSVException
                    ? "a quote is never closed, or text follows it; quote the whole cell, and double the quotes in it"
                    : cause.getMessage()));
      }
      List<String> cells = records.next().stream().map(Cells::clean).toList();
      if (!cells.stream().allMatch(String::isEmpty)) {
        return new Line(number, cells);
      }
    }
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
