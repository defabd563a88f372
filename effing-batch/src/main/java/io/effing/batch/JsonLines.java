package io.effing.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file with a JSON object on each line. */
record JsonLines(TextFile text, Columns columns, Consumer<String> unknownKeys)
    implements RowSource {
  @Override
  public void forEach(Reader reader) throws IOException {
    try (RowLimit limit = new RowLimit(text.open());
        BufferedReader in = new BufferedReader(limit)) {
      boolean isFirst = true;
      for (long line = 1; ; line++) {
        String json = next(in, line);
        limit.nextRow();
        if (json == null) {
          return;
        }
        String clean = Cells.clean(json);
        if (isFirst && (clean.startsWith("[") || clean.equals("{"))) {
          throw text.fault("it is one JSON document; JSON Lines has a whole object on each line");
        }
        if (!clean.isEmpty()) {
          isFirst = false;
          reader.accept(row(line, clean));
        }
      }
    }
  }

  private @Nullable String next(BufferedReader in, long line) throws IOException {
    try {
      return in.readLine();
    } catch (IOException e) {
      throw text.fault("line " + line + ": " + e.getMessage());
    }
  }

  private Row row(long line, String json) {
    try {
      return Json.parse(json) instanceof ObjectNode props
          ? columns.row(line, props, unknownKeys)
          : Row.unreadable(line, "the row must be a JSON object");
    } catch (IllegalArgumentException e) {
      return Row.unreadable(line, String.valueOf(e.getMessage()));
    }
  }
}
