package io.effing.glsl;

import java.io.Serializable;

/** A place in a file. Lines and columns count from 1, and a tab is one column. */
public record SourceLocation(String file, int line, int column) implements Serializable {
  /** Returns {@code file:line:column}. */
  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
