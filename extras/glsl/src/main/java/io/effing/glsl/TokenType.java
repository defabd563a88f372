package io.effing.glsl;

/** What a {@link Token} is. */
public enum TokenType {
  /** Spaces, line ends and line continuations. */
  WHITESPACE,
  /** A comment, without the line end that closes it. */
  COMMENT,
  /** An operator, a punctuation mark, or a character that the language does not have. */
  SYMBOL,
  /** {@code true} or {@code false}. */
  BOOL,
  /** A floating-point number, with its suffix. */
  FLOAT,
  /** A whole number, with its suffix. */
  INT,
  /** A name that the language does not define. */
  IDENTIFIER,
  /** A reserved word, or a built-in type, function or variable. */
  KEYWORD
}
