package io.effing.batch;

import java.io.IOException;

/** Rows that can be gone through any number of times. */
interface RowSource {
  interface Reader {
    void accept(Row row) throws IOException;
  }

  void forEach(Reader reader) throws IOException;
}
