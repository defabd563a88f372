package io.effing.media.internal.work;

import java.io.IOException;

/** Work that may fail. */
public interface Task<T> {
  T run() throws IOException;
}
