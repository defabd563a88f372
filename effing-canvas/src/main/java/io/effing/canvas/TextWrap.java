package io.effing.canvas;

/** Where the lines of a text break. */
public enum TextWrap {
  /** Fills each line. A word breaks only if it is longer than a whole line. */
  WRAP,
  /** Makes as many lines as {@link #WRAP}, as nearly equal as they can be. It suits headlines. */
  BALANCE,
  /** Breaks only at the text's own line breaks. */
  NONE
}
