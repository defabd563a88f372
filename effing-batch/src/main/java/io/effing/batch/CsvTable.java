package io.effing.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CSV file whose columns have been matched to props. */
final class CsvTable implements RowSource {
  private final TextFile text;
  private final CsvHeader header;
  private final Cells cells;
  private final Columns props;

  /** By their places in a row. */
  private final Map<Integer, Columns.Column> columns = new LinkedHashMap<>();

  private int nameColumn = -1;

  private CsvTable(TextFile text, CsvHeader header, Columns props, Cells cells) {
    this.props = props;
    this.text = text;
    this.header = header;
    this.cells = cells;
  }

  static CsvTable of(
      TextFile text,
      Columns props,
      char decimalSeparator,
      @Nullable Boolean dayFirst,
      Consumer<String> warnings)
      throws IOException {
    CsvHeader header = CsvHeader.find(text, props);
    CsvTable table =
        new CsvTable(
            text, header, props, new Cells(header.delimiter(), decimalSeparator, dayFirst));
    table.match(warnings);
    table.checkSkipped(warnings);
    return table;
  }

  @Override
  public void forEach(Reader reader) throws IOException {
    try (CsvRecords records = new CsvRecords(text, header.delimiter())) {
      for (CsvRecords.Line line; (line = records.next()) != null; ) {
        if (line.number() > header.line().number() && !repeatsHeader(line)) {
          reader.accept(row(line));
        }
      }
    }
  }

  /** Tables that were joined end to end repeat their header. */
  private boolean repeatsHeader(CsvRecords.Line line) throws IOException {
    List<String> words = line.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (words.size() < 2 || words.stream().anyMatch(word -> word.length() > 200)) {
      return false;
    }
    if (loosely(line).equals(loosely(header.line()))) {
      return true;
    }
    if (words.stream().distinct().count() == words.size()
        && words.stream().allMatch(props::isDeclared)) {
      throw text.fault(
          "line "
              + line.number()
              + ": it is a second header, and differs from that on line "
              + header.line().number());
    }
    return false;
  }

  private static List<String> loosely(CsvRecords.Line line) {
    return line.cells().stream().filter(cell -> !cell.isEmpty()).map(Columns::loosely).toList();
  }

  private void checkSkipped(Consumer<String> warnings) throws IOException {
    try (CsvRecords records = new CsvRecords(text, header.delimiter())) {
      for (CsvRecords.Line line;
          (line = records.next()) != null && line.number() < header.line().number(); ) {
        if (loosely(line).size() >= Math.max(2, loosely(header.line()).size())) {
          warnings.accept(
              text.name() + ": line " + line.number() + " is above the header, and is skipped");
        }
      }
    }
  }

  private void match(Consumer<String> warnings) throws IOException {
    List<String> headers = header.line().cells();
    List<String> unknown = new ArrayList<>();
    Map<List<Object>, String> taken = new HashMap<>();
    for (int i = 0; i < headers.size(); i++) {
      String name = headers.get(i);
      Columns.Column column = props.find(name).orElse(null);
      if (column != null) {
        columns.put(i, column);
        claim(taken, column.path(), name);
      }
      if (props.isName(name)) {
        claim(taken, List.of(), name);
        nameColumn = i;
      } else if (column == null && !name.isEmpty()) {
        unknown.add(Cells.shown(name));
      }
    }
    for (Columns.Column column : columns.values()) {
      for (int steps = 1; steps < column.path().size(); steps++) {
        if (taken.containsKey(column.path().subList(0, steps))) {
          claim(taken, column.path().subList(0, steps), column.header());
        }
      }
    }
    List<String> missing = new ArrayList<>(props.missing(List.copyOf(columns.values())));
    props.nameColumn().filter(name -> nameColumn < 0).ifPresent(missing::add);
    if (!missing.isEmpty()) {
      throw fault(
          "there is no column for "
              + String.join(", ", missing)
              + "; the columns are "
              + String.join(", ", headers));
    }
    if (!unknown.isEmpty()) {
      warnings.accept(
          text.name()
              + ": these columns match no prop, and are left out: "
              + String.join(", ", unknown));
    }
  }

  private void claim(Map<List<Object>, String> taken, List<Object> path, String name)
      throws IOException {
    String other = taken.put(path, name);
    if (other != null) {
      throw fault(
          "the columns "
              + Cells.shown(other)
              + " and "
              + Cells.shown(name)
              + " give the same value");
    }
  }

  private IOException fault(String problem) {
    return text.fault("line " + header.line().number() + ": " + problem);
  }

  private Row row(CsvRecords.Line line) {
    List<String> values = line.cells();
    int width = header.line().cells().size();
    while (header.line().cells().get(width - 1).isEmpty()) {
      width--;
    }
    if (values.stream().skip(width).anyMatch(value -> !value.isEmpty())) {
      return Row.unreadable(
          line.number(),
          "the row has "
              + values.size()
              + " cells and the header "
              + width
              + "; a cell with a separator in it needs quotes");
    }
    NestedJson nest = new NestedJson();
    List<String> errors = new ArrayList<>();
    columns.forEach(
        (place, column) -> {
          if (place < values.size() && !values.get(place).isEmpty()) {
            try {
              nest.put(column, cells.convert(values.get(place), column));
            } catch (IllegalArgumentException e) {
              errors.add(column.header() + ": " + e.getMessage());
            }
          }
        });
    Map<String, String> headers = new HashMap<>();
    String name = nameColumn >= 0 && nameColumn < values.size() ? values.get(nameColumn) : "";
    return new Row(line.number(), name, (ObjectNode) nest.toJson("", headers), headers, errors);
  }
}
