package io.effing.batch;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** Keeps one row, as a quote that is never closed makes of a whole file, from filling the heap. */
final class RowLimit extends FilterReader {
  private static final int MAX_CHARS = 16 << 20;

  private long sinceRow;

  RowLimit(Reader in) {
    super(in);
  }

  void nextRow() {
    sinceRow = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (sinceRow > MAX_CHARS) {
      throw new IOException("the row is longer than the limit of 16 million characters");
    }
    int count = super.read(buffer, offset, length);
    sinceRow += count;
    return count;
  }
}
