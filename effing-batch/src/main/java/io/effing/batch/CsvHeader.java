package io.effing.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The header of a CSV file and its separator. It is the first line that names several props, or
 * else the one that names most, which passes over titles and Excel's {@code sep=} line.
 *
 * @param agreeing how many of the lines below have as many cells
 */
record CsvHeader(char delimiter, CsvRecords.Line line, long known, long agreeing) {
  private static final int LINES_SEARCHED = 30;

  static CsvHeader find(TextFile text, Columns columns) throws IOException {
    List<CsvHeader> candidates = new ArrayList<>();
    IOException unreadable = null;
    for (char delimiter : new char[] {',', ';', '\t', '|'}) {
      List<CsvRecords.Line> top = new ArrayList<>();
      try (CsvRecords records = new CsvRecords(text, delimiter)) {
        for (CsvRecords.Line line;
            top.size() < LINES_SEARCHED && (line = records.next()) != null; ) {
          top.add(line);
        }
      } catch (IOException e) {
        unreadable = e; // which may be only because this is not the separator
      }
      for (int i = 0; i < top.size(); i++) {
        List<String> cells = top.get(i).cells();

        long known =
            cells.stream()
                .distinct()
                .filter(cell -> columns.isName(cell) || columns.find(cell).isPresent())
                .count();
        long agreeing =
            top.stream().skip(i + 1L).filter(below -> below.cells().size() == cells.size()).count();
        candidates.add(new CsvHeader(delimiter, top.get(i), known, agreeing));
      }
    }
    if (candidates.isEmpty()) {
      throw unreadable != null ? unreadable : text.fault("it is empty");
    }
    CsvHeader best =
        Collections.max(
            candidates,
            Comparator.comparingLong(CsvHeader::known).thenComparingLong(CsvHeader::agreeing));
    if (best.known() == 0) {
      throw text.fault(
          "no line near the top is a header that names a prop; the props are "
              + String.join(", ", columns.propNames()));
    }
    return candidates.stream()
        .filter(each -> each.delimiter() == best.delimiter() && each.known() > 1)
        .findFirst()
        .orElse(best);
  }
}
